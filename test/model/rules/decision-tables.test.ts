import fc from "fast-check";
import { expect, test } from "vitest";
import { checkTable } from "../../../src/model/decision-tables/check.ts";
import { inferType, readHeadings } from "../../../src/model/decision-tables/columns.ts";
import { inputColumns, scan } from "../../../src/model/decision-tables/inputs.ts";
import { indexTable, Lookups } from "../../../src/model/decision-tables/lookups.ts";
import { reachOf } from "../../../src/model/decision-tables/unreachable.ts";
import { readValue } from "../../../src/model/rules/values.ts";
import { scope, tableOf, tableProblems, valueOf } from "../../support/rules.ts";

const oracle = {
  "": [1, (x, [a]) => x === a],
  NE: [1, (x, [a]) => x !== a],
  GT: [1, (x, [a]) => x > a],
  NL: [1, (x, [a]) => x >= a],
  "<": [1, (x, [a]) => x < a],
  LE: [1, (x, [a]) => x <= a],
  RANGE: [2, (x, [a, b]) => a <= x && x <= b],
  NRANGE: [2, (x, [a, b]) => x < a || x > b],
  VALUES: [3, (x, list) => list.includes(x)],
  NVALUE: [2, (x, list) => !list.includes(x)],
};

/** Cells name the odd ranks and questions ask all, so there is always a value between two. */
const ranks = Array.from({ length: 9 }, (_, rank) => rank);
const spellings = {
  text: (rank) => "ABCDEFGHI"[rank],
  // A double cannot tell these apart.
  number: (rank) => `1.${"0".repeat(20)}${rank}`,
  date: (rank) => `2011-4-${rank + 5}`,
};

const cells = fc.option(
  fc.tuple(
    fc.constantFrom("", "", ...Object.keys(oracle)),
    fc.array(fc.constantFrom(1, 3, 5, 7), { minLength: 3, maxLength: 3 }),
  ),
  { freq: 4 },
);

const tables = fc
  .array(fc.constantFrom(...Object.keys(spellings)), { minLength: 1, maxLength: 3 })
  .chain((types) =>
    fc.tuple(
      fc.constant(types),
      fc.array(fc.tuple(...types.map(() => cells)), { maxLength: 25, size: "max" }),
    ),
  );

test("the index and the unreachable rows agree with a plain scan", () => {
  const agrees = ([types, rows]) => {
    const operands = ([relationship, pool]) => pool.slice(0, oracle[relationship][0]).sort();
    const table = {
      name: "T",
      columns: types.map((type, index) => ({ name: `C${index}`, output: false, type })),
      rows: rows.map((row) =>
        row.map((cell, index) =>
          cell ? [cell[0], ...operands(cell).map(spellings[types[index]])].join(" ") : "",
        ),
      ),
    };
    const find = new Lookups(table).finder(table.columns);
    const [inputs, winners] = [inputColumns(table), new Set()];
    const questions = types.reduce(
      (all) => all.flatMap((some) => ranks.map((rank) => [...some, rank])),
      [[]],
    );
    for (const asked of questions) {
      const expected = rows.findIndex((row) =>
        row.every((cell, index) => !cell || oracle[cell[0]][1](asked[index], operands(cell))),
      );
      const values = asked.map((rank, index) =>
        readValue(spellings[types[index]](rank), types[index]),
      );
      winners.add(expected);
      const scanned = scan(table, inputs, values);
      if (scanned !== (expected < 0 ? rows.length : expected))
        expect([asked, scanned]).toEqual([asked, expected]);
      if (expected >= 0 && find(values) !== expected)
        expect([asked, find(values)]).toEqual([asked, expected]);
      if (expected < 0 && asked[0] === 4)
        expect(() => find(values)).toThrow("No row of T matches C0");
    }
    expect(reachOf(indexTable(table)).unreachable.map(({ row }) => row)).toEqual(
      [...rows.keys()].filter((row) => !winners.has(row)),
    );
  };
  fc.assert(fc.property(tables, agrees), { seed: 14, numRuns: 80 });
});

test("a large table answers at once, and is indexed between look-ups", () => {
  const size = 20_000;
  const lowOf = (row) => ((row * 7919) % size) * 10;
  const table = {
    ...tableOf("T", "AMOUNT|>OUT", "1|1"),
    rows: Array.from({ length: size }, (_, row) => [`RANGE ${lowOf(row)} ${lowOf(row) + 8}`, "1"]),
  };
  const waiting = [];
  const find = new Lookups(table, (work) => waiting.push(work)).finder([table.columns[0]]);
  const rowOf = (amount) => find([readValue(String(amount), "number")]);
  expect([rowOf(lowOf(3)), rowOf(lowOf(50) + 8), waiting.length]).toEqual([3, 50, 1]);
  while (waiting.length > 0) waiting.pop()();
  expect(table.rows.findIndex((_, row) => rowOf(lowOf(row) + 4) !== row)).toBe(-1);
  expect(() => rowOf(9)).toThrow("No row");
  expect(waiting).toEqual([]);
});

test("a table too intricate to search for hidden rows says so", () => {
  // The last row is hidden, but only by all the 10,000 above it together.
  const rows = Array.from({ length: 10_000 }, (_, row) => `${row}|1`);
  const values = rows.map((_, row) => row).join(" ");
  expect(tableProblems(tableOf("T", "IN|>OUT", ...rows, `VALUES ${values}|2`))).toEqual([
    "10000 IN The table is too intricate to tell whether row 10001 can be reached.",
  ]);
});

test.each([
  [["1", "GT 2.5", "", "RANGE -1 0", "0.5", "*ZEROS"], "number"],
  [["1", "007"], "text"],
  [["1", "'2'"], "text"],
  [["1", "NL"], "text"],
  [["GT 10,000"], "text"],
  [["GE 2011/04/25", "2012-1-1"], "date"],
  [["RANGE 9:00 17:00"], "time"],
  [[""], "text"],
])("%j is %s", (column, type) => expect(inferType(column, false)).toBe(type));

test("a later file keeps the types, and a misfit is refused by its row", () => {
  const rows = [["7", "x"]];
  const columns = readHeadings(
    [" code", "> rate"],
    rows,
    tableOf("T", "CODE|>RATE", "007|1").columns,
  );
  expect(tableProblems({ name: "T", columns, rows })).toEqual([
    "0 RATE 'x' is not a number, as its column is.",
  ]);
});

test.each([
  ["T.OUT('NL')", ["IN|>OUT", "NL|1", "|2"], "1"],
  ["T.OUT('New York')", ["IN|>OUT", "New York|1", "|2"], "1"],
  ["T.OUT('O''BRIEN')", ["IN|>OUT", "O'BRIEN|1", "|2"], "1"],
  ["T.OUT('LE HAVRE')", ["IN|>OUT", "VALUES 'A B', 'LE HAVRE'|1", "|2"], "1"],
  ["T.OUT('')", ["IN|>OUT", "X|0", "''|1", "|2"], "1"],
  ["T.OUT(ULCTR)", ["IN|>OUT", "ar|1", "|2"], "1"],
  ["T.OUT(ULCO)", ["IN|>OUT", "RANGE 1 20|1", "|2"], "1"],
  ["T.OUT(ABMCU)", ["IN|>OUT", "RANGE 4 100|1", "|2"], "1"],
  ["T.OUT(ULAN8)", ["IN|>OUT", "01001|1", "|2"], "1"],
  ["T.OUT(DATE)", ["IN|>OUT", ">=2011-4-1|2011-5-1", "|"], "2011/05/01"],
  ["T.[TAX RATE](1)", ["IN|>TAX RATE", "1|", "2|5"], "0"],
  ["T.OUT(1)", ["IN|>OUT", "1|GT 5"], "GT 5"],
  ["T.OUT()", [">OUT", "5"], "5"],
  [
    "T.OUT(ULCTR, 2.50)",
    ["LAND|SUM|>OUT", "IT|1|1"],
    "Line 1: No row of T matches LAND 'AR', SUM 2.50.",
  ],
])("%s in %j", (expression, lines, value) => {
  expect(valueOf(expression, {}, { within: { ...scope, tables: [tableOf("T", ...lines)] } })).toBe(
    value,
  );
});

test.each([
  [["IN|>OUT", "LE HAVRE|1"], /^0 IN LE HAVRE is read as the relationship LE. .* 'LE HAVRE'/],
  [["IN|>OUT", "Value Pack|1"], /^0 IN Value Pack is read as/],
  [["IN|>OUT", "VALUES AR,UY|1"], /^0 IN AR,UY is taken as one value/],
  [["IN|>OUT", "RANGE ROVER|1"], /^0 IN RANGE takes two values/],
  [["IN|>OUT", "RANGE 5 1|1"], /^0 IN The low end/],
  [["IN|>OUT", "'A' 'B'|1"], /^0 IN A cell with several values/],
  [["IN|>OUT", "LT 5|1", "GE 5|2", "RANGE 1 9|3"], /^2 IN Row 3 is never reached: .* rows 1, 2\./],
  [["IN|>OUT", "1|2|3"], /^0 - This row has more cells/],
  [["IN|in|>OUT"], /^- IN Two columns/],
  [["IN||>OUT"], /Column 2 needs a name/],
  [["IN|OUT"], /needs an output/],
  [[Array.from({ length: 33 }, (_, index) => `>C${index}`).join("|")], /at most 32 columns/],
])("%j draws %s", (lines, said) => {
  expect(tableProblems(tableOf("T", ...lines))).toEqual([expect.stringMatching(said)]);
});

test("a table has at most 100,000 rows", () => {
  const table = { ...tableOf("T", "IN|>OUT"), rows: Array(100_001).fill(["A", "B"]) };
  expect(checkTable(table).map(({ text }) => text)).toEqual([
    "A decision table has at most 100,000 rows.",
  ]);
});
