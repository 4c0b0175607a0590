import pty from "node-pty";
import { expect, onTestFinished } from "vitest";
import { cli } from "./command.ts";
import { keystrokes, Screen } from "./screen.ts";

/** A process in a real pty, and the screen that it draws. */
export class PtyScreen extends Screen {
  constructor(file, args, { columns = 80, rows = 24, env = {}, cwd = undefined } = {}) {
    super({ columns, rows });
    const variables = { ...process.env, LANG: "C.UTF-8", LC_ALL: "", NO_COLOR: "", ...env };
    this.process = pty.spawn(file, args, {
      name: "xterm",
      cols: columns,
      rows,
      cwd,
      env: variables,
    });
    this.process.onData((bytes) => this.write(bytes));
    this.exited = new Promise((resolve) => this.process.onExit(resolve));
    onTestFinished(async () => {
      this.process.kill("SIGKILL");
      await this.exited;
    });
  }

  type(script) {
    this.process.write(keystrokes(script));
  }

  /** Waits until the screen has the text, or matches the pattern. */
  shows(wanted) {
    return expect.poll(() => this.text).toMatch(wanted);
  }

  resize(columns, rows) {
    this.emulator.resize(columns, rows);
    this.process.resize(columns, rows);
  }
}

/** The built command, in a real pty. */
export function p98xInPty(args, options = {}) {
  return new PtyScreen(process.execPath, [cli, ...args], options);
}
