import { expect, test } from "vitest";
import { currencyKind } from "../../../src/records/kinds/currency.ts";
import { add, change, inquire, remove } from "../../../src/records/records.ts";
import { revertChange } from "../../../src/records/revert.ts";
import { transact } from "../../../src/records/transaction.ts";
import { emptyEnvironment, problemsOf } from "../../support/environment.ts";
import { marks } from "../../support/sites.ts";

function currencyTable() {
  const { admin, store } = emptyEnvironment();
  const read = (currency) => inquire(admin, currencyKind, { currency });
  const setBase = (code, base) => change(admin, currencyKind, read(code), { ...read(code), base });
  const bases = () =>
    store.all("SELECT currency FROM currencies WHERE base = 'Y'").map((row) => row.currency);
  return { admin, store, read, setBase, bases };
}

test.each([
  ["", ".50", "0.5"],
  ["7503 unit", "0.00", "0.005"],
  ["7504 threshold", "0.05", "0.051"],
  ["2003 threshold,2003 unit", "-1", "0,5"],
  ["2001 threshold,2001 unit", "", ""],
])("marks [%s] on unit %j and threshold %j", (expected, unit, threshold) => {
  const attempt = () =>
    add(currencyTable().admin, currencyKind, { currency: "sek", unit, threshold });
  expect(marks(problemsOf(attempt)).join()).toBe(expected);
});

test("the base currency cannot be cleared or deleted", () => {
  const { admin, read, setBase, bases } = currencyTable();
  expect(marks(problemsOf(() => setBase("USD", "N")))).toEqual(["7505 base"]);
  expect(() => remove(admin, currencyKind, read("USD"))).toThrow("USD is the base currency.");
  expect(bases()).toEqual(["USD"]);
});

test("giving the flag to another moves it, as one change that can be reverted", () => {
  const { admin, store, setBase, bases } = currencyTable();
  expect(marks(setBase("EUR", "Y").warnings)).toEqual(["7506 base"]);
  expect(bases()).toEqual(["EUR"]);
  const last = store.get("SELECT change, summary FROM changes ORDER BY change DESC");
  expect(last.summary).toBe("EUR replaces USD as the base currency.");
  const entries = store.all("SELECT key FROM F98X08 WHERE change = ?", last.change);
  expect(entries).toEqual([{ key: "USD" }, { key: "EUR" }]);
  revertChange(admin, last.change);
  expect(bases()).toEqual(["USD"]);
});

test("within one change, the old base may give up the flag first", () => {
  const { admin, setBase, bases } = currencyTable();
  transact(admin, "Import", () => [setBase("USD", "N"), setBase("JPY", "Y")]);
  expect(bases()).toEqual(["JPY"]);
});
