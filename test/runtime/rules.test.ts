import { expect, test } from "vitest";
import { findClashes } from "../../src/check/clashes.ts";
import { eventExtensionKind } from "../../src/records/kinds/event-extension.ts";
import { settingKind } from "../../src/records/kinds/setting.ts";
import { put } from "../../src/records/records.ts";
import { explain } from "../../src/runtime/explain.ts";
import { callCounts } from "../../src/store/tables/call-counts.ts";
import { callLog, traceOf } from "../../src/store/tables/call-log.ts";
import { trialCounts } from "../../src/store/tables/trials.ts";
import {
  addModule,
  alter,
  compileMember,
  extend,
  orders,
  placedEvents,
  startHost,
} from "../support/hosting.ts";
import { ordersSite } from "../support/sites.ts";
import { addRule, addTable } from "../support/live-rules.ts";

const keyOf = (extension) => ({ program: "ORDERS", event: "JDES0004", extension, data: "" });

test("a rule sets, warns and rejects, follows its table, and is counted and logged", async () => {
  const site = await ordersSite();
  addTable(site, "RATES", "KIND,>RATE\nRUSH,1.5\nSLOW,0.5");
  await addRule(
    site,
    "PRICE",
    `Set TOTAL = TOTAL * RATES.RATE(NOTE)\nIf TOTAL GT 100\nReject TOTAL 'Over by {TOTAL - 100}.'\nElseIf TOTAL GT 50\nWarn 'Dear.'\nEnd\nInform 'Priced.'`,
  );
  const { fire, runtime } = startHost(site);
  const calls = [{ extension: "PRICE", outcome: "ok" }];
  expect(await fire({ NOTE: "RUSH", TOTAL: 10 })).toEqual({
    calls,
    stopped: false,
    message: "Priced.",
    NOTE: "RUSH",
    TOTAL: "15.00",
  });
  expect(await fire({ NOTE: "RUSH", TOTAL: 40 })).toMatchObject({
    stopped: false,
    TOTAL: "60.00",
    warnings: [{ extension: "PRICE", field: "", message: "Dear." }],
  });
  expect(await fire({ NOTE: "RUSH", TOTAL: 80 })).toMatchObject({
    stopped: true,
    field: "TOTAL",
    message: "Over by 20.00.",
    TOTAL: "80.00",
  });
  for (let times = 0; times < 3; times++) {
    expect((await fire({ NOTE: "ODD" })).message).toMatch(
      /PRICE.*Line 1: No row of RATES matches KIND 'ODD'/,
    );
  }

  addTable(site, "RATES", "KIND,>RATE\n,2");
  alter(site, eventExtensionKind, keyOf("PRICE"), { trace: "Y" });
  runtime.refresh();
  expect((await fire({ NOTE: "ODD", TOTAL: 4 })).TOTAL).toBe("8.00");
  await runtime.close();
  expect(callCounts.select(site.store)).toMatchObject([{ count: 7, rejections: 1, failures: 3 }]);
  expect(
    callLog.select(site.store).map((entry) => [entry.outcome, entry.times, traceOf(entry)]),
  ).toMatchObject([
    ["rejected", 1, { passed: { NOTE: "RUSH", TOTAL: "80.00" }, data: "A" }],
    ["failed", 3, { passed: { NOTE: "ODD" } }],
    [
      "ok",
      1,
      {
        passed: { TOTAL: "4.00" },
        returned: { TOTAL: "8.00" },
        lines: [{ rows: [{ table: "RATES", row: 0 }] }, { line: 1 }, { line: 3 }, { line: 6 }],
      },
    ],
  ]);
});

test("a Call sees the Sets above it, and what it returns is kept only if the rule ends well", async () => {
  const site = await ordersSite();
  const run = `async ({ TEXT, AMOUNT }, { reject }) => {
    if (TEXT === "NO") reject("Not today.");
    if (TEXT === "BAD") throw new Error("It broke.");
    return { TEXT: "CALLED", AMOUNT: String(Number(AMOUNT) * 2) };
  }`;
  await addModule(site, "TWICE", run);
  extend(site, "V1", "TWICE", { enabled: "N" });
  await addRule(
    site,
    "RULE",
    "If TOTAL GT 0\nSet TOTAL = TOTAL + 1\nCall TWICE V1\nCall TWICE V1\nSet TOTAL = TOTAL + 0.5\nIf TOTAL GT 99\nReject 'Too much.'",
  );
  const { fire } = startHost(site);
  expect(await fire({ NOTE: "BAD" })).toMatchObject({ stopped: false, NOTE: "BAD" });
  expect(await fire({ TOTAL: 2 })).toMatchObject({
    stopped: false,
    NOTE: "CALLED",
    TOTAL: "12.50",
  });
  expect(await fire({ TOTAL: 50 })).toMatchObject({
    message: "Too much.",
    NOTE: "",
    TOTAL: "50.00",
  });
  expect(await fire({ TOTAL: 2, NOTE: "NO" })).toMatchObject({
    message: "Not today.",
    calls: [{ outcome: "rejected" }],
    TOTAL: "2.00",
  });
  expect(await fire({ TOTAL: 2, NOTE: "BAD" })).toMatchObject({
    message: expect.stringContaining("Line 3: It broke."),
    TOTAL: "2.00",
  });
});

test("DATE and TIME are read at each firing in the environment's zone, and BEFORE is the host's", async () => {
  const site = await ordersSite();
  put(site.admin, settingKind, { name: "TIME_ZONE", value: "Asia/Tokyo" });
  await addRule(site, "WHEN", "Inform '{DATE} {TIME} {TOTAL - BEFORE(TOTAL)}'");
  let now = new Date("2011-04-25T14:59:30Z");
  const { session, runtime } = startHost(site, { now: () => now });
  const told = async (as = session, before = { TOTAL: 1.5 }) =>
    (await as.attach("ORDERS", orders, { TOTAL: 4 }).fire("JDES0004", "C", { before })).message;
  expect(await told()).toBe("2011/04/25 23:59 2.50");
  now = new Date("2011-04-25T15:00:00Z");
  expect(await told()).toBe("2011/04/26 00:00 2.50");
  expect(await told(runtime.signOn({ user: "ADMIN", date: "2020/01/02" }))).toBe(
    "2020/01/02 00:00 2.50",
  );
  expect(await told(session, {})).toContain("The host gave no value for BEFORE(TOTAL).");

  // A site may have had a setting of this name for its menus. It stands, and no zone is guessed.
  const { warnings } = put(site.admin, settingKind, { name: "TIME_ZONE", value: "Head office" });
  runtime.refresh();
  const said = [warnings[0].text, await told()];
  expect(said).toEqual(Array(2).fill(expect.stringContaining("Head office is not a time zone")));
  expect([...findClashes(site.environment, [])]).toHaveLength(1);
});

test("a trial changes and stops nothing, and a new version is tried beside the live guard", async () => {
  const site = await ordersSite();
  await addRule(
    site,
    "NEW",
    "Set NOTE = 'SEEN'\nIf TOTAL GT 1\nReject 'New.'\nEnd\nLet A = 1 / TOTAL",
    { state: "on trial" },
  );
  await addRule(site, "CAP", "If TOTAL GT 90\nReject 'Old.'");
  await addRule(site, "CAP", "If TOTAL GT 95\nReject 'Newer.'", { state: "on trial" });
  const { fire, runtime, session, reports } = startHost(site);
  for (let total = 0; total < 100; total++) {
    const stopped = total > 90;
    const calls = [{ extension: "CAP", outcome: stopped ? "rejected" : "ok" }];
    expect(await fire({ TOTAL: total })).toEqual({
      calls,
      stopped,
      message: stopped ? "Old." : "",
      NOTE: "",
      TOTAL: `${total}.00`,
    });
  }
  expect(explain(session, "ORDERS", "JDES0004", { values: { TOTAL: "93" } })).toMatchObject([
    {
      runs: false,
      reason: expect.stringContaining("on trial"),
      trial: { summary: "Rejects: New." },
    },
    { runs: true, rule: { outcome: "rejected" }, trial: { outcome: "ok" } },
  ]);
  await runtime.close();
  expect(reports).toEqual([]);
  expect(trialCounts.select(site.store)).toMatchObject([
    { extension: "CAP", count: 100, rejections: 4, changes: 0 },
    { extension: "NEW", count: 100, rejections: 98, changes: 1, failures: 1 },
  ]);
  const examples = callLog.where(site.store, { extension: "NEW" });
  expect(examples).toHaveLength(22);
  expect(examples.slice(1, 3).map(({ calls, message }) => `${calls} ${message}`)).toEqual([
    "*TRIAL On trial: Sets NOTE to SEEN.",
    "*TRIAL On trial: Rejects: New.",
  ]);
});

test("explain gives the lines taken and the row matched, to those who may see them", async () => {
  const site = await ordersSite();
  addTable(site, "RATES", "KIND,>RATE\nSLOW,0.5\n,3");
  await addRule(site, "PRICE", "// By kind.\nSet TOTAL = TOTAL * RATES.RATE(NOTE)");
  await addRule(site, "CAP", "If TOTAL GT 20\nReject 'No.'");
  await addRule(site, "LAST", "Inform 'Done.'");
  const { session } = startHost(site);
  const explained = (sees) =>
    explain(session, "ORDERS", "JDES0004", { values: { TOTAL: "7" }, sees });
  expect(explained()).toMatchObject([
    {
      rule: {
        lines: [{ line: 2, result: "21.00", rows: [{ table: "RATES", row: 2, cells: ["", "3"] }] }],
      },
    },
    { runs: true, rule: { summary: "Rejects: No." } },
    { runs: false, reason: "Not reached: CAP stops the event." },
  ]);
  for (const hidden of ["P98X13", "P98X14"]) {
    expect(JSON.stringify(explained((program) => program !== hidden))).not.toMatch(/RATES|21\.00/);
  }
});

test("a rule fails alone when its host lacks a variable, or a compile drops one", async () => {
  const site = await ordersSite();
  await addRule(site, "NOTED", "Set NOTE = 'X'");
  alter(site, eventExtensionKind, keyOf("NOTED"), { onError: "C" });
  await addRule(site, "MORE", "Set TOTAL = TOTAL + 1");
  const { session, runtime } = startHost(site);
  const older = { files: { ORDER: { total: orders.files.ORDER.TOTAL } } };
  const attached = session.attach("ORDERS", older);
  const outcomes = [{ outcome: "failed" }, { outcome: "ok" }];
  expect(await attached.fire("JDES0004", "A")).toMatchObject({
    calls: outcomes,
    message: expect.stringContaining("has no NOTE"),
  });

  await compileMember(
    site,
    "ORDERS",
    JSON.stringify({ files: { ORDER: { TOTAL: orders.files.ORDER.TOTAL } } }),
    placedEvents,
  );
  runtime.refresh();
  expect(await attached.fire("JDES0004", "A")).toMatchObject({
    calls: outcomes,
    message: expect.stringContaining("stranded. The rule uses NOTE"),
  });
  expect(attached.variables).toEqual({ total: "2.00" });
});
