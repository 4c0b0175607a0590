// Every fenced block of the README and the manual is run by a test of some suite, or is listed here.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { isCommand } from "../../src/cli/command-table.ts";
import { commonFlags, dashed, loadCommand } from "../../src/cli/command.ts";
import { blocksOf, examples, pages, textOf } from "../support/manual.ts";

const notRun = [
  ["operations.md", "ORDERS Orders", "a picture of a screen"],
  ["performance.md", "npm run bench", "the benchmark needs an idle machine"],
  ["ssh.md", "sudo useradd", "it needs root, and adds an account"],
  ["ssh.md", "sudo -iu p98x", "it needs that account"],
];

const call = /\bexamples?\(\s*("[^"]+\.md"),\s*("(?:[^"\\]|\\.)*"),?\s*\)/g;
const run = readdirSync("test", { recursive: true })
  .filter((file) => /\.tsx?$/.test(file))
  .flatMap((file) => [...readFileSync(join("test", file), "utf8").matchAll(call)])
  .map(([, page, part]) => [JSON.parse(page), JSON.parse(part)]);

const placesOf = (list) =>
  list.flatMap(([page, part]) => examples(page, part)).map(({ place }) => place);

test("no block is left out", () => {
  const known = placesOf([...run, ...notRun]);
  const all = pages.flatMap(blocksOf).map(({ place }) => place);
  expect(all.filter((place) => !known.includes(place))).toEqual([]);
});

test("each block that a test asks for is there, and each excuse is for one block", () => {
  expect(run.filter(([page, part]) => examples(page, part).length === 0)).toEqual([]);
  expect(notRun.filter(([page, part]) => examples(page, part).length !== 1)).toEqual([]);
});

test("a command in running text exists, and has the flags that it is given", async () => {
  const mentions = pages.flatMap((page) => [
    ...textOf(page).matchAll(/`p98x\s+([a-z][\w-]*)([^`]*)`/g),
  ]);
  const wrong = [];
  for (const [whole, name, rest] of mentions) {
    const flags = isCommand(name) && { ...commonFlags, ...(await loadCommand(name)).flags };
    const known = Object.keys(flags).map((flag) => `--${dashed(flag)}`);
    if (!flags || rest.match(/--[\w-]+/g)?.some((flag) => !known.includes(flag))) wrong.push(whole);
  }
  expect([mentions.length > 50, wrong]).toEqual([true, []]);
});
