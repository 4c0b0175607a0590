import { expect, test } from "vitest";
import { checkApplications } from "../../src/check/applications.ts";
import { eventKind } from "../../src/records/kinds/event.ts";
import { add } from "../../src/records/records.ts";
import { migrate } from "../../src/store/migrations.ts";
import { Store } from "../../src/store/store.ts";
import { events } from "../../src/store/tables/events.ts";
import { valueAfter } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { addModule, extend, orders, startHost } from "../support/hosting.ts";
import { addScreen } from "../support/members.ts";
import { addRule } from "../support/live-rules.ts";

const source = `import "p98x/copy/C00EVPASS";
export default defineForm({
  files: { ORDER: { NOTE: alpha(20, "Note"), TOTAL: packed(9, 2, "Total") } },
  variables: { MORE: alpha(5, "More") },
  rows: [{ field: "NOTE" }, { field: "MORE" }, { field: "TOTAL", output: true }],
});`;

async function creditSite() {
  const site = emptyEnvironment();
  await addScreen(site, "ORDERS", source, { exported: "ORDER" });
  await addModule(
    site,
    "CREDIT",
    `({ TEXT }) => ({ AMOUNT: { "": "7", none: "0" }[TEXT] ?? null })`,
  );
  return site;
}

test("an extension runs on leaving a field with no typing, and its result can be unknown", async () => {
  const site = await creditSite();
  extend(site, "CREDIT", "CREDIT", { event: "JDES0008", data: "NOTE" });
  const screen = await signOn(site.environment, { start: "ORDERS" });
  expect(valueAfter(await screen.type("{Tab}"), "Total")).toBe("7.00");
  expect(valueAfter(await screen.fill({ NOTE: "who{Tab}" }), "Total")).toBe("?");
  expect(valueAfter(await screen.fill({ NOTE: "none{Enter}" }), "Total")).toBe("");

  const attached = startHost(site).session.attach("ORDERS", orders, { NOTE: "who", TOTAL: "5" });
  extend(site, "AFTER", "CREDIT", { event: "JDES0005" });
  const fire = () => attached.fire("JDES0005", "A");
  await expect.poll(fire).toMatchObject({ stopped: false, unknown: ["TOTAL"] });
  expect(attached.variables.TOTAL).toBe("0.00");
});

test.each(["mapping", "rule", "code"])("an unknown lets no guard pass: %s", async (way) => {
  const site = await creditSite();
  if (way === "code") await addModule(site, "ASKS", `(given, { call }) => call("CREDIT", given)`);
  const calls = way === "code" ? "ASKS" : "CREDIT";
  extend(site, "BEFORE", calls, { enabled: way === "rule" ? "N" : "Y" });
  if (way === "rule") await addRule(site, "RULE", "Call CREDIT BEFORE");
  expect(await startHost(site).fire({ NOTE: "who", TOTAL: "5" })).toMatchObject({
    stopped: true,
    TOTAL: "5.00",
    message: expect.stringContaining("CREDIT gave null for AMOUNT"),
  });
});

test("a leave extension on a field that the cursor cannot leave is flagged", async () => {
  const site = await creditSite();
  for (const data of ["note", "TOTAL", "NOSUCH", ""]) {
    extend(site, `X${data.toUpperCase()}`, "CREDIT", { event: "JDES0006", data });
  }
  const flagged = [...checkApplications(site.store)].map(({ number, key }) => [number, key.data]);
  expect(flagged).toEqual([
    [2920, "NOSUCH"],
    [2920, "TOTAL"],
  ]);
});

test("a site's event keeps the new copy member's name, whether it is upgraded or entered", () => {
  const old = new Store(":memory:", { create: true });
  migrate(old, 8);
  old.run("INSERT INTO F98X00 VALUES ('CUSP0001', '', 'C00EVPASS', 'JDESRC', 'CUSTOM', '')");
  migrate(old);
  const fresh = emptyEnvironment();
  add(fresh.admin, eventKind, { event: "CUSP0001", member: "C00EVPASS" });
  for (const store of [old, fresh.store]) {
    const members = ["CUSP0001", "JDES0008"].map((event) => events.find(store, { event }).member);
    expect(members).toEqual(["C00EVPASS", "JDES0008"]);
    expect([...checkApplications(store)]).toMatchObject([{ number: 2921 }]);
  }
  old.close();
});
