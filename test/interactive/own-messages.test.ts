import { expect, test } from "vitest";
import { checkApplications } from "../../src/check/applications.ts";
import { wordingOf } from "../../src/model/message.ts";
import { catalogue } from "../../src/model/messages/catalogue.ts";
import { defineMessages } from "../../src/model/own-messages.ts";
import { p98x } from "../support/command.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment, problemsOf } from "../support/environment.ts";
import { addModule, compileMember, extend, register } from "../support/hosting.ts";
import { addScreen } from "../support/members.ts";

const declares = (text) => `import { defineMessages } from "p98x/program";
  const messages = defineMessages({
    10001: { text: "${text}", cause: "The shelf is bare.", remedy: "Order more." },
  });`;

test("an application's message has its number, and is explained as p98x's are", async () => {
  const site = emptyEnvironment();
  const form = `${declares("No {item} left.")} export default defineForm({
    messages,
    files: { ORDER: { NOTE: alpha(20, "Note"), TOTAL: packed(9, 2, "Total") } },
    rows: [{ field: "NOTE" }],
    enter: ({ variables, reject }) => reject(messages[10001]({ item: variables.NOTE }), "NOTE"),
  });`;
  await addScreen(site, "ORDERS", form, { exported: "ORDER" });
  await addModule(site, "SAYS", `(_, { reject }) => reject("None here either. (10001)")`);
  extend(site, "SAYS", "SAYS", { event: "JDES0001", data: "F13" });
  const screen = await (await signOn(site.environment, { start: "ORDERS" })).type("tea{Enter}");
  expect([screen.message, screen.marked]).toEqual(["No tea left. (10001)", ["tea"]]);
  expect((await screen.type("{F7}")).text).toMatch(/shelf is bare[^]*Order more/);
  expect((await screen.type("{F12}{F13}")).message).toBe("None here either. (10001)");

  const lookUp = await signOn(site.environment, { start: "P98XMS" });
  expect((await lookUp.type("10001{Enter}")).text).toContain("Order more.");
  expect((await p98x(["help", "10001", ...site.flags])).stdout).toContain("Remedy: Order more.");

  register(site, "OTHER");
  await compileMember(site, "OTHER", "{ messages, run() {} }", declares("Something else."));
  expect([...checkApplications(site.store)]).toMatchObject([{ number: 2923 }]);
});

test.each([{ 2820: { text: "a", cause: "b", remedy: "c" } }, { 10001: { text: "a" } }])(
  "%j is refused",
  (wordings) => expect(problemsOf(() => defineMessages(wordings))[0].number).toBe(2922),
);

test("no message is looked up as a bare placeholder", () => {
  expect(catalogue.map(wordingOf).filter((text) => /^\{\w+\}$/.test(text))).toEqual([]);
});
