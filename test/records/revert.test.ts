import { expect, test } from "vitest";
import { allKinds } from "../../src/records/all-kinds.ts";
import { readChanges } from "../../src/records/history.ts";
import { addressKind } from "../../src/records/kinds/address.ts";
import { eventExtensionKind } from "../../src/records/kinds/event-extension.ts";
import { userKind } from "../../src/records/kinds/user.ts";
import { add, change, remove } from "../../src/records/records.ts";
import { revertChange } from "../../src/records/revert.ts";
import { transact } from "../../src/records/transaction.ts";
import { emptyEnvironment, problemsOf } from "../support/environment.ts";
import { addOperator } from "../support/people.ts";
import { wireOneKey } from "../support/sites.ts";

const latest = (operator) => readChanges(operator, { limit: 1 })[0].change;
const everything = (store) =>
  allKinds.map((kind) => kind.keys(store).map((key) => kind.read(store, key)));

test("a change of many kinds is reverted as a whole, and so is the revert", () => {
  const { admin, store } = emptyEnvironment();
  const before = everything(store);
  transact(admin, "Set up", () => {
    const record = wireOneKey(admin);
    change(admin, eventExtensionKind, record, { ...record, data: "F14" });
  });
  const after = everything(store);
  expect(revertChange(admin, 1).number).toBe(2224);
  expect(everything(store)).toEqual(before);
  revertChange(admin, 2);
  expect(everything(store)).toEqual(after);
});

test("a record that has changed since stops the whole revert, and the message says who", () => {
  const { admin, store } = emptyEnvironment();
  const clerk = addOperator(admin, "CLERK", { P01051: "inquire change" });
  const [first] = transact(admin, "Two addresses", () =>
    [1, 2].map((address) => add(admin, addressKind, { address, name: "New" }).record),
  );
  const both = latest(admin);
  change(clerk, addressKind, first, { ...first, name: "Later" });

  const [refusal] = problemsOf(() => revertChange(admin, both));
  expect(refusal).toMatchObject({ number: 2221, text: expect.stringMatching(/^CLERK changed/) });
  expect(addressKind.keys(store)).toHaveLength(2);

  revertChange(admin, latest(admin));
  revertChange(admin, both);
  expect(addressKind.keys(store)).toEqual([]);
});

test("a deleted record comes back, unless its key has been used again", () => {
  const { admin, store } = emptyEnvironment();
  const { record } = add(admin, addressKind, { address: 1, name: "First" });
  remove(admin, addressKind, record);
  add(admin, addressKind, { address: 1, name: "Second" });
  expect(problemsOf(() => revertChange(admin, 2))[0].number).toBe(2221);
  revertChange(admin, 3);
  revertChange(admin, 2);
  expect(addressKind.read(store, record)).toEqual(record);
});

test("a revert passes the edits and the authority of the work that it does", () => {
  const { admin } = emptyEnvironment();
  const clerk = addOperator(admin, "CLERK", { P01051: "inquire add" });
  add(clerk, addressKind, { address: 1, name: "In use" });
  const added = latest(admin);
  add(admin, userKind, { user: "BUYER", address: 1 });
  const numbers = (operator, number) =>
    problemsOf(() => revertChange(operator, number)).map((problem) => problem.number);

  expect(numbers(clerk, added)).toEqual([2205]);
  const blind = addOperator(admin, "BLIND", { P01051: "delete" });
  expect(numbers(blind, added)).toEqual([2205]);
  expect(numbers(clerk, latest(admin))).toEqual([2206]);
  expect(numbers({ ...admin, readOnly: true }, added)).toEqual([2207]);
  expect(numbers(admin, added)).toEqual([2015, 2222]);
  expect(numbers(admin, 999)).toEqual([2220]);
});

test("a change that is longer than one batch is reverted to its first entry", () => {
  const { admin, store } = emptyEnvironment();
  const count = 1201;
  transact(admin, "Import", () => {
    for (let address = 1; address <= count; address++)
      add(admin, addressKind, { address, name: "A" });
  });
  let reached;
  revertChange(admin, 1, (...position) => (reached = position));
  expect(reached).toEqual([count, count]);
  expect(addressKind.keys(store)).toEqual([]);
});
