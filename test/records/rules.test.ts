import { expect, test } from "vitest";
import { checkRules } from "../../src/check/rules.ts";
import { findStranded } from "../../src/compile/stranded.ts";
import { switchExtensions } from "../../src/records/enabling.ts";
import { itemUses } from "../../src/records/item-uses.ts";
import { compileKind } from "../../src/records/kinds/compile.ts";
import { decisionTableKind } from "../../src/records/kinds/decision-table.ts";
import { eventExtensionKind } from "../../src/records/kinds/event-extension.ts";
import { extensionKind } from "../../src/records/kinds/extension.ts";
import { mappingKind } from "../../src/records/kinds/mapping.ts";
import { inquire, put, remove } from "../../src/records/records.ts";
import { revertChange } from "../../src/records/revert.ts";
import { saveRule } from "../../src/records/rules/saving.ts";
import { runImport } from "../../src/transfer/run-import.ts";
import { writeBundle } from "../../src/transfer/write-bundle.ts";
import { everyRight, extendOrders, importTable, keepExample, linesOf } from "../support/logic.ts";
import { refusalOf, ruleText } from "../support/logic.ts";
import { addOperator } from "../support/people.ts";
import { ordersSetUp } from "../support/sites.ts";

const key = { program: "ORDERS", event: "JDES0004", extension: "CAP", data: "A" };
const cap = (amount) => `If AMOUNT GT ${amount}\nReject AMOUNT 'Too much'`;
const stored = (amount) => cap(amount).replace("\n", "; ");
const priced = "Set SMALL = RATES.RATE(AMOUNT)";
const flags = (store) => {
  const { enabled, trial } = eventExtensionKind.read(store, key);
  return enabled + trial;
};
const option = (operator, enabled) => switchExtensions(operator, [{ key, enabled }])[0].number;
const bundleOf = async (admin) => (await writeBundle(admin)).chunks.join("");

test("a rule needs P98X13, a live one P98X01 too, and a Call P98X03", async () => {
  const { admin, store } = ordersSetUp();
  const writer = addOperator(admin, "WRITER", { P98X13: everyRight, P98X14: everyRight });
  const save = (text, stage = "") => saveRule(writer, { ...key, stage, lines: linesOf(text) });
  await importTable(writer, "AMOUNT,>RATE\nGE 0,5\n");
  save(priced);
  expect(() => save("Call CREDIT V1")).toThrow(/P98X03/);

  put(admin, eventExtensionKind, { ...key, enabled: "Y" });
  expect(() => save(cap(5))).toThrow(/P98X01/);
  expect(await importTable(writer, "AMOUNT,>RATE\nGE 0,6\n")).toHaveLength(1);
  expect(decisionTableKind.read(store, { name: "RATES" }).lines).toEqual([{ cells: "GE 0\t5" }]);
  expect(() =>
    saveRule(writer, { ...key, extension: "CHECK", stage: "", lines: linesOf(cap(1)) }),
  ).toThrow(/P98X03/);

  save(cap(5), "TRIAL");
  expect(ruleText(store)).toBe(priced);
  expect(option(addOperator(admin, "APPROVER", { P98X01: "inquire change" }), "Y")).toBe(3506);
  expect([ruleText(store), ruleText(store, "CAP", "TRIAL")]).toEqual([stored(5), undefined]);
});

test("a trial never lifts a guard, and 20 promotes only where the new version is tried", async () => {
  const { admin, store } = ordersSetUp();
  await extendOrders(admin, cap(100));
  expect([option(admin, "T"), flags(store)]).toEqual([3504, "NY"]);
  expect(await refusalOf(extendOrders(admin, "Call CREDIT V1"))).toContain("(3501)");
  expect([option(admin, "Y"), flags(store)]).toEqual([2100, "Y"]);
  expect(() => option(admin, "T")).toThrow("(3503)");

  const narrowed = { state: "on trial", condition: "ARGENTINA" };
  expect(await refusalOf(extendOrders(admin, cap(50), narrowed))).toContain("(3510)");
  await extendOrders(admin, cap(50), { state: "on trial" });
  expect([flags(store), ruleText(store)]).toEqual(["Y", stored(100)]);
  option(admin, "N");
  option(admin, "Y");
  expect(ruleText(store)).toBe(stored(100));
  option(admin, "Y");
  expect(ruleText(store)).toBe(stored(50));
});

test("a rule is tried beside a live call, and one revert puts the call back", async () => {
  const { admin, store } = ordersSetUp();
  await extendOrders(admin, "", { state: "live", logic: { calls: "CREDIT", values: [] } });
  await extendOrders(admin, cap(50), { state: "on trial" });
  const before = await bundleOf(admin);
  option(admin, "Y");
  expect(extensionKind.read(store, key).calls).toBe("");
  revertChange(admin, store.get("SELECT max(change) AS last FROM changes").last);
  expect(extensionKind.read(store, key).calls).toBe("CREDIT");
  expect(await bundleOf(admin)).toBe(before);
});

test("what a rule names is in use", async () => {
  const { admin, store, mapping } = ordersSetUp();
  await importTable(admin, "AMOUNT,>RATE\nGE 0,5\n");
  remove(admin, extensionKind, inquire(admin, extensionKind, { ...key, extension: "CHECK" }));
  await extendOrders(admin, `${priced}\nCall CREDIT V1`, { state: "live" });
  const table = inquire(admin, decisionTableKind, { name: "RATES" });
  expect(() => remove(admin, decisionTableKind, table)).toThrow("rule ORDERS CAP");
  expect(() => remove(admin, mappingKind, mapping)).toThrow("rule ORDERS CAP");
  const uses = itemUses(store, { program: "ORDERS", itemType: "V", name: "Small" }, 9);
  expect(uses.map(({ kind }) => kind)).toEqual(["rule"]);
  expect(await importTable(admin, "AMOUNT,>PERCENT\nGE 0,5\n")).toEqual(["0 3509"]);
  expect(await importTable(admin, "AMOUNT,>RATE\n")).toEqual(["0 3509"]);
});

test("a compile strands a rule, which still travels and reverts with its meaning", async () => {
  const { admin, store, compiled } = ordersSetUp();
  await extendOrders(admin, "Set Small = 1");
  const { change } = await extendOrders(admin, cap(1));
  put(admin, compileKind, {
    ...compiled,
    lines: compiled.lines.filter(({ name }) => name !== "Small"),
  });
  revertChange(admin, change);
  expect(findStranded(store, "ORDERS").map(({ number }) => number)).toEqual([3508]);
  expect([...checkRules(store, true)]).toMatchObject([{ severity: "error", kind: "rule" }]);

  const [text, other] = [await bundleOf(admin), ordersSetUp()];
  const forged = text.replace('"SMALL = 1"', '"SMALL = = 1"');
  expect(
    (await runImport(other.admin, { file: "b", text: forged })).findings.errors,
  ).toBeGreaterThan(0);
  expect((await runImport(other.admin, { file: "b", text })).findings.errors).toBe(0);
  expect(await bundleOf(other.admin)).toBe(text);
});

test("examples run again when a rule or a table is saved, in check and in an import", async () => {
  const [{ admin, store }, other] = [ordersSetUp(), ordersSetUp()];
  await importTable(admin, "AMOUNT,>RATE\nGT 10,7\n,5\n");
  await extendOrders(admin, priced, { state: "on trial" });
  keepExample(admin, { Amount: "20" }, "Sets Small to 7.00.");
  const bring = async () => {
    const { findings } = await runImport(other.admin, { file: "b", text: await bundleOf(admin) });
    return findings
      .inLineOrder()
      .map(({ number }) => number)
      .filter((number) => number >= 3500 && number < 3800);
  };
  expect([await bring(), flags(other.store)]).toEqual([[], "NY"]);

  const { warnings } = await extendOrders(admin, `${priced} + 1`);
  expect(warnings[0].text).toMatch(/Usual.*to 8.00.*Before: Sets Small to 7.00/);
  expect(await importTable(admin, "AMOUNT,>RATE\nGT 10,6\n,5\n")).toEqual([]);
  expect(await importTable(admin, "AMOUNT,>RATE\nGT 10,9\n,5\n")).toEqual(["0 3530"]);
  expect([...checkRules(store, true)].map(({ number }) => number)).toEqual([3530]);
  expect([...checkRules(store, false)][0].text).not.toContain("10.00");
  expect(await bring()).toEqual([3530]);
});

test("a bundle changes a table's columns and its live rule together", async () => {
  const [{ admin }, other] = [ordersSetUp(), ordersSetUp()];
  await importTable(other.admin, "AMOUNT,>RATE\nGE 0,5\n");
  await extendOrders(other.admin, priced, { state: "live" });
  await importTable(admin, "COUNTRY,AMOUNT,>PERCENT\n,GT 0,5\n");
  await extendOrders(admin, "Set Small = RATES.PERCENT(ULCTR, Amount)", { state: "live" });
  const { chunks } = await writeBundle(admin, { program: "ORDERS" });
  const { findings } = await runImport(other.admin, { file: "b", text: chunks.join("") });
  expect(findings.errors).toBe(0);
  expect([...checkRules(other.store, true)]).toEqual([]);
  expect(ruleText(other.store)).toContain("PERCENT");
});
