import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { packageFile } from "../../src/store/package-files.ts";
import { demoEnvironment } from "../support/demo.ts";
import { pointingAt, readersShell } from "../support/manual.ts";
import { PtyScreen } from "../support/pty.ts";

/** A shell in a scratch folder that has a clone's fixtures, and where `import "p98x"` works. */
export function reader(env = {}) {
  const shell = readersShell({ env });
  const { cwd } = shell.options;
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(packageFile(), join(cwd, "node_modules/p98x"));
  symlinkSync(packageFile("fixtures"), join(cwd, "fixtures"));

  /** Runs a script on a terminal until it shows `wanted`, and signs off. */
  async function open(script, wanted) {
    const screen = new PtyScreen("bash", ["-ec", script], shell.options);
    await screen.shows(wanted);
    screen.type("{Ctrl+C}");
    expect((await screen.exited).signal).toBeFalsy();
  }
  return { ...shell, cwd, open };
}

/** The same, with a demo as its environment. */
export function readerOfDemo() {
  const demo = demoEnvironment();
  return { ...demo, ...reader(pointingAt(demo)) };
}

export const linesOf = (code) => code.trim().split("\n");
