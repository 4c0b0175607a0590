import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Recorder } from "../../src/tape/recorder.ts";
import { standardSize } from "../../src/tape/steps.ts";
import { KeyDecoder } from "../../src/terminal/decoder.ts";
import { p98x } from "../support/command.ts";
import { emptyEnvironment, scratchFolder } from "../support/environment.ts";
import { p98xInPty } from "../support/pty.ts";
import { keystrokes } from "../support/screen.ts";
import { parse, sentBy } from "../support/tapes.ts";

function record(file, script, timeOf = () => 0) {
  const recorder = new Recorder(file, {});
  const keys = new KeyDecoder().push(keystrokes(script));
  keys.forEach((key, index) => recorder.note(key, standardSize, timeOf(index)));
  recorder.end(standardSize);
  return readFileSync(file, "utf8");
}

test("a recording reads like a tape that a person wrote", () => {
  const script = '22{Enter}{Tab}{Tab}"a"{F13}\x1b[200~b\nc\x1b[201~';
  const tape = record(join(scratchFolder(), "a.tape"), script, (index) => (index > 2 ? 1540 : 0));
  expect(tape.split("\n").slice(1, -1)).toEqual([
    "Set Keys 2",
    ...['Type "22"', "Enter", "Sleep 1.5s", "Tab 2", `Type '"a"'`, "F13", 'Copy "b c" Paste'],
  ]);
});

test("whatever is typed, the tape sends the same keys", () => {
  const file = join(scratchFolder(), "a.tape");
  const unit = fc.constantFrom(
    ..."\"'`#\\ a日\u2028",
    "{Enter}",
    "{F24}",
    "{Shift+Tab}",
    "{Ctrl+K}",
  );
  fc.assert(
    fc.property(fc.string({ unit, maxLength: 20 }), (script) => {
      const tape = record(file, script);
      expect(parse(tape).faults).toEqual([]);
      expect(sentBy(tape)).toBe(keystrokes(script));
    }),
  );
});

test("a session replays to the same screen, at its size and without the keys that an error dropped", async () => {
  const { flags } = emptyEnvironment();
  const file = join(scratchFolder(), "a.tape");
  const screen = p98xInPty(["G98X", "--record", file, ...flags], { columns: 100, rows: 30 });
  screen.type("NOSUCH{Enter}{F3}");
  await screen.shows(/NOSUCH.*\(\d+\)/);
  screen.type("{Ctrl+U}22{Enter}\x1b[200~P04\x1b[201~{Tab}JDES*");
  await screen.shows("JDES*");
  const seen = screen.text;
  screen.process.kill("SIGHUP");
  await screen.exited;
  const played = await p98x(["play", file, ...flags.slice(0, 4)]);
  expect(played).toEqual({ code: 0, stdout: `${seen}\n`, stderr: "" });
});

test("a tape that a person wrote is not recorded over", async () => {
  const file = join(scratchFolder(), "a.tape");
  writeFileSync(file, "Enter");
  const screen = p98xInPty(["--record", file, ...emptyEnvironment().flags], { columns: 200 });
  await screen.shows("(6106)");
  expect(await screen.exited).toMatchObject({ exitCode: 1 });
  expect(readFileSync(file, "utf8")).toBe("Enter");
});
