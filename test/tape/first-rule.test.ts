import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { packageFile } from "../../src/store/package-files.ts";
import { p98x } from "../support/command.ts";
import { demoEnvironment } from "../support/demo.ts";
import { ruleText } from "../support/logic.ts";
import { parse } from "../support/tapes.ts";

const tape = packageFile("fixtures", "tapes", "first-rule.tape");

test("the first rule takes at most 25 keys besides its own words, refusal included", async () => {
  const { flags, store } = demoEnvironment();
  const played = await p98x(["play", tape, ...flags]);
  expect(played).toMatchObject({ code: 0, stderr: "" });
  expect(played.stdout).toContain("A voucher of 12000.00 needs approval.");

  const keys = parse(readFileSync(tape, "utf8"))
    .steps.filter(({ kind }) => kind === "keys")
    .reduce((sum, { strokes, count }) => sum + strokes.length * count, 0);
  const rule = ruleText(store, "ARCAP", "", "P04105").replaceAll("; ", "");
  const { description } = store.get("SELECT description FROM F98X03 WHERE extension = 'ARCAP'");
  expect(keys - (rule + "ARCAP" + description).length).toBe(25);
});
