import { join } from "node:path";
import { expect, test } from "vitest";
import { outlineOf } from "../../../src/compile/rpg/outline.ts";
import { Sources } from "../../../src/compile/rpg/sources.ts";
import {
  brief,
  folderOf,
  outlineOfFirst,
  rpgFixtures,
  spec,
  warningsOf,
} from "../../support/rpg.ts";

const { a } = spec;
const fixture = (name) => outlineOf(new Sources().read(join(rpgFixtures, "QDDSSRC", name))).fields;
const record = (keywords = "") => a({ kind: "R", name: "REC", keywords });
const fields = (files) => brief(outlineOfFirst(files).fields);
const base = [
  record(),
  a({ name: "CODE", length: 6 }),
  a({ name: "YEAR", length: 4, type: "S", decimals: 0 }),
  a({ name: "PRICE", length: 9, decimals: 2 }),
];

test("a number with no type is packed in a table, and zoned on a display or a printer", () => {
  expect(brief(fixture("F550411-Vouchers.pf"))).toEqual([
    "RPDOC P 8",
    "RPAN8 S 8",
    "RPAG P 15,2",
    "RPMCU A 12",
    "RPDUE L 10",
  ]);
  expect(brief(fixture("R554105-Voucher_list.prtf"))).toEqual(["RRDOC S 8", "RRAG S 15,2"]);
  expect(
    fields({
      "V.txt": [record(), a({ name: "N", length: 3, decimals: 0, use: "B", row: 1, column: 2 })],
    }),
  ).toEqual(["N S 3"]);
});

test("references are followed over several hops, and a repeated name is one field", () => {
  const found = fixture("V554105-Voucher_entry.dspf");
  expect(found.filter(({ name }) => name === "VDAN8")).toEqual([
    {
      file: "V554105",
      name: "VDAN8",
      type: "S",
      length: 8,
      decimals: 0,
      description: "Address number",
    },
  ]);
  expect(found.find(({ name }) => name === "VDALPH").description).toBe(
    "The name that is printed on cheques",
  );
});

test("a reference may change the length, the decimals or the type", () => {
  const lines = [
    a({ keywords: "REF(LIB/BASE REC)" }),
    record(),
    a({ name: "CODE", ref: "R" }),
    a({ name: "WIDER", ref: "R", length: "+3", decimals: "+1", keywords: "REFFLD(PRI-" }),
    a({ keywords: "CE)" }),
    a({ name: "ZONED", ref: "R", type: "S", keywords: "REFFLD(WIDER *SRC)" }),
    a({ name: "SHORT", ref: "R", length: 2, keywords: "REFFLD(REC/CODE +" }),
    a({ keywords: "      *LIBL/BASE)" }),
  ];
  expect(fields({ "F.pf": lines, "BASE.pf": base })).toEqual([
    "CODE A 6",
    "WIDER P 12,3",
    "ZONED S 12,3",
    "SHORT A 2",
  ]);
});

test("a display's keyboard shifts are not types, and its constants are not fields", () => {
  const field = (name, type, decimals = "") => a({ name, length: 4, type, decimals, use: "B" });
  const lines = [
    record("OVERLAY"),
    field("Y", "Y", 0),
    field("D", "D", 0),
    field("DA", "D"),
    field("X", "X"),
    a({ name: "WHEN", type: "L", keywords: "DATFMT(*MDY)" }),
    a({ row: 1, column: 2, keywords: "'REFFLD(X)' TEXT('Not mine')" }),
    a({ name: "KEY", keywords: "SFLMSGKEY" }),
  ];
  const outline = outlineOfFirst({ "V.dspf": lines });
  expect(brief(outline.fields)).toEqual([
    "Y S 4",
    "D S 4",
    "DA A 4",
    "X A 4",
    "WHEN L 8",
    "KEY A 4",
  ]);
  expect(outline.fields.filter(({ description }) => description)).toEqual([]);
});

test("a logical file inherits its fields, or picks, renames, cuts and joins them", () => {
  expect(brief(fixture("F550411A-Vouchers_by_supplier.lf"))).toEqual(
    brief(fixture("F550411-Vouchers.pf")),
  );
  const lines = [
    record("JFILE(BASE MORE)"),
    a({ kind: "J", keywords: "JOIN(1 2) JFLD(CODE CODE)" }),
    a({ name: "CODE", keywords: "JREF(2)" }),
    a({ name: "COST", keywords: "RENAME(PRICE)" }),
    a({ name: "TAIL", use: "I", keywords: "SST(CODE 3) JREF(BASE)" }),
    a({ name: "BOTH", keywords: "CONCAT(CODE YEAR)" }),
    a({ kind: "K", name: "CODE" }),
    a({ kind: "S", name: "COST", keywords: "COMP(GT 0)" }),
    a({ name: "YEAR", keywords: "COMP(GT 0)" }),
  ];
  expect(
    fields({
      "J.lf": lines,
      "BASE.pf": base,
      "MORE.pf": [record(), a({ name: "CODE", length: 8 })],
    }),
  ).toEqual(["CODE A 8", "COST P 9,2", "TAIL A 4", "BOTH A 10"]);
});

test("FORMAT shares another file's fields", () => {
  expect(fields({ "F.pf": [record("FORMAT(BASE)")], "BASE.pf": base })).toEqual([
    "CODE A 6",
    "YEAR S 4",
    "PRICE P 9,2",
  ]);
});

test("a missing file, a missing field and a cycle leave null, and say so", () => {
  const refers = (name, to) => a({ name, ref: "R", keywords: `REFFLD(${to})` });
  const outline = outlineOfFirst({
    "F.pf": [record(), refers("A", "X GONE"), refers("B", "NONE BASE"), refers("C", "D G")],
    "G.pf": [record(), refers("D", "C F")],
    "BASE.pf": base,
  });
  expect(brief(outline.fields)).toEqual(["A ? ?", "B ? ?", "C ? ?"]);
  expect(warningsOf(outline)).toEqual([
    "The DDS of file GONE was not found.",
    "Field NONE was not found in BASE.",
    "Definitions refer to each other in a cycle: F/C > G/D > F/C.",
  ]);
});

test("members that share their sources each get the fields, warnings and files read", () => {
  const program = ["**free", "dcl-ds d extname('F') end-ds;"];
  const folder = folderOf({
    "F.pf": [
      record(),
      a({ name: "CODE", ref: "R", keywords: "REFFLD(CODE BASE)" }),
      a({ name: "X", ref: "R" }),
    ],
    "BASE.pf": base,
    "P.rpgle": program,
    "Q.rpgle": program,
  });
  const sources = new Sources();
  const [, ...outlines] = ["F.pf", "P.rpgle", "Q.rpgle"].map((name) =>
    outlineOf(new Sources().read(join(folder, name)), { sources }),
  );
  for (const { variables, warnings, read } of outlines) {
    expect([brief(variables), warnings.length, read.length]).toEqual([
      ["D DS ?", "CODE A 6", "X ? ?"],
      1,
      3,
    ]);
  }
});

test("the letter in column 6 is only documentation", () => {
  const lettered = (line) => `     C${line.slice(6)}`;
  const lines = [
    record(),
    ...[a({ name: "CODE", length: 6 }), a({ keywords: "ALWNULL" })].map(lettered),
  ];
  expect(fields({ "F.txt": lines })).toEqual(["CODE A 6"]);
});
