import { join } from "node:path";
import { expect, test } from "vitest";
import { readRpgOutline } from "../../../src/compile/rpg/outline.ts";
import { problemsOf } from "../../support/environment.ts";
import {
  brief,
  entryList,
  outlineOfFirst,
  rpgFixtures,
  spec,
  warningsOf,
} from "../../support/rpg.ts";

const { a, c, c3, d, f, i, i3, p } = spec;
const fixture = (name) => readRpgOutline(join(rpgFixtures, name));
const parameters = (lines, others = {}) =>
  brief(outlineOfFirst({ "P.rpgle": lines, ...others }).parameters);
const table = [
  a({ kind: "R", name: "REC" }),
  a({ name: "CUID", length: 5, type: "S", decimals: 0 }),
  a({ name: "CUNAME", length: 30, keywords: "ALIAS(FULL_NAME)" }),
];

test("a PARM takes its type from a file, LIKE, a nested copy member, *LIKE DEFINE or a calculation", () => {
  const outline = fixture("QRPGLESRC/X550301-Credit_check.rpgle");
  expect(brief(outline.parameters)).toEqual([
    "RPAN8 P 8",
    "LIMIT P 15,2",
    "RATING A 2",
    "DAYS S 3",
    "OWED P 17,2",
    "COUNT P 5",
    "REPLY A 1",
  ]);
  expect(outline).toMatchObject({ copies: ["CREDITH", "AMOUNTS"], warnings: [] });
  expect(outline.read).toHaveLength(6);
});

test("RPG III has an entry list, events, variables and screen fields", () => {
  const outline = fixture("JDESRC/P554105-Voucher_entry.rpg");
  expect(brief(outline.parameters)).toEqual(["RPDOC P 8", "PSAN8 P 8", "$DATE S 6", "#MODE A 1"]);
  expect(outline.copies).toEqual(["D98XBASE", "C00EVEXIT", "C00EVBUPD", "C98XBASE"]);
  expect(brief(outline.variables)).toEqual(
    expect.arrayContaining(["@MK A 4 x64", "$LIMIT P 15,2", "X98DS DS 18", "AP01 P 15,2"]),
  );
  expect(brief(outline.fields.filter(({ name }) => name.startsWith("VD")))).toEqual([
    "VDAN8 S 8",
    "VDALPH A 30",
    "VDMCU A 12",
    "VDTERM S 3",
  ]);
});

test("MAIN's interface is the entry list, and another procedure's is not", () => {
  expect(brief(fixture("QRPGLESRC/X550302-Supplier_note.sqlrpgle").parameters)).toEqual([
    "SUPPLIER S 8",
    "NOTE A 200",
    "LIMIT P 15,2 optional",
  ]);
  expect(
    parameters([
      "**free",
      "ctl-opt nomain;",
      "dcl-proc go;",
      "dcl-pi *n; x ind; end-pi;",
      "end-proc;",
    ]),
  ).toEqual([]);
});

test("a fixed-form interface is read past prototypes, long names and continued keywords", () => {
  const lines = [
    d({ name: "Other", kind: "PR", keywords: "EXTPGM('OTHER')" }),
    d({ name: " notMine", length: 9 }),
    d({ kind: "PI" }),
    "     D aVeryLongParam...",
    "     D    eterName...",
    d({ length: 7, decimals: 2 }),
    d({ name: " count", length: 10, type: "I", decimals: 0, keywords: "CONST" }),
    "     D* A comment between a line and its continuation",
    d({ keywords: "OPTIONS(*OMIT:" }),
    d({ keywords: "*NOPASS)" }),
    p({ name: "Inner", kind: "B" }),
    d({ kind: "PI" }),
    d({ name: " local", length: 1 }),
    p({ kind: "E" }),
  ];
  expect(parameters(lines)).toEqual(["AVERYLONGPARAMETERNAME P 7,2", "COUNT I 10 optional"]);
});

test.each([
  ["char(10)", "A 10"],
  ["varchar(SIZE)", "A 12"],
  ["zoned(7:2)", "S 7,2"],
  ["packed(9)", "P 9"],
  ["bindec(4)", "B 4"],
  ["uns(5)", "U 5"],
  ["float(8)", "F 8"],
  ["ind", "N 1"],
  ["date", "D 10"],
  ["date(*mdy)", "D 8"],
  ["time", "T 8"],
  ["timestamp", "Z 26"],
  ["timestamp(3)", "Z 23"],
  ["pointer", "* 16"],
  ["ucs2(5)", "C 5"],
  ["like(base : +2)", "P 9,2"],
  ["like(shape)", "A 7"],
  ["likeds(shape)", "DS 7"],
  ["like(shape.b)", "P 5"],
  ["char(%size(base))", "A 4"],
  ["char(%len(base))", "A 7"],
  ["char(2) dim(SIZE)", "A 2 x12"],
  ["like(answer)", "I 10"],
])("free form %s is %s", (type, expected) => {
  const lines = [
    "**FREE",
    `dcl-pi *n; value ${type}; end-pi;`,
    "dcl-c SIZE const(12);",
    "dcl-s base packed(7:2);",
    "dcl-pr answer int(10) end-pr;",
    "dcl-ds shape qualified; a char(4); b packed(5); end-ds;",
  ];
  expect(parameters(lines)).toEqual([`VALUE ${expected}`]);
});

test("semicolons and slashes in literals, comments and SQL end no statement", () => {
  const lines = [
    "**FREE",
    "dcl-c URL 'http://a; dcl-s +",
    "   wrong ind;';",
    "exec sql set option commit = *none -- it's off",
    ";",
    "dcl-pi *n; // dcl-s no ind;",
    "  dcl-parm select char(1);",
    "  long...",
    "    Name char(2);",
    "end-pi;",
  ];
  expect(brief(outlineOfFirst({ "P.rpgle": lines }).variables)).toEqual([
    "SELECT A 1",
    "LONGNAME A 2",
  ]);
});

test("only the PARMs straight after *ENTRY count, and an expression defines no field", () => {
  const lines = [
    c({ one: "OTHER", op: "PLIST" }),
    c({ op: "PARM", result: "A", length: 1 }),
    ...entryList("A"),
    c({ op: "CALL", two: "'X'" }),
    c({ op: "PARM", result: "B", length: 2 }),
    c({ op: "EVAL", two: "A = B +", result: "C    +", length: 12 }),
  ];
  expect(parameters(lines)).toEqual(["A A 1"]);
  expect(brief(outlineOfFirst({ "P.rpgle": lines }).variables)).toEqual(["A A 1", "B A 2"]);
});

test("a subfield's length comes from its positions, and a number in a structure is zoned", () => {
  const lines = [
    d({ name: "Area", kind: "DS" }),
    d({ name: " Z", from: 1, length: 4, decimals: 1 }),
    d({ name: " K", from: 5, length: 8, type: "P", decimals: 0 }),
    d({ name: " N", from: 9, length: 12, type: "B", decimals: 0 }),
    d({ name: " Both" }),
    d({ name: "  One", length: 2, keywords: "OVERLAY(Both)" }),
    d({ name: "  Two", length: 3, keywords: "OVERLAY(Both:*NEXT)" }),
    d({ external: " S", kind: "DS" }),
    d({ name: " Pgm", from: "*PROC  " }),
    ...entryList("Z", "K", "N", "Both", "Area", "Pgm"),
  ];
  expect(parameters(lines)).toEqual([
    "Z S 4,1",
    "K P 7",
    "N B 9",
    "BOTH A 5",
    "AREA DS 17",
    "PGM A 10",
  ]);
});

test("a zoned file field is packed in the program, unless a data structure holds it", () => {
  const file = f({ name: "CUST", use: "IF", format: "E", device: "DISK" });
  const others = { "CUST.pf": table };
  expect(parameters([file, ...entryList("CUID")], others)).toEqual(["CUID P 5"]);
  expect(
    parameters(
      [file, d({ name: "CUST", external: "E", kind: "DS" }), ...entryList("CUID")],
      others,
    ),
  ).toEqual(["CUID S 5"]);
});

test("file fields are known by the names that PREFIX, ALIAS, EXTFLD and input specifications give", () => {
  const fields = (...lines) =>
    outlineOfFirst({ "P.rpgle": lines, "CUST.pf": table }).fields.map(({ name }) => name);
  expect(fields("       dcl-f cust prefix(x_ : 2);")).toEqual(["X_ID", "X_NAME"]);
  expect(fields("       dcl-f other extdesc('LIB/CUST') alias;")).toEqual(["CUID", "FULL_NAME"]);
  expect(fields("       dcl-f cust disk(80);")).toEqual([]);
  expect(
    fields("       dcl-f cust;", i({ format: "REC" }), i({ external: "CUID", name: "NUMBER" })),
  ).toEqual(["NUMBER", "CUNAME"]);
  const lines = [
    "**free",
    "dcl-f cust rename(rec : r2);",
    "dcl-ds row likerec(r2);",
    "dcl-ds *n extname('CUST') prefix(p);",
    "id extfld('CUID');",
    "end-ds;",
  ];
  expect(brief(outlineOfFirst({ "P.rpgle": lines, "CUST.pf": table }).variables)).toEqual([
    "ROW DS 35",
    "ROW.CUID S 5",
    "ROW.CUNAME A 30",
    "ID S 5",
    "PCUNAME A 30",
  ]);
});

test("a structure of a display's input has only its input fields, and no known length", () => {
  const display = [
    a({ kind: "R", name: "REC" }),
    ...[..."IOBH"].map((use) => a({ name: use, length: 1, use })),
  ];
  const outline = outlineOfFirst({
    "P.rpgle": ["**free", "dcl-ds d extname('V' : *input) end-ds;"],
    "V.dspf": display,
  });
  expect(brief(outline.variables)).toEqual(["D DS ?", "I A 1", "B A 1", "H A 1"]);
  expect(warningsOf(outline)).toEqual(["The length of D cannot be read."]);
});

test("an empty file is refused, not taken for a program with no parameters", () => {
  expect(problemsOf(() => parameters(["", ""]))).toMatchObject([{ number: 4526 }]);
});

test("RPG III reads an external structure and a program-described field", () => {
  const lines = [
    i3({ format: "CARDS", kind: "" }),
    i3({ from: 1, to: 4, decimals: 0, name: "YEAR" }),
    i3({ format: "ROW", kind: "E DS", external: "CUST" }),
    c3({ one: "*ENTRY", op: "PLIST" }),
    ...["YEAR", "ROW", "CUID"].map((result) => c3({ op: "PARM", result })),
  ];
  expect(parameters(lines, { "CUST.pf": table })).toEqual(["YEAR P 4", "ROW DS 35", "CUID S 5"]);
});

test("what cannot be known is null, with a warning that names what is missing and where", () => {
  const outline = outlineOfFirst({
    "P.rpgle": [
      f({ name: "GONE", use: "IF", format: "E", device: "DISK" }),
      "      /COPY LOST",
      ...entryList("WHAT"),
    ],
  });
  expect(outline.parameters).toEqual([
    { name: "WHAT", type: null, length: null, decimals: null, optional: false },
  ]);
  expect(outline.warnings).toMatchObject([
    { text: "Copy member LOST was not found.", line: 2, column: 13 },
    { text: "The DDS of file GONE was not found.", line: 1, column: 7 },
    { text: "No definition of WHAT was found.", line: 4, column: 50 },
  ]);
});

test("a data structure parameter is reported as unsupported for mapping", () => {
  const outline = fixture("QRPGLESRC/X550303-Post_voucher.rpgle");
  expect(brief(outline.parameters)).toEqual(["VOUCHER DS 43"]);
  expect(warningsOf(outline)).toEqual([
    "Parameter VOUCHER is a data structure: unsupported for mapping.",
  ]);
});

test("a cycle of LIKE is reported, and a long chain ends at a limit", () => {
  const cycle = outlineOfFirst({ "P.rpgle": ["**free", "dcl-s a like(b);", "dcl-s b like(a);"] });
  expect(brief(cycle.variables)).toEqual(["A ? ?", "B ? ?"]);
  expect(warningsOf(cycle)).toEqual(["Definitions refer to each other in a cycle: A > B > A."]);
  const chain = Array.from({ length: 5000 }, (_, index) => `dcl-s v${index} like(v${index + 1});`);
  expect(outlineOfFirst({ "P.rpgle": ["**free", ...chain] }).warnings[0].number).toBe(4516);
});

test("DDS is refused as a program", () => {
  expect(problemsOf(() => fixture("QDDSSRC/F550411-Vouchers.pf"))).toMatchObject([
    { number: 4501 },
  ]);
});
