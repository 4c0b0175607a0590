import { expect, test } from "vitest";
import { suggest } from "../../src/model/suggest.ts";

const known = ["init", "list", "build-parms", "--as", "--json", "--dry-run", "F98X01"];

test.each([
  ["lst", "list"],
  ["lsit", "list"],
  ["build", "build-parms"],
  ["--dry", "--dry-run"],
  ["-json", "--json"],
  ["f98x1", "F98X01"],
])("%s is taken for %s", (word, meant) => {
  expect(suggest(word, known)).toBe(` Did you mean ${meant}?`);
});

test.each(["", "x", "--xy", "restore"])("%j is near nothing", (word) => {
  expect(suggest(word, known)).toBe("");
});
