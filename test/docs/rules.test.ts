import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { operations } from "../../src/model/rules/lines.ts";
import { functions } from "../../src/model/rules/functions.ts";
import { attachExported } from "../../src/runtime/attached.ts";
import { eventExtensions } from "../../src/store/tables/event-extensions.ts";
import { switchExtensions } from "../../src/records/enabling.ts";
import { cli } from "../support/command.ts";
import { demoEnvironment } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";
import { startHost } from "../support/hosting.ts";
import { addRule, addTable } from "../support/live-rules.ts";
import { example, examples, textOf } from "../support/manual.ts";

const page = textOf("rules.md");
const recipes = examples("rules.md", "```rule").map(({ code }) => code);

/** The demo with none of its own extensions, on the morning of Monday 2011/04/25. */
function quietDemo() {
  const demo = demoEnvironment();
  switchExtensions(
    demo.admin,
    eventExtensions.where(demo.store, { enabled: "Y" }).map((key) => ({ key, enabled: "N" })),
  );
  const clock = { now: new Date(2011, 3, 25, 9, 41) };
  const { runtime } = startHost(demo, { now: () => clock.now });
  async function fire(values, { user = "OPERAR", data = "A", before } = {}) {
    const attached = attachExported(runtime.signOn({ user }), "P04105", values);
    return { ...(await attached.fire("JDES0004", data, { before })), ...attached.variables };
  }
  return { demo, clock, fire };
}

test("the page names every operation and function", () => {
  const missing = [...Object.keys(operations), ...functions.keys()].filter(
    (name) => !page.includes(`\`${name}`),
  );
  expect(missing).toEqual([]);
});

test("the first command makes a live rule", async () => {
  const { demo, fire } = quietDemo();
  const { home, name } = demo.environment;
  const script = `p98x() { "${process.execPath}" "${cli}" "$@" --user ADMIN; }\n${example("rules.md", "p98x extend")}`;
  execFileSync("sh", ["-ec", script], {
    env: { ...process.env, P98X_HOME: home, P98X_ENV: name },
    stdio: "pipe",
  });
  expect((await fire({ VDAG: "12500" })).message).toBe("A voucher of 12500.00 needs approval.");
  expect((await fire({ VDAG: "12500" }, { user: "OPERIT" })).stopped).toBe(false);
});

test("the ten recipes do what they say", async () => {
  const { demo, clock, fire } = quietDemo();
  const unused = [...recipes];
  const next = (more) => addRule(demo, "RECIPE", unused.shift(), { program: "P04105", ...more });
  const said = async (...given) => {
    const { message, warnings = [] } = await fire(...given);
    return warnings[0]?.message ?? message;
  };
  addTable(demo, "TAXRATES", example("rules.md", "```csv"));

  await next();
  expect((await fire({ VDAG: "1250" })).VDSTAM).toBe("262.50");
  await next();
  expect([await said({ VDAG: "501" }), await said({ VDAG: "501" }, { user: "ADMIN" })]).toEqual([
    "Your limit is 500.",
    "",
  ]);
  await next();
  expect([
    await said({ VDAG: "21" }, { data: "C", before: { VDAG: "10" } }),
    await said({ VDAG: "21" }),
  ]).toEqual(["It was 10.00.", ""]);
  await next();
  expect([
    (await fire({ VDAG: "1000" })).field,
    await said({ VDAG: "1000", VDRMK: "Rent" }),
  ]).toEqual(["VDRMK", ""]);
  await next();
  expect(await said({}, { data: "D" })).toBe("");
  clock.now = new Date(2011, 3, 25, 17, 31);
  expect(await said({}, { data: "D" })).toMatch(/^Delete vouchers on weekdays/);
  await next();
  expect(await said({ VDAN8: "1001", VDVINV: "ab-1" })).toBe(
    "Pay by 2011/05/25, quoting 1001-AB-1.",
  );
  await next();
  expect([(await fire({ VDVINV: "AB123" })).field, await said({ VDVINV: "AB-123" })]).toEqual([
    "VDVINV",
    "",
  ]);
  await next();
  let warned = 0;
  for (let user = 0; user < 300; user++) if (await said({}, { user: `USER${user}` })) warned++;
  expect(warned).toSatisfy((count) => count > 15 && count < 45);
  await next();
  expect([
    (await fire({ VDAG: "100" })).VDWORD,
    (await fire({ VDAG: "101" }, { user: "ADMIN" })).VDWORD,
  ]).toEqual(["", expect.stringMatching(/hundred/i)]);

  await addRule(demo, "START", unused.shift(), { program: "P04105", event: "JDES0003" });
  const screen = await signOn(demo.environment, { user: "OPERAR", start: "P04105" });
  await expect(screen.goTo("VDSTAM")).rejects.toThrow("There is no field VDSTAM");
  expect([recipes.length, unused]).toEqual([10, []]);
});
