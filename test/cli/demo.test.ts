import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli, p98x } from "../support/command.ts";
import { demoEnvironment } from "../support/demo.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment, scratchFolder } from "../support/environment.ts";

const setUp = (home, ...more) => p98x(["demo", "--setup-only", "--home", home, ...more]);

async function credit(flags) {
  const words = "fire P04105 JDES0001 --data F13 --set VDAN8=1001".split(" ");
  return JSON.parse((await p98x([...words, ...flags])).stdout).variables.VDCRED;
}

test("six starts at once make one demo, which fires and passes the check", async () => {
  const home = scratchFolder();
  const runs = await Promise.all(Array.from({ length: 6 }, () => setUp(home)));
  expect(runs.map(({ code }) => code)).toEqual([0, 0, 0, 0, 0, 0]);
  expect(runs.filter(({ stderr }) => stderr.includes("(2850)"))).toHaveLength(1);
  expect(readdirSync(home)).toEqual(["demo"]);

  const flags = ["--home", home, "--env", "demo"];
  expect(await credit(flags)).toBe("2500.00");
  expect((await p98x(["check", ...flags])).stderr).toContain("no errors and no warnings");
});

test("a set-up that is killed leaves no environment, and the next clears it away", async () => {
  const home = scratchFolder();
  const child = spawn(process.execPath, [
    cli,
    "demo",
    "--setup-only",
    "--home",
    home,
    "--env",
    "x",
  ]);
  await expect.poll(() => readdirSync(home, { recursive: true }).join()).toContain("P04105.ts");
  child.kill("SIGKILL");
  await once(child, "exit");
  expect(existsSync(join(home, "x"))).toBe(false);

  expect((await setUp(home, "--env", "x")).code).toBe(0);
  expect(readdirSync(home)).toEqual(["x"]);
});

test("with no terminal it suggests ssh -t, and creates nothing", async () => {
  const home = scratchFolder();
  const { code, stderr } = await p98x(["demo", "--home", home]);
  expect(code).toBe(1);
  expect(stderr).toMatch(/^.*ssh -t.*\n$/);
  expect(readdirSync(home)).toEqual([]);
});

test("a folder of someone's files is left alone", async () => {
  const home = scratchFolder();
  mkdirSync(join(home, "demo"));
  writeFileSync(join(home, "demo", "notes.txt"), "mine");
  expect(await setUp(home)).toMatchObject({ code: 1, stderr: expect.stringContaining("(2851)") });
  expect(readdirSync(home, { recursive: true })).toEqual(["demo", "demo/notes.txt"]);
});

test("a backup carries the vouchers, and a bundle fires from the opening books", async () => {
  const demo = demoEnvironment();
  await (await signOn(demo.environment, { start: "P04200" })).type("7{Enter}");
  const [bundle, backup] = ["bundle", "backup"].map((name) => join(scratchFolder(), name));
  await p98x(["export", bundle, ...demo.flags]);
  await p98x(["backup", backup, ...demo.flags]);

  const { flags } = emptyEnvironment();
  expect(await p98x(["import", bundle, ...flags])).toMatchObject({ code: 0 });
  expect(await credit(flags)).toBe("2500.00");
  expect(await p98x(["restore", backup, ...flags])).toMatchObject({ code: 0 });
  expect(await credit(flags)).toBe("3750.00");
});
