import { expect, test } from "vitest";
import { conditionKind } from "../../../src/records/kinds/condition.ts";
import { change } from "../../../src/records/records.ts";
import { ordersSetUp } from "../../support/sites.ts";

const linesOf = (...pairs) => pairs.map(([operation, expression]) => ({ operation, expression }));

test("lines are stored in their standard form, which saves again unchanged", () => {
  const { admin, put } = ordersSetUp();
  const lines = linesOf(
    ["if", " ulctr values ar,'O''B'"],
    ["", ""],
    ["", "cl"],
    ["OR", "date ge 2011-4-25"],
  );
  const saved = put(conditionKind, { condition: "NEW", lines });
  expect(saved.lines).toEqual(
    linesOf(["If", "ULCTR VALUES 'AR' 'O''B'"], ["", "'CL'"], ["Or", "DATE GE 2011/04/25"]),
  );
  expect(change(admin, conditionKind, saved, saved).changed).toBe(false);
});

test("each bad line is marked where it was typed", () => {
  const { tryAdd } = ordersSetUp();
  const lines = linesOf(
    ["", ""],
    ["If", "ULCTR IS AR"],
    ["", ""],
    ["Not", "ULCO EQ 1"],
    ["Or", "DATE EQ 1"],
  );
  expect(tryAdd(conditionKind, { condition: "NEW", lines })).toEqual([
    "3103 operation 3",
    "3110 expression 1",
    "3116 expression 4",
  ]);
  expect(tryAdd(conditionKind, { condition: "NEW" })).toEqual(["3101 expression 0"]);
});
