import { expect, test } from "vitest";
import { readRecordHistory } from "../../src/records/history.ts";
import { eventExtensionKind as kind } from "../../src/records/kinds/event-extension.ts";
import { extensionKind } from "../../src/records/kinds/extension.ts";
import { signOnOperator } from "../../src/records/operator.ts";
import { change, inquire, remove } from "../../src/records/records.ts";
import { revertChange } from "../../src/records/revert.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment, openForTest, problemsOf } from "../support/environment.ts";
import { addOperator } from "../support/people.ts";
import { wireOneKey } from "../support/sites.ts";

/** ADMIN and CLERK, on connections of their own, have both inquired on one record. */
function bothInquired() {
  const { admin, environment } = emptyEnvironment();
  const key = wireOneKey(admin);
  addOperator(admin, "CLERK", { P98X01: "inquire change delete" });
  const clerk = signOnOperator(openForTest(environment).environment, { user: "CLERK" });
  return { admin, clerk, record: inquire(admin, kind, key), other: inquire(clerk, kind, key) };
}

const byClerk = (number) => [{ number, text: expect.stringMatching(/^CLERK /) }];

test("the second to save is told who was first, and overwrites nothing", () => {
  const { admin, clerk, record, other } = bothInquired();
  expect(admin.store.database.inTransaction).toBe(false);
  change(clerk, kind, other, { ...other, text: "First" });
  const second = () => change(admin, kind, record, { ...record, sequence: 20 });
  expect(problemsOf(second)).toMatchObject(byClerk(2013));
  expect(problemsOf(() => remove(admin, kind, record))).toMatchObject(byClerk(2013));
  expect(inquire(admin, kind, record)).toMatchObject({ text: "First", sequence: 10 });
});

test("a change does not bring back a record that someone has deleted", () => {
  const { admin, clerk, record, other } = bothInquired();
  remove(clerk, kind, other);
  expect(problemsOf(() => change(admin, kind, record, record))).toMatchObject(byClerk(2014));
});

test("a record whose key has moved keeps its history, and names who moved it", () => {
  const { admin, clerk, record, other } = bothInquired();
  const moved = change(clerk, kind, other, { ...other, data: "F14" }).record;
  expect(problemsOf(() => change(admin, kind, record, record))).toMatchObject(byClerk(2014));

  const historyOf = (key) => readRecordHistory(admin, kind, key, { limit: 9 });
  const [move, creation] = historyOf(moved);
  expect([move.user, creation.action]).toEqual(["CLERK", "add"]);
  expect(historyOf(record)).toEqual([move, creation]);
  expect(problemsOf(() => revertChange(admin, creation.change))).toMatchObject(byClerk(2221));
  revertChange(admin, move.change);
  expect(kind.keys(admin.store)).toMatchObject([{ data: "F13" }]);
});

test("at a screen, the second operator keeps their typing", async () => {
  const { admin, environment } = emptyEnvironment();
  const key = wireOneKey(admin);
  const clerk = addOperator(admin, "CLERK", { P98X03: "inquire change" });
  const screen = await signOn(openForTest(environment).environment, { start: "P98X03" });
  await screen.fill({ action: "I", program: "ORDERS", extension: "NOTICE" });
  await screen.type("{Enter}");
  await screen.fill({ action: "C", description: "Typed second" });

  const other = inquire(clerk, extensionKind, key);
  change(clerk, extensionKind, other, { ...other, description: "Saved first" });
  await screen.type("{Enter}");
  expect(screen.message).toMatch(/^CLERK changed this record/);
  expect(screen.text).toContain("Typed second");
  expect(inquire(admin, extensionKind, key).description).toBe("Saved first");
});
