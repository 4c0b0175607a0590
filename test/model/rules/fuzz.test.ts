import fc from "fast-check";
import { expect, test } from "vitest";
import { parseCondition, splitLine } from "../../../src/model/conditions/parse.ts";
import { readRuleText, writeRuleText } from "../../../src/model/rules/lines.ts";
import { offersAt } from "../../../src/model/rules/offers.ts";
import { attempt, check, scope, tableOf, tableProblems } from "../../support/rules.ts";

const sound = [
  "If ULCTR VALUES AR 'B''R' // note",
  "If VDAG RANGE -1 (VDSTAM * 2)\nAnd DATE GE 2011/04/25\nOr TIME < 9:00",
  "If ULCO EQ 1\nElseIf PAID LT DUE\nElse\nEnd",
  "Set VDSTAM = ROUND(VDAG * TAXRATES.RATE(ULCTR, VDAG) / 100, 2)",
  "Let A = CONCAT(SUBSTR(NAME, 1, 2), [NET-DUE],\n BUCKET(ULUSER))",
  "Set DUE = ADDDAYS(DATE, MOD(7, 2))",
  "Warn VDAG 'Was {BEFORE(VDAG)}, is {VDAG}'",
  "Require CODE\nCall P55AUDIT V1",
];

const pieces = [
  ..."'()[]{},.:*/+-=<> \n\t09ßİ😀\0",
  ...[
    "//",
    "*ZEROS",
    "*BLANKS",
    "End",
    "EQ",
    "NL",
    "ULAN8",
    "DATE",
    "__proto__",
    "constructor",
    "1,000",
  ],
];

const edit = fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom("", ...pieces));
const damaged = fc
  .tuple(
    fc.array(fc.constantFrom(...sound), { minLength: 1, maxLength: 3 }),
    fc.array(edit, { maxLength: 3 }),
  )
  .map(([lines, edits]) =>
    edits.reduce(
      (text, [at, cut, piece]) =>
        text.slice(0, at % text.length) + piece + text.slice((at % text.length) + cut),
      lines.join("\n"),
    ),
  );

test("a damaged rule is refused at a line and column, or else is stored stably and runs", () => {
  const seen = { refused: 0, stored: 0 };
  const survives = (source) => {
    const { lines, problems, resolved } = check(source);
    const typed = readRuleText(source).lines;
    for (const { line, column } of problems) {
      expect(column).toBeGreaterThanOrEqual(0);
      expect(column).toBeLessThanOrEqual(typed[line].expression.length + 1);
    }
    const { start, end } = offersAt(typed, 0, source.length % 20, scope);
    expect(start).toBeLessThanOrEqual(end);
    expect(parseCondition(source.split("\n").map(splitLine)).lines).toHaveLength(
      source.split("\n").length,
    );
    seen[resolved ? "stored" : "refused"]++;
    if (!resolved) return;
    const stored = writeRuleText(lines);
    expect(check(stored).lines).toEqual(lines);
    const tried = attempt(source, { VDAG: "5" });
    expect(tried.outcome !== "failed" || tried.message.startsWith("Line ")).toBe(true);
  };
  fc.assert(fc.property(damaged, survives), { seed: 14, numRuns: 1200 });
  expect(Math.min(seen.refused, seen.stored)).toBeGreaterThan(200);
});

test("any cell is taken, or is refused by its row", () => {
  const cell = fc
    .array(fc.constantFrom(...pieces, "RANGE ", "GT ", "VALUES "), { maxLength: 5 })
    .map((parts) => parts.join(""));
  const placed = (a, b, c) => {
    for (const said of tableProblems(tableOf("T", "IN|>OUT", `${a}|${c}`, `${b}|`)))
      expect(said).toMatch(/^[01] (IN|OUT) /);
  };
  fc.assert(fc.property(cell, cell, cell, placed), { seed: 14, numRuns: 500 });
});
