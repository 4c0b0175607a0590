import { execFile } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { packageFile } from "../../src/store/package-files.ts";
import { p98x } from "../support/command.ts";
import { demoEnvironment } from "../support/demo.ts";
import { scratchFolder } from "../support/environment.ts";

const tape = (name) => packageFile("fixtures", "tapes", `${name}.tape`);

test("the shipped tapes play from nothing, and docs/pictures is what they show", async () => {
  const env = { ...process.env, TZ: "Pacific/Chatham", LC_ALL: "C", NO_COLOR: "1" };
  const check = promisify(execFile)(process.execPath, [".config/pictures.mjs", "--check"], { env });
  await expect(check).resolves.toMatchObject({ stderr: "" });
});

test("with --scratch and --date the tour repeats exactly, and leaves nothing behind", async () => {
  const { flags, store } = demoEnvironment();
  const [cwd, TMPDIR] = [scratchFolder(), scratchFolder()];
  const before = store.database.serialize();
  for (const cast of ["a.cast", "b.cast"]) {
    const words = ["play", tape("tour"), "--scratch", "--date", "2031-07-08T17:05", "--cast", cast];
    const played = await p98x([...words, ...flags], { cwd, env: { TMPDIR } });
    expect(played).toMatchObject({ code: 0, stderr: "" });
    expect(played.stdout).toMatch(/CREDIT +Y F13 +17:05 ok/);
  }
  expect(readFileSync(join(cwd, "a.cast"), "utf8")).toBe(readFileSync(join(cwd, "b.cast"), "utf8"));
  expect(readdirSync(cwd)).toEqual(["a.cast", "b.cast"]);
  expect(readdirSync(TMPDIR)).toEqual([]);
  expect(store.database.serialize().equals(before)).toBe(true);
});

test("the tour needs no flags, and repeats exactly on a demo that was made at another time", async () => {
  const made = demoEnvironment().environment.home;
  const cwd = scratchFolder();
  for (const [cast, P98X_HOME] of Object.entries({ made, absent: scratchFolder() })) {
    const words = ["play", tape("tour"), "--scratch", "--date", "2011/04/25", "--cast", cast];
    const played = await p98x(words, { cwd, env: { P98X_HOME, P98X_ENV: "" } });
    expect(played).toMatchObject({ code: 0, stderr: "" });
  }
  expect(readFileSync(join(cwd, "made"), "utf8")).toBe(readFileSync(join(cwd, "absent"), "utf8"));
});

test("P98X_ENV comes before the environment that a tape names", async () => {
  const env = { P98X_HOME: scratchFolder(), P98X_ENV: "live" };
  expect((await p98x(["play", tape("tour")], { env })).stderr).toMatch(/live\. .*\(1102\)/);
});

test("the tutorial plays on the demo too, and its extension fires", async () => {
  const { flags } = demoEnvironment();
  expect(await p98x(["play", tape("tutorial"), ...flags])).toMatchObject({ code: 0, stderr: "" });
  const fire = ["fire", "P55ORDER", "CUSP0001", "--set", "VDTOTAL=250.00", "--json", ...flags];
  expect(JSON.parse((await p98x(fire)).stdout).variables.DISCOUNT).toBe("25.00");
});
