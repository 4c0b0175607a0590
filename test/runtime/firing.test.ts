import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { conditionKind } from "../../src/records/kinds/condition.ts";
import { eventExtensionKind } from "../../src/records/kinds/event-extension.ts";
import { exportsKind } from "../../src/records/kinds/exports.ts";
import { add } from "../../src/records/records.ts";
import { explain } from "../../src/runtime/explain.ts";
import { addOperator } from "../support/people.ts";
import {
  addModule,
  alter,
  both,
  compileMember,
  extend,
  listParameters,
  orders,
  placedEvents,
  register,
  startHost,
  takes,
} from "../support/hosting.ts";
import { ordersSite, ordersWith } from "../support/sites.ts";

const names = ({ calls }) => calls.map(({ extension }) => extension);
const ifLine = (expression) => [{ operation: "If", expression }];

const appendingSite = ordersWith("APPEND", `({ TEXT }) => ({ TEXT: TEXT + "+" })`);

test("extensions run by sequence and then name, and each sees what the last copied back", async () => {
  const site = await appendingSite();
  extend(site, "LAST", "APPEND", { sequence: 20 });
  extend(site, "B", "APPEND", { data: "A" });
  extend(site, "A", "APPEND");
  extend(site, "DELETING", "APPEND", { data: "D" });
  extend(site, "OFF", "APPEND", { enabled: "N" });
  const { fire, session } = startHost(site);
  const fired = await fire({ NOTE: "x" });
  expect([names(fired), fired.NOTE]).toEqual([["A", "B", "LAST"], "x+++"]);
  expect(
    explain(session, "orders", "jdes4", { data: "a" }).map(({ extension, runs, reason }) => [
      extension,
      runs,
      reason,
    ]),
  ).toEqual([
    ["A", true, "Enabled, with no condition."],
    ["B", true, "Enabled, with no condition."],
    ["DELETING", false, "Its associated data is D, not A."],
    ["OFF", false, "It is disabled."],
    ["LAST", true, "Enabled, with no condition."],
  ]);
});

test("a mapping passes literals and initial values, and only O and B come back", async () => {
  const site = await ordersSite();
  await addModule(
    site,
    "SHOW",
    `({ TEXT, AMOUNT }, { inform }) => { inform(TEXT + "/" + AMOUNT); return { TEXT: "new", AMOUNT: "9" }; }`,
  );
  const literal = { parameter: "TEXT", valueType: "L", value: "fixed" };
  extend(site, "OUT", "SHOW", {
    data: "A",
    lines: [literal, { ...both("AMOUNT", "TOTAL"), io: "O" }],
  });
  extend(site, "IN", "SHOW", {
    data: "C",
    lines: [{ parameter: "TEXT" }, { ...both("AMOUNT", "TOTAL"), io: "I" }],
  });
  const { session } = startHost(site);
  const attached = session.attach("ORDERS", orders, { NOTE: "old", TOTAL: "5" });
  expect((await attached.fire("JDES0004", "C")).message).toBe("/5.00");
  expect(attached.variables).toEqual({ NOTE: "old", TOTAL: "5.00" });
  expect((await attached.fire("JDES0004", "A")).message).toBe("fixed/0.00");
  expect(attached.variables).toEqual({ NOTE: "old", TOTAL: "9.00" });
  expect(
    explain(session, "ORDERS", "JDES0004", { values: { TOTAL: "5" } }).map(
      ({ parameters }) => parameters,
    ),
  ).toEqual([
    [
      { name: "TEXT", io: "I", source: "initial value", value: "" },
      { name: "AMOUNT", io: "I", source: "TOTAL", value: "5.00" },
    ],
    [
      { name: "TEXT", io: "I", source: "literal", value: "fixed" },
      { name: "AMOUNT", io: "O", source: "TOTAL", value: "0.00" },
    ],
  ]);
});

test("when one value cannot be copied back, none is", async () => {
  const site = await ordersSite();
  await addModule(site, "SWAP", `() => ({ TEXT: "words", AMOUNT: "1" })`);
  extend(site, "SWAP", "SWAP", {
    lines: [{ ...both("AMOUNT", "NOTE"), io: "O" }, both("TEXT", "TOTAL")],
  });
  expect(await startHost(site).fire({ NOTE: "old" })).toMatchObject({
    stopped: true,
    NOTE: "old",
    TOTAL: "0.00",
  });
});

test("a key that the base program owns never reaches an extension", async () => {
  const site = await appendingSite();
  extend(site, "OWNED", "APPEND", { event: "JDES0001", data: "F03" });
  extend(site, "FREE", "APPEND", { event: "JDES0001", data: "F05", text: "Append" });
  const { session } = startHost(site);
  const attached = session.attach("ORDERS", orders);
  expect(names(await attached.fire("JDES0001", "F03"))).toEqual([]);
  expect(names(await attached.fire("JDES0001", "f5"))).toEqual(["FREE"]);
  expect(attached.offers("JDES0001")).toEqual([{ data: "F05", extension: "FREE", text: "Append" }]);
  expect(explain(session, "ORDERS", "JDES0001")[1].reason).toBe(
    "The base program uses F03 itself.",
  );
});

test("conditions hold from sign-on, and a later one meets the sign-on's values", async () => {
  const site = await appendingSite();
  addOperator(site.admin, "OPERAR", {}, { country: "AR" });
  add(site.admin, conditionKind, { condition: "WHERE", lines: ifLine("ULCTR EQ AR") });
  extend(site, "TAX", "APPEND", { condition: "WHERE" });
  let now = new Date(2011, 3, 25);
  const { runtime, fire } = startHost(site, { now: () => now });
  const early = runtime.signOn({ user: "operar" });

  now = new Date(2012, 0, 1);
  alter(site, conditionKind, { condition: "WHERE" }, { lines: ifLine("ULCTR EQ IT") });
  add(site.admin, conditionKind, { condition: "WHEN", lines: ifLine("DATE EQ 2011/04/25") });
  extend(site, "DATED", "APPEND", { condition: "WHEN" });
  const late = runtime.signOn({ user: "OPERAR" });
  expect(names(await fire({}, early))).toEqual(["DATED", "TAX"]);
  expect(names(await fire({}, late))).toEqual([]);
  expect(names(await fire({}, runtime.signOn({ user: "STRANGER" })))).toEqual([]);
  expect(explain(late, "ORDERS", "JDES0004")[1].reason).toBe(
    "Condition WHERE is false: line 1, ULCTR EQ 'IT', met 'AR'.",
  );
});

test("a change and a recompile reach a running host, and a firing in progress keeps its list", async () => {
  const site = await appendingSite();
  await addModule(site, "WAIT", "() => globalThis.gate");
  extend(site, "A", "WAIT");
  const second = extend(site, "B", "APPEND");
  const { fire, runtime } = startHost(site);
  const changed = vi.fn();
  runtime.onChange(changed);
  let open;
  globalThis.gate = new Promise((resolve) => (open = resolve));
  const inProgress = fire();
  alter(site, eventExtensionKind, second, { enabled: "N" });
  await expect.poll(() => changed).toHaveBeenCalledOnce();
  open();
  expect([names(await inProgress), names(await fire())]).toEqual([["A", "B"], ["A"]]);
  await compileMember(site, "WAIT", `{ ${takes}, run: () => ({ TEXT: "recompiled" }) }`);
  await expect.poll(async () => (await fire()).NOTE).toBe("recompiled");
});

test("a host that fires in a loop, and never lets a timer run, still sees a change", async () => {
  const site = await appendingSite();
  const row = extend(site, "A", "APPEND");
  const { fire } = startHost(site);
  await fire();
  alter(site, eventExtensionKind, row, { enabled: "N" });
  let fired;
  for (let left = 5e6; left > 0 && (fired = await fire()).calls.length > 0;) left--;
  expect(fired.calls).toEqual([]);
});

test("firing runs no SQL, with extensions or without", async () => {
  const site = await appendingSite();
  extend(site, "A", "APPEND");
  const { runtime, session } = startHost(site);
  const attached = session.attach("ORDERS", orders);
  await attached.fire("JDES0004");
  vi.spyOn(runtime, "catchUp").mockReturnValue();
  const guard = vi.spyOn(runtime.setup.store, "guard");
  for (const event of ["JDES0004", "JDES0005", "JDES0007"]) await attached.fire(event);
  expect(guard).not.toHaveBeenCalled();
});

test("a stranded extension is named by the compile, and fails while it is enabled", async () => {
  const site = await appendingSite();
  extend(site, "GUARD", "APPEND");
  extend(site, "NEXT", "APPEND", { lines: [both("TEXT", "NOTE"), { parameter: "AMOUNT" }] });
  const { fire, runtime, session } = startHost(site);
  const recompile = async (before) => {
    const { listing } = await compileMember(site, "ORDERS", JSON.stringify(orders), before);
    runtime.refresh();
    return listing.map(({ text }) => text);
  };
  alter(
    site,
    exportsKind,
    { program: "ORDERS" },
    { lines: [{ exportType: "F", name: "ORDER", filter: "N*" }] },
  );
  expect(await recompile(placedEvents)).toEqual([
    "Mapping ORDERS APPEND GUARD is stranded: ORDERS does not export variable TOTAL.",
  ]);
  expect(await fire()).toMatchObject({
    calls: [{ extension: "GUARD", outcome: "failed" }],
    stopped: true,
  });
  expect(explain(session, "ORDERS", "JDES0004").map(({ reason }) => reason)).toEqual([
    expect.stringMatching(/^Fails, and stops the event.*does not export variable TOTAL/),
    "Not reached: GUARD stops the event.",
  ]);
  expect((await recompile("")).join()).toContain(
    "Event extension ORDERS JDES0004 NEXT is stranded",
  );
  expect((await fire()).message).toContain("does not export event JDES0004");
});

test("calls may nest, but not in a circle nor past the limit", async () => {
  const site = await ordersSite();
  await addModule(site, "A", `(parameters, { call }) => call("B", parameters)`);
  await addModule(
    site,
    "B",
    `({ TEXT }, { call, reject }) => TEXT === "no" ? reject("Not so.") : TEXT ? call("A", { TEXT }) : { AMOUNT: "4" }`,
  );
  extend(site, "NESTED", "A");
  const { fire, runtime } = startHost(site);
  expect(await fire()).toMatchObject({ stopped: false, TOTAL: "4.00" });
  expect(await fire({ NOTE: "no" })).toMatchObject({
    calls: [{ outcome: "rejected" }],
    message: "Not so.",
  });
  expect((await fire({ NOTE: "again" })).message).toContain("Recursive call: A > B > A.");
  const chain = Array.from({ length: 15 }, (_, index) => `P${index}`);
  expect((await fire({}, runtime.signOn({ user: "ADMIN", chain }))).message).toContain(
    "past the limit of 16",
  );
});

test("a library is set up once for all its entry points, and shut down when replaced or closed", async () => {
  const site = await ordersSite();
  register(site, "LIBRARY");
  const compileLibrary = (version) =>
    compileMember(
      site,
      "LIBRARY",
      `{ setUp({ folder }) { file = folder + "/diary"; note("up"); }, shutDown: () => note("down"),
         procedures: { one: { ${takes}, run: () => note("one") }, two: { ${takes}, run: () => note("two") } } }`,
      `import { appendFileSync } from "node:fs"; let file; const note = (word) => appendFileSync(file, word + "${version} ");`,
    );
  await compileLibrary(1);
  for (const entry of ["one", "two"]) {
    register(site, entry, { kind: "PROCEDURE", target: `LIBRARY.${entry}` });
    listParameters(site, entry);
    extend(site, entry, entry);
  }
  const { fire, runtime } = startHost(site);
  await fire();
  await fire({}, runtime.signOn({ user: "OTHER" }));
  await compileLibrary(2);
  runtime.refresh();
  await fire();
  await runtime.close();
  expect(readFileSync(join(site.environment.folder, "diary"), "utf8")).toBe(
    "up1 one1 two1 one1 two1 down1 up2 one2 two2 down2 ",
  );
});

test("a program that cannot be called says why", async () => {
  const site = await ordersSite();
  register(site, "OLD", { kind: "RPG" });
  register(site, "NEW");
  const { session } = startHost(site);
  await expect(session.call("OLD")).rejects.toThrow("RPG source: read, never run. (5012)");
  await expect(session.call("ORDERS")).rejects.toThrow("Runs by itself, never called. (5012)");
  await expect(session.call("NEW")).rejects.toThrow("(5010)");
  await expect(session.call("ABSENT")).rejects.toThrow("(2301)");
});
