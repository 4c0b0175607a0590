import { expect, test } from "vitest";
import * as history from "../../src/records/history.ts";
import { addressKind } from "../../src/records/kinds/address.ts";
import { conditionKind } from "../../src/records/kinds/condition.ts";
import { roleKind } from "../../src/records/kinds/role.ts";
import { signOnOperator } from "../../src/records/operator.ts";
import { add, change, remove } from "../../src/records/records.ts";
import { transact } from "../../src/records/transaction.ts";
import { emptyEnvironment, problemsOf } from "../support/environment.ts";
import { addOperator } from "../support/people.ts";

const all = { limit: 100 };

test("a change says who made it, when, from where, and what was there before", () => {
  const { environment, admin } = emptyEnvironment();
  const { record } = add(admin, addressKind, { address: 7, name: "Harbour Supplies" });
  const at = "2031-04-25T09:41:00.000Z";
  const remote = signOnOperator(
    { ...environment, now: () => new Date(at) },
    { user: "ADMIN", origin: "ssh 192.0.2.7" },
  );
  remove(
    admin,
    addressKind,
    change(remote, addressKind, record, { ...record, name: "Quay" }).record,
  );

  const entries = history.readRecordHistory(admin, addressKind, record, all);
  expect(entries.map(({ action }) => action)).toEqual(["delete", "change", "add"]);
  expect(entries[1]).toMatchObject({
    user: "ADMIN",
    at,
    origin: "ssh 192.0.2.7",
    title: "Address",
  });
  expect(history.readDifferences(admin, entries[1].entry)).toEqual([
    { field: "name", label: "Name", before: "Harbour Supplies", after: "Quay" },
  ]);
});

test("the journal is written with the change, or not at all", () => {
  const { admin } = emptyEnvironment();
  problemsOf(() =>
    transact(admin, "Two roles", () => {
      add(admin, roleKind, { role: "BUYER" });
      add(admin, roleKind, { role: "NOT A NAME" });
    }),
  );
  expect(history.readChanges(admin, all)).toEqual([]);
});

test("pages run from the newest change, in both directions", () => {
  const { admin } = emptyEnvironment();
  for (let address = 1; address <= 7; address++) add(admin, addressKind, { address, name: "A" });
  const numbers = (page, user?) => history.readChanges(admin, page, user).map((row) => row.change);
  expect(numbers({ limit: 3 })).toEqual([7, 6, 5]);
  expect(numbers({ after: 5, limit: 3 })).toEqual([4, 3, 2]);
  expect(numbers({ from: 2, limit: 3 })).toEqual([2, 1]);
  expect(numbers({ after: 4, backwards: true, limit: 2 })).toEqual([5, 6]);
  expect(numbers({ limit: 1 }, "ad*")).toEqual([7]);
  expect(numbers({ limit: 1 }, "CLERK")).toEqual([]);
});

test("an operator sees only the history of what they may inquire on", () => {
  const { admin } = emptyEnvironment();
  const clerk = addOperator(admin, "CLERK", { P01051: "inquire" });
  transact(admin, "", () => {
    add(admin, roleKind, { role: "AUDITOR" });
    add(admin, addressKind, { address: 7, name: "Harbour Supplies" });
  });
  const [seen, ...others] = history.readChanges(clerk, all);
  expect(others).toEqual([]);
  const entries = history.readEntries(clerk, seen.change, all);
  expect(entries).toMatchObject([{ kind: "address", key: "7" }]);
  expect(JSON.stringify([seen, entries])).not.toContain("AUDITOR");

  const hidden = history.readEntries(admin, seen.change, all)[1];
  expect(problemsOf(() => history.readDifferences(clerk, hidden.entry))[0].number).toBe(2205);
  const ofRole = () => history.readRecordHistory(clerk, roleKind, { role: "AUDITOR" }, all);
  expect(problemsOf(ofRole)[0].number).toBe(2205);
});

test("a line that is put in shows as that line alone, and a new order shows too", () => {
  const { admin } = emptyEnvironment();
  const first = { operation: "If", expression: "ULCTR EQ 'AR'" };
  const [second, third] = ["CL", "UY"].map((c) => ({
    operation: "Or",
    expression: `ULCTR EQ '${c}'`,
  }));
  let { record } = add(admin, conditionKind, { condition: "SOUTH", lines: [first, third] });
  const changeTo = (lines) => {
    ({ record } = change(admin, conditionKind, record, { ...record, lines }));
    const [{ entry }] = history.readRecordHistory(admin, conditionKind, record, all);
    return history.readDifferences(admin, entry).map((d) => [d.line, d.before, d.after]);
  };
  expect(changeTo([first, second, third])).toEqual([
    [2, "", "Or"],
    [2, "", "ULCTR EQ 'CL'"],
  ]);
  expect(changeTo([first, third, second])).toEqual([
    [2, "ULCTR EQ 'CL'", "ULCTR EQ 'UY'"],
    [3, "ULCTR EQ 'UY'", "ULCTR EQ 'CL'"],
  ]);
});
