import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageFile } from "../../src/store/package-files.ts";
import { p98x } from "../support/command.ts";
import { demoEnvironment } from "../support/demo.ts";
import { scratchFolder } from "../support/environment.ts";

const tape = (name) => packageFile("fixtures", "tapes", `${name}.tape`);

test("with --scratch and --date the tour repeats exactly, on any demo or none, and leaves nothing behind", async () => {
  const { environment, store } = demoEnvironment();
  const [cwd, TMPDIR] = [scratchFolder(), scratchFolder()];
  const before = store.database.serialize();
  const homes = { made: environment.home, absent: scratchFolder() };
  for (const [cast, P98X_HOME] of Object.entries(homes)) {
    const words = ["play", tape("tour"), "--scratch", "--date", "2031-07-08T17:05", "--cast", cast];
    const played = await p98x(words, { cwd, env: { TMPDIR, P98X_HOME, P98X_ENV: "" } });
    expect(played).toMatchObject({ code: 0, stderr: "" });
    expect(played.stdout).toMatch(/CREDIT +Y F13 +17:05 ok/);
  }
  expect(readFileSync(join(cwd, "made"), "utf8")).toBe(readFileSync(join(cwd, "absent"), "utf8"));
  expect(readdirSync(cwd)).toEqual(["absent", "made"]);
  expect(readdirSync(TMPDIR)).toEqual([]);
  expect(store.database.serialize().equals(before)).toBe(true);
});

test("P98X_ENV comes before the environment that a tape names", async () => {
  const env = { P98X_HOME: scratchFolder(), P98X_ENV: "live" };
  expect((await p98x(["play", tape("tour")], { env })).stderr).toMatch(/live\. .*\(1102\)/);
});

test("the tutorial plays on the demo too, and its extension fires", async () => {
  const { flags } = demoEnvironment();
  const play = ["play", tape("tutorial"), "--date", "2011/04/25", ...flags];
  expect(await p98x(play)).toMatchObject({ code: 0, stderr: "" });
  const fire = ["fire", "P55ORDER", "CUSP0001", "--set", "VDTOTAL=250.00", "--json", ...flags];
  expect(JSON.parse((await p98x(fire)).stdout).variables.DISCOUNT).toBe("25.00");
});
