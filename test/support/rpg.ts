import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { outlineOf } from "../../src/compile/rpg/outline.ts";
import { Sources } from "../../src/compile/rpg/sources.ts";
import { scratchFolder } from "./environment.ts";

export const rpgFixtures = fileURLToPath(new URL("../../fixtures/rpg", import.meta.url));

/** A new folder that holds these files. A file is text, bytes or a list of lines. */
export function folderOf(files, folder = scratchFolder()) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), Array.isArray(content) ? content.join("\n") : content);
  }
  return folder;
}

/** A copy of the fixtures that a test may change. */
export function copyOfFixtures() {
  const folder = scratchFolder();
  cpSync(rpgFixtures, folder, { recursive: true });
  return folder;
}

/** The outline of the first of these files. */
export function outlineOfFirst(files, options = {}) {
  return outlineOf(
    (options.sources ?? new Sources()).read(join(folderOf(files), Object.keys(files)[0])),
    options,
  );
}

/** Items as `NAME P 15,2`. */
export const brief = (items) =>
  items.map(({ name, type, length, decimals, optional, dimension }) =>
    [
      name,
      type ?? "?",
      `${length ?? "?"}${decimals ? `,${decimals}` : ""}`,
      dimension && `x${dimension}`,
      optional && "optional",
    ]
      .filter(Boolean)
      .join(" "),
  );

export const warningsOf = (outline) => outline.warnings.map(({ text }) => text);

/** Makes the lines of one form from each entry's first column, or its last if it is negative. */
const form = (letter, places) => (entries) => {
  const cells = [...`     ${letter}`.padEnd(100)];
  for (const [name, value] of Object.entries(entries)) {
    const text = String(value);
    const start = places[name] < 0 ? -places[name] - text.length : places[name] - 1;
    cells.splice(start, text.length, ...text);
  }
  return cells.join("").trimEnd();
};

export const spec = {
  a: form("A", {
    kind: 17,
    name: 19,
    ref: 29,
    length: -34,
    type: 35,
    decimals: -37,
    use: 38,
    row: -41,
    column: -44,
    keywords: 45,
  }),
  f: form("F", { name: 7, use: 17, format: 22, device: 36, keywords: 44 }),
  d: form("D", {
    name: 7,
    external: 22,
    kind: 24,
    from: -32,
    length: -39,
    type: 40,
    decimals: -42,
    keywords: 44,
  }),
  p: form("P", { name: 7, kind: 24 }),
  i: form("I", { format: 7, external: 21, type: 36, from: -41, to: -46, decimals: -48, name: 49 }),
  c: form("C", { one: 12, op: 26, two: 36, result: 50, length: -68, decimals: -70 }),
  c3: form("C", { one: 18, op: 28, two: 33, result: 43, length: -51, decimals: 52 }),
  i3: form("I", {
    format: 7,
    kind: 17,
    external: 21,
    type: 43,
    from: -47,
    to: -51,
    decimals: 52,
    name: 53,
  }),
};

export const entryList = (...names) => [
  spec.c({ one: "*ENTRY", op: "PLIST" }),
  ...names.map((result) => spec.c({ op: "PARM", result })),
];
