import { readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { outlineOf } from "../../../src/compile/rpg/outline.ts";
import { Sources } from "../../../src/compile/rpg/sources.ts";
import { problemsOf } from "../../support/environment.ts";
import { copyOfFixtures, folderOf, outlineOfFirst, rpgFixtures } from "../../support/rpg.ts";

const settings = {
  seed: Number(process.env.FUZZ_SEED ?? 98),
  numRuns: Number(process.env.FUZZ_RUNS ?? 150),
};
const files = readdirSync(rpgFixtures, { recursive: true }).filter((name) => name.includes("."));
const textOf = (name) => readFileSync(join(rpgFixtures, name), "utf8");

/** Whatever the text, a read ends, sizes are whole numbers, and each null has a warning with a place. */
function readsSoundly(file) {
  problemsOf(() => {
    const { parameters, variables, fields, warnings } = outlineOf(new Sources().read(file));
    const items = [...parameters, ...variables, ...fields];
    const unsound = (size) => size !== null && !(Number.isSafeInteger(size) && size >= 0);
    expect(items.filter(({ length, decimals }) => unsound(length) || unsound(decimals))).toEqual(
      [],
    );
    const unknown = items.filter(({ type, length, decimals }) =>
      [type, length, decimals].includes(null),
    );
    if (warnings.length === 0) expect(unknown).toEqual([]);
    expect(
      warnings.filter(({ file, line, column }) => !(file && line >= 1 && column >= 1)),
    ).toEqual([]);
  });
}

test("damaged fixtures are read soundly", () => {
  const folder = copyOfFixtures();
  const piece = fc.oneof(
    fc.constantFrom(
      ...files.flatMap((name) => textOf(name).split("\n")).map((line) => `\n${line}\n`),
    ),
    fc.constantFrom("'", "(", ")", ";", "...", "+", "-", "\t", "\n", " ", "R", "9", "*", "/"),
    fc.string({ unit: "binary", maxLength: 4 }),
  );
  const edits = fc.array(fc.tuple(fc.nat(3000), fc.nat(12), piece), { minLength: 1, maxLength: 8 });
  const programs = files.filter((name) => /^(JDESRC|QRPGLESRC)/.test(name));
  fc.assert(
    fc.property(
      fc.constantFrom(...files),
      fc.constantFrom(...programs),
      edits,
      (name, program, changes) => {
        const damaged = changes.reduce(
          (text, [at, cut, put]) =>
            text.slice(0, at % text.length) + put + text.slice((at % text.length) + cut),
          textOf(name),
        );
        writeFileSync(join(folder, name), damaged);
        for (const file of [name, program]) readsSoundly(join(folder, file));
        writeFileSync(join(folder, name), textOf(name));
      },
    ),
    settings,
  );
});

test("declarations that refer to each other at random are read soundly", () => {
  const name = fc.constantFrom("a", "b", "c", "a.b", "b.c.a");
  const keyword = fc
    .tuple(
      fc.constantFrom(
        "like(?)",
        "likeds(?)",
        "char(?)",
        "char(%size(?))",
        "packed(5:?)",
        "dim(%elem(?))",
        "dim(?)",
        "overlay(?)",
        "pos(?)",
        "len(?)",
        "const(?)",
        "char(3)",
        "qualified",
        "likerec(?)",
        "extname(?)",
      ),
      name,
    )
    .map(([form, operand]) => form.replace("?", operand));
  const statement = fc.oneof(
    fc
      .tuple(
        fc.constantFrom("dcl-s", "dcl-ds", "dcl-c", "dcl-pi", "dcl-pr", "dcl-f", "dcl-proc", ""),
        fc.constantFrom("a", "b", "c", "*n"),
        fc.array(keyword, { maxLength: 3 }),
      )
      .map((parts) => `${parts.flat().join(" ")};`),
    fc.constantFrom(
      "end-ds;",
      "end-pi;",
      "end-proc;",
      "ctl-opt main(a);",
      "/copy P",
      "/define X",
      "/undefine X",
    ),
  );
  const file = join(folderOf({}), "P.rpgle");
  fc.assert(
    fc.property(fc.array(statement, { maxLength: 12 }), (lines) => {
      writeFileSync(file, ["**free", ...lines].join("\n"));
      readsSoundly(file);
    }),
    settings,
  );
});

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("\n");

test.each([
  ["one long line of blanks", `**free\n${" ".repeat(500_000)}x;`],
  ["open brackets", `**free\ndcl-s a like${"(".repeat(500_000)};`],
  ["carriage returns", `**free${"\r".repeat(200_000)}x;`],
  ["a statement with no end", `**free\nx;\ndcl-s a\n${many(50_000, () => "name...")}`],
  ["structures that never close", `**free\n${many(20_000, (n) => `dcl-ds d${n};`)}`],
  [
    "structures that double",
    `**free\n${many(40, (n) => `dcl-ds d${n} qualified; a likeds(d${n + 1}); b likeds(d${n + 1}); end-ds;`)}`,
  ],
  ["subfields with no type", `**free\ndcl-ds d;\n${many(20_000, (n) => `s${n};`)}`],
  [
    "endless keywords",
    `     D A               S             10\n${many(50_000, () => `     D${" ".repeat(37)}INZ('x+`)}`,
  ],
])("%s neither hang nor crash the reader", (_, text) => {
  expect(outlineOfFirst({ "P.rpgle": text }).parameters).toEqual([]);
});
