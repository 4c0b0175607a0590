// Makes docs/pictures/ from the shipped tapes. With --check it changes nothing, and fails when the
// pictures are stale. It needs a current build.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const shipped = "docs/pictures";
const home = mkdtempSync(join(tmpdir(), "p98x-pictures-"));
const made = join(home, "pictures");
process.on("exit", () => rmSync(home, { recursive: true, force: true }));

function p98x(env, ...words) {
  const place = ["--home", home, "--env", env, "--user", "ADMIN"];
  execFileSync(process.execPath, ["dist/cli.cjs", ...words, ...place], { stdio: "pipe" });
}

function play(env, tape, ...more) {
  const fixed = ["--date", "2011/04/25 09:41", "--screenshots", made];
  p98x(env, "play", `fixtures/tapes/${tape}.tape`, ...fixed, ...more);
}

play("demo", "rule", "--scratch", "--output", join(made, "rule.svg"));
// Playing creates the demo, with the fixed date. The tour leaves its set-up as it was.
play("demo", "tour");
play("demo", "conditions");
p98x("tutorial", "init");
play("tutorial", "tutorial");

if (process.argv.includes("--check")) {
  const read = (file) => existsSync(file) && readFileSync(file, "utf8");
  const names = new Set([made, shipped].filter(existsSync).flatMap((from) => readdirSync(from)));
  const stale = [...names].filter((name) => read(join(made, name)) !== read(join(shipped, name)));
  if (stale.length > 0) {
    console.error(`Stale in ${shipped}: ${stale.join(", ")}. Run npm run pictures.`);
    process.exitCode = 1;
  }
} else {
  rmSync(shipped, { recursive: true, force: true });
  cpSync(made, shipped, { recursive: true });
}
