// Members as they come off an IBM i in a binary transfer.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { splitLines } from "../../../src/compile/rpg/lines.ts";
import { Sources } from "../../../src/compile/rpg/sources.ts";
import { brief, outlineOfFirst, rpgFixtures } from "../../support/rpg.ts";

const ebcdic = (input) => execFileSync("iconv", ["-f", "UTF-8", "-t", "IBM037"], { input });
const prefix = (index) => `${String(index * 100).padStart(6, "0")}110425`;
const fixed = (lines, length) => lines.map((line) => line.padEnd(length)).join("");

const forms = {
  "U+0085 line ends": (lines) => lines.join("\x85"),
  "those line ends in Latin-1": (lines) => Buffer.from(lines.join("\x85"), "latin1"),
  "records of 100": (lines) => fixed(lines, 100),
  "records of 112 with a prefix": (lines) =>
    fixed(
      lines.map((line, at) => prefix(at) + line),
      112,
    ),
  "records of 117": (lines) => `${fixed(lines, 117)}\n`,
  "EBCDIC records": (lines) => ebcdic(fixed(lines, 100)),
  "EBCDIC lines": (lines) => ebcdic(lines.join("\x85")),
};

const members = [
  "JDESRC/P554105-Voucher_entry.rpg",
  "QRPGLESRC/X550301-Credit_check.rpgle",
  "QRPGLESRC/X550302-Supplier_note.sqlrpgle",
  "QDDSSRC/F550411-Vouchers.pf",
];

test.each(Object.entries(forms))("a member with %s is read as its text is", (_, convert) => {
  for (const member of members) {
    const text = readFileSync(`${rpgFixtures}/${member}`, "utf8");
    const read = (content) => {
      const options = { include: [rpgFixtures], sources: new Sources("IBM037") };
      const { parameters, variables, fields } = outlineOfFirst({ [member]: content }, options);
      return brief([...parameters, ...variables, ...fields]);
    };
    expect(read(text).length).toBeGreaterThan(1);
    expect(read(convert(text.trimEnd().split("\n"))), member).toEqual(read(text));
  }
});

test.each([
  ["only comments", "     C* Nothing here.\n"],
  ["its line ends lost", `     F* A comment.${"     C           *ENTRY    PLIST".repeat(3)}`],
])("a member with %s is an error, not a program without parameters", (_, text) => {
  expect(() => outlineOfFirst({ "P.rpg": text })).toThrow("(7706)");
});

test.each(members)("the records of %s are found however few there are", (member) => {
  const all = readFileSync(`${rpgFixtures}/${member}`, "utf8").trimEnd().split("\n");
  for (const length of [80, 92, 100, 112, 132]) {
    for (let count = 4; count <= all.length; count++) {
      const lines = all.slice(0, count).map((line) => line.slice(0, length).trimEnd());
      const found = splitLines(fixed(lines, length)).map((line) => line.trimEnd());
      expect(found, `${count} records of ${length}`).toEqual(lines);
    }
  }
});
