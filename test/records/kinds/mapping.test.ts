import { expect, test } from "vitest";
import { mappingProblems } from "../../../src/model/mapping.ts";
import { mappingKind } from "../../../src/records/kinds/mapping.ts";
import { parametersKind } from "../../../src/records/kinds/parameters.ts";
import { change, inquire } from "../../../src/records/records.ts";
import { mappingEnds } from "../../../src/store/tables/mappings.ts";
import { mappingKey, ordersSetUp } from "../../support/sites.ts";

const line = (parameter, io, valueType, value = "") => ({ parameter, io, valueType, value });
const supplier = line("supplier", "I", "L", "1001");
const amount = line("amount", "I", "I");

test.each([
  ["", [supplier, amount]],
  ["2361 parameter 2", [supplier, amount, line("other", "I", "I")]],
  ["2016 parameter 2", [supplier, amount, line("AMOUNT", "I", "I")]],
  ["2362  1", [supplier]],
  ["2363 value 0", [line("supplier", "I", "I"), amount]],
  ["2363 value 0", [line("supplier", "I", "L"), amount]],
  ["2363 io 0", [line("supplier", "O", "V", "Amount"), amount]],
  ["2364 value 2", [supplier, {}, line("amount", "I", "V", "Absent")]],
  ["2001 value 1", [supplier, line("amount", "I", "V")]],
  ["2365 value 1", [supplier, line("amount", "I", "V", "Handle")]],
  ["2365 value 1", [supplier, line("amount", "I", "V", "Due")]],
  ["2366 io 1", [supplier, line("amount", "B", "V", "Supplier")]],
  ["2367 value 1", [supplier, line("amount", "I", "L", "ten")]],
  ["2368 value 1", [supplier, line("amount", "I", "L", "1.005")]],
  ["2368 value 2", [supplier, amount, line("note", "I", "L", "longer")]],
  ["2369 value 0", [line("supplier", "I", "V", "Amount"), amount]],
  ["", [supplier, line("amount", "I", "V", "Small")]],
  ["2369 value 1", [supplier, line("amount", "B", "V", "Small")]],
  ["2370 valueType 1", [supplier, line("amount", "O", "L", "1")]],
  ["2371 value 1", [supplier, line("amount", "I", "I", "1")]],
  ["2372 valueType 2", [supplier, amount, line("*NONE", "B", "V", "Absent")]],
  ["2006 io 0,2006 valueType 1", [{ ...supplier, io: "X" }, line("amount", "B", "X")]],
])("marks [%s] on %j", (expected, lines) => {
  const { tryAdd } = ordersSetUp();
  expect(tryAdd(mappingKind, { ...mappingKey, version: "V2", lines }).join()).toBe(expected);
});

test("both programs must exist, and the called one must have parameters or *NONE", () => {
  const { tryAdd, put } = ordersSetUp();
  const back = { program: "CREDIT", calls: "ORDERS", version: "V1" };
  expect(tryAdd(mappingKind, { program: "A", calls: "B" })).toEqual([
    "2001 version",
    "2301 calls",
    "2301 program",
  ]);
  expect(tryAdd(mappingKind, back)).toEqual(["2360 calls"]);
  put(parametersKind, { program: "ORDERS", lines: [{ sequence: 1, name: "*none" }] });
  expect(put(mappingKind, back).lines).toEqual([line("*NONE", "I", "I")]);
});

test("values stay with their parameters when the list is resequenced", () => {
  const { admin, store, parameters } = ordersSetUp();
  const lines = parameters.lines.map((one) => ({ ...one, sequence: 40 - 10 * one.sequence }));
  const saved = change(admin, parametersKind, parameters, { ...parameters, lines });
  expect(saved.record.lines.map(({ name }) => name)).toEqual(["note", "amount", "supplier"]);
  expect(saved.warnings).toEqual([]);
  const values = inquire(admin, mappingKind, mappingKey).lines;
  expect(values).toEqual([
    line("amount", "O", "V", "Amount"),
    line("supplier", "I", "V", "Supplier"),
  ]);
  expect(mappingProblems(values, mappingEnds(store, "ORDERS", "CREDIT"))).toEqual([]);
});
