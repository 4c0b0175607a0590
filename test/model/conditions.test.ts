import fc from "fast-check";
import { expect, test } from "vitest";
import { testCondition } from "../../src/model/conditions/evaluate.ts";
import { keywords } from "../../src/model/conditions/keywords.ts";
import { parseCondition, splitLine } from "../../src/model/conditions/parse.ts";
import { relationships } from "../../src/model/conditions/relationships.ts";
import { holds as holdsInRule } from "../support/rules.ts";

// The oracle gives each value a BigInt rank, and then only compares numbers.
const rankOf = (text) =>
  Array.from({ length: 16 }, (_, at) => [...text][at]?.codePointAt(0) ?? 0).reduce(
    (rank, point) => rank * 0x110000n + BigInt(point),
    0n,
  );
const quoted = (text, rank) => ({ given: text, written: `'${text.replaceAll("'", "''")}'`, rank });
const words = fc.string({ unit: fc.constantFrom(..."Aa1', \uff21😀"), maxLength: 3 });
const padded = (width, fill) => (text) => quoted(text, rankOf(text && text.padStart(width, fill)));
const digits = fc.string({ unit: fc.constantFrom(..."019"), maxLength: 3 });

const plain = words.map((text) => quoted(text, rankOf(text.trimEnd())));
const values = {
  ABAT1: plain,
  ABCNCD: plain,
  ABLNGP: plain,
  ABMCU: digits.map(padded(12, " ")),
  ABTAXC: plain,
  DATE: fc.tuple(fc.integer({ min: 15_300, max: 15_420 }), fc.boolean()).map(([day, slashes]) => {
    const iso = new Date(day * 86_400_000).toISOString().slice(0, 10);
    const [given, written] = slashes
      ? [iso.replaceAll("-", "/"), iso]
      : [iso, iso.replaceAll("-", "/")];
    return { given, written, rank: BigInt(day) };
  }),
  ROSROL: plain,
  ULAN8: fc.nat(120).map((n) => ({ given: n, written: `0${n}`, rank: BigInt(n) })),
  ULCO: digits.map(padded(5, "0")),
  ULCTR: plain,
  ULLNGP: plain,
  ULUSER: plain,
};

const oracle = {
  EQ: [1, (x, [a]) => x === a],
  GE: [1, (x, [a]) => x >= a],
  GT: [1, (x, [a]) => x > a],
  LE: [1, (x, [a]) => x <= a],
  LT: [1, (x, [a]) => x < a],
  NE: [1, (x, [a]) => x !== a],
  NG: [1, (x, [a]) => x <= a],
  NL: [1, (x, [a]) => x >= a],
  NRANGE: [2, (x, [a, b]) => x < a || x > b],
  NVALUE: [3, (x, list) => !list.includes(x)],
  RANGE: [2, (x, [a, b]) => a <= x && x <= b],
  VALUE: [3, (x, list) => list.includes(x)],
  VALUES: [3, (x, list) => list.includes(x)],
};

test("the oracle covers every keyword and relationship", () => {
  expect(Object.keys(keywords)).toEqual(Object.keys(values));
  expect(Object.keys(relationships)).toEqual(Object.keys(oracle));
});

test.each(Object.keys(values))(
  "%s agrees with the oracle in all 13 relationships, in a condition and in a rule",
  (keyword) => {
    const agrees = (pool) => {
      for (const [relationship, [count, holds]] of Object.entries(oracle)) {
        const operands = pool.slice(0, count).sort((a, b) => Number(a.rank - b.rank));
        const line = `If ${keyword} ${relationship} ${operands.map((one) => one.written).join(" ")}`;
        const ranks = operands.map(({ rank }) => rank);
        // The user's value comes from the same pool, so the ends and the equalities are all met.
        for (const { given, rank } of pool) {
          expect(testCondition([line], { [keyword]: given }), line).toBe(holds(rank, ranks));
          const signOn = { keywords: { [keyword]: given }, date: keyword === "DATE" ? given : "" };
          expect(holdsInRule(line.slice(3), {}, signOn), `rule ${line}`).toBe(holds(rank, ranks));
        }
      }
    };
    const pool = fc.array(values[keyword], { minLength: 4, maxLength: 4 });
    fc.assert(fc.property(pool, agrees), { seed: 98, numRuns: 30 });
  },
);

test("And binds tighter than Or", () => {
  const groups = fc.array(fc.array(fc.boolean(), { minLength: 1, maxLength: 3 }), { minLength: 1 });
  const binds = (truths) => {
    const lines = truths.flatMap((group, or) =>
      group.map((holds, and) => `${and ? "And" : or ? "Or" : "If"} ULAN8 EQ ${holds ? 1 : 2}`),
    );
    expect(testCondition(lines, { ULAN8: 1 })).toBe(truths.some((group) => group.every(Boolean)));
  };
  fc.assert(fc.property(groups, binds), { seed: 98, numRuns: 300 });
});

const italian = [
  "If DATE GE 2011/04/25",
  "And ABLNGP EQ 'I'",
  "Or DATE GE 2011/04/25",
  "And ULLNGP EQ 'I'",
];

test.each([
  [["If ULCTR EQ AR"], { ULCTR: "AR" }, true],
  [["if ulctr eq ar"], { ULCTR: "AR  " }, true],
  [["If ULCTR EQ 'ar'"], { ULCTR: "AR" }, false],
  [italian, { DATE: "2011/04/25", ULLNGP: "I" }, true],
  [italian, { DATE: "2011-04-24", ULLNGP: "I", ABLNGP: "I" }, false],
  [
    ["If ULCTR VALUES 'AR', 'BR'", "'CL' UY", "And ULCO EQ 70"],
    { ULCTR: "UY", ULCO: "00070" },
    true,
  ],
  [["If ABCNCD VALUES WA OR ID"], { ABCNCD: "OR" }, true],
  [["If ULCTR EQ ''", "And ULAN8 EQ 0"], {}, true],
  [["If DATE GT 2011/04/25"], {}, true],
])("%j with %j is %s", (lines, given, holds) => {
  expect(testCondition(lines, given)).toBe(holds);
});

test.each([
  [3101, 0, undefined, []],
  [3104, 0, undefined, ["And ULCTR EQ AR"]],
  [3105, 1, undefined, ["If ULCTR EQ AR", "If ULCTR EQ IT"]],
  [3106, 1, undefined, ["If ULCTR VALUES AR", "ULCO EQ 1"]],
  [3107, 0, 0, ["If"]],
  [3108, 0, 0, ["If COUNTRY EQ AR"]],
  [3109, 0, 6, ["If ULCTR"]],
  [3110, 0, 6, ["If ULCTR = AR"]],
  [3111, 0, 9, ["If ULCTR EQ 'AR"]],
  [3112, 1, 0, ["If ULCTR EQ AR", "IT"]],
  [3113, 0, 14, ["If ULAN8 RANGE 1"]],
  [3114, 0, 13, ["If ULCTR NVALUE"]],
  [3115, 0, 13, ["If ULAN8 NRANGE 10 9"]],
  [3116, 0, 8, ["If DATE GE 2011/02/29"]],
  [3117, 0, 9, ["If ULAN8 EQ 1.5"]],
  [3118, 0, 9, ['If ULCTR NE "AR"']],
  [3118, 0, 9, ["If ULCTR NE ‘AR’"]],
  [3118, 0, 13, ["If ULCTR VALUES (AR, IT)"]],
  [3119, 0, 16, ["If ULCTR VALUES AR and ULCO EQ 1"]],
])("message %i marks line %i, column %s of %j", (number, line, column, lines) => {
  const { problems } = parseCondition(lines.map(splitLine));
  expect(problems.map((one) => [one.number, one.line, one.column])).toEqual([
    [number, line, column],
  ]);
  expect(() => testCondition(lines, {})).toThrow(`(${number})`);
});

test("values that are not a sign-on's are refused, even when no line uses them", () => {
  const lines = ["If ULCTR EQ AR"];
  expect(() => testCondition(lines, { COUNTRY: "AR" })).toThrow("(3108)");
  expect(() => testCondition(lines, { DATE: "04/25/2011" })).toThrow("(3116)");
  expect(() => testCondition(lines[0], {})).toThrow("(3101)");
});

test("a condition has at most 500 lines", () => {
  const lines = ["If ULAN8 EQ 0", ...Array(499).fill("And ULAN8 EQ 0")];
  expect(testCondition(lines)).toBe(true);
  expect(() => testCondition([...lines, "Or ULAN8 EQ 1"])).toThrow("at most 500 lines");
});

test.each([
  ["ULCTR EQ *blanks", "ULCTR EQ ''", []],
  ["ULCO VALUES *ZEROS *BLANK", "ULCO VALUES '00000' ''", []],
  ["ULAN8 VALUES *ZERO *BLANKS", "ULAN8 VALUES 0 0", []],
  ["ULCTR EQ '*BLANKS'", "ULCTR EQ '*BLANKS'", [3121]],
  ["ULUSER EQ AP*", "ULUSER EQ 'AP*'", [3121]],
  ["ULCTR VALUES AR;BR", "ULCTR VALUES 'AR;BR'", [3259]],
  ["ULAN8 VALUES 9,001,002", "ULAN8 VALUES 9 1 2", [3120]],
  ["ULAN8 VALUES 9, 001 1001,1002", "ULAN8 VALUES 9 1 1001 1002", []],
])("%s is stored as %s, with warnings %j", (expression, stored, numbers) => {
  const { lines, warnings } = parseCondition([{ operation: "If", expression }]);
  expect([lines[0].expression, warnings.map(({ number }) => number)]).toEqual([stored, numbers]);
});

test("a stored '*BLANKS' is still that text", () => {
  const holds = (ULCTR) => testCondition(["If ULCTR EQ '*BLANKS'"], { ULCTR });
  expect([holds(""), holds("*BLANKS")]).toEqual([false, true]);
});
