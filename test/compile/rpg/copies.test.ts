import { expect, test } from "vitest";
import { brief, folderOf, outlineOfFirst, warningsOf } from "../../support/rpg.ts";

const declares = (name) => ["**FREE", `dcl-s ${name} ind;`];
const names = (outline) => outline.variables.map(({ name }) => name);

test.each([
  "      /COPY DEFS",
  "     D/copy qcpysrc,defs        A comment",
  "AB01 C/COPY MYLIB/QCPYSRC,DEFS",
  "      /COPY *LIBL/QCPYSRC,DEFS",
  "      /COPY QCPYSRC.MYLIB,DEFS",
  "         /include qcpysrc/defs.rpgleinc",
  "      /INCLUDE '../QCPYSRC/Defs-Shared names.TXT'",
  '      /include "/home/build/qcpysrc/defs.rpgle"',
  "      /COPY /QSYS.LIB/MYLIB.LIB/QCPYSRC.FILE/DEFS.MBR",
  "       exec sql include defs;",
])("%s finds the member in a sibling folder", (directive) => {
  const outline = outlineOfFirst({
    "QRPGLESRC/P.rpgle": [directive, "       *inlr = *on;"],
    "QCPYSRC/Defs-Shared names.TXT": declares("found"),
  });
  expect(outline).toMatchObject({ copies: ["DEFS"], warnings: [] });
  expect(names(outline)).toEqual(["FOUND"]);
});

test("the source file that is named wins over a nearer member, and DDS is never copied", () => {
  const outline = outlineOfFirst({
    "A/P.rpgle": ["**free", "/copy C,X", "/copy P", "/copy Y"],
    "A/X.rpgle": declares("near"),
    "C/X.rpgle": declares("named"),
    "C/P.rpgle": declares("header"),
    "A/Y.txt": ["     A          R REC"],
    "C/Y.txt": declares("rpg"),
  });
  expect(names(outline)).toEqual(["NAMED", "HEADER", "RPG"]);
});

test("a member is found at any depth under an include folder, and only then", () => {
  const include = [folderOf({ "deep/er/far.rpgle": declares("far") })];
  const files = { "P.rpgle": ["**free", "/copy FAR"] };
  expect(names(outlineOfFirst(files, { include }))).toEqual(["FAR"]);
  expect(outlineOfFirst(files)).toMatchObject({
    copies: ["FAR"],
    variables: [],
    warnings: [{ number: 4502 }],
  });
});

test("a member of nothing but subfields is found, whatever its extension", () => {
  const lines = ["       dcl-ds whole;", "      /copy PARTS", "       end-ds;"];
  const outline = outlineOfFirst({ "P.rpgle": lines, "PARTS.mbr": "         part char(3);" });
  expect(brief(outline.variables)).toEqual(["WHOLE DS 3", "PART A 3"]);
});

test("a point in a member's name is not taken for an extension", () => {
  const outline = outlineOfFirst({
    "P.rpgle": ["**free", "/copy SRC,H.URL"],
    "H.OTHER.rpgle": declares("no"),
    "H.URL.rpgle": declares("yes"),
  });
  expect([outline.copies, names(outline)]).toEqual([["H.URL"], ["YES"]]);
});

test("/IF chooses the lines, and the copy members, that count", () => {
  const lines = [
    "**free",
    "/define ON",
    "/if not defined(ON)",
    "/copy NEVER",
    "/if defined(ON)",
    "dcl-s a ind;",
    "/else",
    "dcl-s b ind;",
    "/endif",
    "/elseif defined(*V7R1M0)",
    "dcl-s c ind;",
    "/else",
    "dcl-s d ind;",
    "/endif",
    "/undefine ON",
    "/if defined(ON)",
    "dcl-s e ind;",
    "/endif",
    "/eof",
    "dcl-s f ind;",
  ];
  const outline = outlineOfFirst({ "P.rpgle": lines });
  expect([names(outline), outline.copies, outline.warnings]).toEqual([["C"], [], []]);
});

test("an unbalanced /IF is reported", () => {
  expect(warningsOf(outlineOfFirst({ "P.rpgle": ["**free", "/endif", "/if defined(X)"] }))).toEqual(
    ["The /ENDIF on line 2 has no /IF.", "The /IF on line 3 has no /ENDIF."],
  );
});

test("a cycle is reported, but guarded members may include each other", () => {
  const cycle = outlineOfFirst({
    "P.rpgle": ["**free", "/copy A"],
    "A.rpgle": [...declares("a"), "/copy B"],
    "B.rpgle": ["**free", "/copy A"],
  });
  expect(warningsOf(cycle)).toEqual(["Copy members include each other in a cycle: A > B > A."]);
  const guarded = (name, other) => [
    "**free",
    `/if not defined(${name})`,
    `/define ${name}`,
    `/copy ${other}`,
    `dcl-s ${name} ind;`,
    "/endif",
  ];
  const outline = outlineOfFirst({ "A.rpgle": guarded("A", "B"), "B.rpgle": guarded("B", "A") });
  expect([brief(outline.variables), outline.warnings]).toEqual([["B N 1", "A N 1"], []]);
});

test("nesting stops at 32, and members that multiply stop at a limit", () => {
  const chain = (count, copies) =>
    Object.fromEntries(
      Array.from({ length: count }, (_, index) => [
        `M${index}.rpgle`,
        [...declares(`v${index}`), ...Array(copies).fill(`/copy M${index + 1}`)],
      ]),
    );
  const deep = outlineOfFirst(chain(40, 1));
  expect(names(deep).at(-1)).toBe("V32");
  expect(warningsOf(deep)).toEqual(["Copy member M33 was not read: the nesting limit is 32."]);
  expect(outlineOfFirst(chain(30, 3)).warnings.map(({ number }) => number)).toContain(4506);
});
