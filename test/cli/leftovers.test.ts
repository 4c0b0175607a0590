import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { OutputFile } from "../../src/tape/output-file.ts";
import { p98x } from "../support/command.ts";
import { emptyEnvironment, scratchFolder } from "../support/environment.ts";

test("a read-only session prints a signing key, but creates none", async () => {
  const file = join(scratchFolder(), "key.pem");
  const words = ["publish", "--print-key", "--key-file", file, ...emptyEnvironment().flags];
  expect((await p98x([...words, "--read-only"])).stderr).toContain("(8115)");
  expect(existsSync(file)).toBe(false);
  const { stdout } = await p98x(words);
  expect(await p98x([...words, "--read-only"])).toMatchObject({ code: 0, stdout });
});

test("register stores no garbled description", async () => {
  const words = ["register", "MINE", "--path", scratchFolder(), "--description", "Caf\ufffd"];
  const { code, stderr } = await p98x([...words, ...emptyEnvironment().flags]);
  expect([code, stderr]).toEqual([1, expect.stringContaining("--description")]);
});

test("a film clears the parts that killed runs left of it, and no others", () => {
  const folder = scratchFolder();
  const { pid } = spawnSync("true");
  const kept = [`a.gif.${process.ppid}.part`, "a.gif.mine.part", `b.gif.${pid}.part`];
  for (const name of [...kept, `a.gif.${pid}.part`]) writeFileSync(join(folder, name), "");
  new OutputFile(join(folder, "a.gif"), undefined, { aside: true }).close();
  expect(readdirSync(folder).sort()).toEqual(["a.gif", ...kept]);
});
