import { expect, test } from "vitest";
import { codeKind } from "../../src/records/kinds/code.ts";
import { conditionKind } from "../../src/records/kinds/condition.ts";
import { currencyKind } from "../../src/records/kinds/currency.ts";
import { eventExtensionKind } from "../../src/records/kinds/event-extension.ts";
import { eventKind } from "../../src/records/kinds/event.ts";
import { exportsKind } from "../../src/records/kinds/exports.ts";
import { extensionKind } from "../../src/records/kinds/extension.ts";
import { labelKind } from "../../src/records/kinds/label.ts";
import { libraryKind } from "../../src/records/kinds/library.ts";
import { mappingKind } from "../../src/records/kinds/mapping.ts";
import { parametersKind } from "../../src/records/kinds/parameters.ts";
import { programKind } from "../../src/records/kinds/program.ts";
import { change, inquire, remove } from "../../src/records/records.ts";
import { addOperator } from "../support/people.ts";
import { ordersSetUp } from "../support/sites.ts";

test("a delete names what blocks it, and passes once that is gone", () => {
  const { admin, put, ...set } = ordersSetUp();
  const tie = put(eventExtensionKind, {
    ...set.extension,
    event: "CUSP0001",
    condition: "ARGENTINA",
  });
  const tied = "event extension ORDERS CUSP0001 CHECK";
  const blocked = [
    [conditionKind, set.condition, tied],
    [extensionKind, set.extension, tied],
    [mappingKind, set.mapping, "extension ORDERS CHECK"],
    [parametersKind, set.parameters, "mapping ORDERS CREDIT V1"],
    [programKind, set.credit, "mapping ORDERS CREDIT V1, parameters CREDIT"],
    [programKind, set.orders, "mapping ORDERS CREDIT V1"],
    [eventKind, set.event, `${tied}, program ORDERS`],
    [libraryKind, inquire(admin, libraryKind, { library: "CUSTOM" }), "program ORDERS"],
  ];
  for (const [kind, record, uses] of blocked) {
    expect(() => remove(admin, kind, record)).toThrow(`is used by ${uses}. (2015)`);
  }
  remove(admin, eventExtensionKind, tie);
  for (const [kind, record] of blocked) remove(admin, kind, record);
  expect(blocked.flatMap(([kind, record]) => kind.read(set.store, record) ?? [])).toEqual([]);
});

test("a procedure library is in use while a program names one of its entry points", () => {
  const { admin, put } = ordersSetUp();
  const library = put(programKind, { program: "TAXES", library: "CUSTOM" });
  put(programKind, { program: "VAT", kind: "PROCEDURE", target: "taxes.vat" });
  put(exportsKind, { program: "TAXES", lines: [{ exportType: "F", name: "F0411" }] });
  expect(() => remove(admin, programKind, library)).toThrow("by program VAT, exports TAXES.");
});

test("a code is in use by users and labels, and a label's language must be a code", () => {
  const { admin, put, tryAdd } = ordersSetUp();
  const label = { label: "stock", language: "uk", text: "Запас" };
  expect(tryAdd(labelKind, { ...label, text: "" })).toEqual(["2001 text", "2007 language"]);
  expect(tryAdd(codeKind, { list: "LP" })).toEqual(["2001 code", "2003 list"]);
  const code = put(codeKind, { list: "01/lp", code: "uk" });
  put(labelKind, label);
  for (const user of ["CLERK1", "CLERK2"]) addOperator(admin, user, {}, { language: "UK" });
  expect(() => remove(admin, codeKind, code)).toThrow("by user CLERK1, user CLERK2 and more.");
});

test("every shipped code, currency and library passes its own edits as it is", () => {
  const { admin, store } = ordersSetUp();
  for (const kind of [codeKind, currencyKind, libraryKind]) {
    const altered = kind.keys(store).filter((row) => change(admin, kind, row, row).changed);
    expect(altered).toEqual([]);
  }
});

test("a record that someone changed or deleted since it was read is not overwritten", () => {
  const { admin, condition } = ordersSetUp();
  const describe = (description) =>
    change(admin, conditionKind, condition, { ...condition, description });
  const { record } = describe("First");
  expect(() => describe("Second")).toThrow(/^ADMIN changed this record .*\(2013\)/);
  expect(() => remove(admin, conditionKind, condition)).toThrow("(2013)");
  remove(admin, conditionKind, record);
  expect(() => describe("Third")).toThrow("(2014)");
});
