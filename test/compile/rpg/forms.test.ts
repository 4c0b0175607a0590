import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { readRpgOutline } from "../../../src/compile/rpg/outline.ts";
import { Sources } from "../../../src/compile/rpg/sources.ts";
import {
  brief,
  copyOfFixtures,
  entryList,
  folderOf,
  outlineOfFirst,
  rpgFixtures,
  spec,
} from "../../support/rpg.ts";

const files = readdirSync(rpgFixtures, { recursive: true }).filter((name) => name.includes("."));
const programs = files.filter((name) => /^(JDESRC|QRPGLESRC)/.test(name));

const eachLine = (change) => (text) =>
  text
    .split("\n")
    .map((line, index) => (line ? change(line, index) : line))
    .join("\n");
const ifFixed = (change) => (text) => (text.startsWith("**FREE") ? text : change(text));
const tabs = (width) =>
  eachLine((line) =>
    line.replace(new RegExp(`.{${width}}`, "g"), (cell) => cell.replace(/ {2,}$/, "\t")),
  );

const forms = {
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "a byte order mark": (text) => `\ufeff${text}`,
  "UTF-16": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "a final Ctrl-Z": (text) => `${text.trimEnd()}\x1a`,
  "a zero byte in a comment": ifFixed((text) => `      *%%RI 00000\0\n${text}`),
  "tabs of 8": tabs(8),
  "tabs of 4": tabs(4),
  "lower case": (text) => text.toLowerCase(),
  "marks in columns 1 to 5": ifFixed(
    eachLine((line, index) => `${index % 2 ? "A001 " : "00120"}${line.slice(5)}`),
  ),
  "text past column 80": ifFixed(eachLine((line) => `${line.padEnd(80)}Changed; it's 12`)),
  "colour bytes": ifFixed((text) =>
    Buffer.from(eachLine((line) => `    \x82${line.slice(5)}`.padEnd(79) + "\x80")(text), "latin1"),
  ),
  "a sequence and date prefix": eachLine(
    (line, index) => `${String(index * 100).padStart(6, "0")}110425${line}`,
  ),
};

test.each(Object.keys(forms))("the fixtures read the same with %s", (form) => {
  const folder = copyOfFixtures();
  for (const file of files)
    writeFileSync(join(folder, file), forms[form](readFileSync(join(folder, file), "utf8")));
  const summary = (top, name) => {
    const { parameters, copies, variables, fields, warnings } = readRpgOutline(join(top, name));
    return [brief(parameters), copies, brief(variables), brief(fields), warnings.length];
  };
  expect(programs).toHaveLength(4);
  for (const name of programs) expect(summary(folder, name)).toEqual(summary(rpgFixtures, name));
});

test.each(["utf8", "latin1"])("names may hold $ # @ £ § in %s", (encoding) => {
  const lines = [
    spec.d({ name: "£a§$#@", kind: "S", length: 3 }),
    "       dcl-s §b£ like(£a§$#@);",
    ...entryList("£A§$#@", "§B£"),
  ];
  expect(
    brief(outlineOfFirst({ "P.rpgle": Buffer.from(lines.join("\n"), encoding) }).parameters),
  ).toEqual(["£A§$#@ A 3", "§B£ A 3"]);
});

test.each(["**", "** Messages", "**CTDATA TEXTS"])(
  "compile-time data after %s is not source",
  (start) => {
    const lines = [
      spec.d({ name: "Real", kind: "S", length: 1 }),
      start,
      spec.d({ name: "Data", kind: "S", length: 1 }),
      "      /COPY NO",
    ];
    expect(outlineOfFirst({ "P.rpgle": lines })).toMatchObject({
      variables: [{ name: "REAL" }],
      copies: [],
    });
  },
);

test("the text says what the language is, whatever the extension", () => {
  const languageOf = (name, text) =>
    new Sources().read(join(folderOf({ [name]: text }), name)).language;
  const fixture = (name) => readFileSync(join(rpgFixtures, name));
  expect(languageOf("P.rpgle", fixture("JDESRC/P554105-Voucher_entry.rpg"))).toBe("rpg3");
  expect(languageOf("P.dspf", fixture("QRPGLESRC/X550301-Credit_check.rpgle"))).toBe("rpg4");
  expect(languageOf("P.rpg", fixture("QDDSSRC/F550411-Vouchers.pf"))).toBe("dds");
  expect(languageOf("P", "dcl-s a ind;\na = *on;")).toBe("free");
  expect(
    languageOf("P.txt", "             PGM        PARM(&A)\n             ENDPGM"),
  ).toBeUndefined();
  expect(languageOf("P.rpgle", "Remember to fetch this member.")).toBeUndefined();
});
