import { closeSync, openSync } from "node:fs";
import { constants, devNull } from "node:os";
import { isatty } from "node:tty";
import { KeyDecoder } from "./decoder.ts";
import type { Size } from "./grid.ts";
import type { Key } from "./keys.ts";
import { exit, writeNow, writeOut } from "./own.ts";
import type { Terminal, TerminalListener } from "./terminal.ts";

const pasteOn = "\x1b[?2004h";
const pasteOff = "\x1b[?2004l";
/** Undoes what another program may have left on: application keys, and mouse and focus reports. */
const plainKeys = "\x1b>\x1b[?1l\x1b[?1000;1002;1003;1004;1006l";
/** The same for drawing: attributes, line-drawing characters, insertion and margins. */
const plainDrawing = "\x1b[0m\x1b(B\x0f\x1b[4l\x1b[?6l\x1b[r";
const enterScreen = `\x1b[?1049h${plainDrawing}\x1b[?7l`;
// The erasure is for terminals such as the Linux console, which have no alternate screen.
const leaveScreen = "\x1b[0m\x1b[H\x1b[J\x1b[?7h\x1b[?25h\x1b[?1049l";

export function hasTerminal(): boolean {
  return Boolean(process.stdin.isTTY && process.stdout.isTTY);
}

/** A little more than a session gives the programs that are open. */
const graceMilliseconds = 3500;

let endInOrder: ((code: number) => void) | undefined;
let ending = false;
export const isEnding = () => ending;

/** From now on a signal or a hang-up calls `end`, which has a short while to end the process. */
export function onEnding(end: (code: number) => void): void {
  endInOrder = end;
}

function exitOn(signal: "SIGHUP" | "SIGINT" | "SIGTERM" | "SIGQUIT"): void {
  const code = 128 + constants.signals[signal];
  // The watchdog's alarm is for a process that never got this far.
  if (!ending) process.on("SIGALRM", () => {});
  if (!endInOrder || signal === "SIGQUIT") exit(code);
  if (ending) return;
  ending = true;
  setTimeout(() => exit(code), graceMilliseconds);
  endInOrder(code);
}

/** Whether another program has the terminal, so that Ctrl+C and Ctrl+\ are meant for it. */
let lent = false;
export const isLent = () => lent;

/** What puts the terminal's screen back. It is blank until the terminal is taken. */
let leaving = "";
export const leavingSequence = () => leaving;

/** Left to themselves, signals would end the process without its exit handlers. */
export function exitOnSignals(): void {
  for (const signal of ["SIGHUP", "SIGTERM"] as const) process.on(signal, () => exitOn(signal));
  for (const signal of ["SIGINT", "SIGQUIT"] as const) {
    process.on(signal, () => lent || exitOn(signal));
  }
}

/** On its way out Node resets each terminal that it started with, and aborts if one has hung up. */
function dropHungUp(descriptors: readonly number[], code: number): void {
  // A terminal that is still being closed passes for one a moment longer.
  const hungUp = code === 128 + constants.signals.SIGHUP;
  for (const descriptor of descriptors.filter((each) => hungUp || !isatty(each))) {
    closeSync(descriptor);
    openSync(devNull, "r+");
  }
}

/** Writes one character past the stream, whose machinery is a good part of an echo's time. */
function echoed(character: string): boolean {
  if (character > "~" || process.stdout.writableLength > 0) return false;
  try {
    return writeNow(1, character) === 1;
  } catch {
    // The stream will wait for a full terminal, or report one that has gone.
    return false;
  }
}

/** The process's own terminal. However the process ends, the terminal is put back first. */
export class Tty implements Terminal {
  readonly colour = !process.env.NO_COLOR;
  readonly unicode = /utf-?8/i.test(
    process.env.LC_ALL || process.env.LC_CTYPE || process.env.LANG || "",
  );
  #listener: TerminalListener | undefined;
  /** Keys that were typed before anything listened. */
  readonly #early: Key[] = [];
  #held = false;
  #paused: ((key: Key | undefined) => void) | undefined;

  /** Without `fullScreen`, keys are read raw but output scrolls as usual. */
  constructor(private readonly fullScreen = true) {
    const decoder = new KeyDecoder();
    const hangUp = () => exitOn("SIGHUP");
    process.stdin.on("data", (bytes: Buffer) => {
      // A decoder of its own, so that a lone Esc counts, and is no prefix of the next key.
      if (this.#paused) return this.#paused(new KeyDecoder().push(bytes)[0]);
      const keys = decoder.push(bytes);
      if (this.#listener) this.#listener.keys(keys);
      else this.#early.push(...keys);
    });
    process.stdin.on("end", hangUp).on("error", hangUp);
    process.stdout
      .on("error", hangUp)
      .on("resize", () => this.#held && this.#listener?.invalidated());
    exitOnSignals();
    // SIGSTOP gives no warning, and meanwhile the shell has set the terminal up for itself.
    process.on("SIGTSTP", this.#stop).on("SIGCONT", () => this.#held && this.#takeBack());
    // The monitor runs before a crash is printed, which would otherwise vanish with the screen.
    process.on("exit", () => this.release()).on("uncaughtExceptionMonitor", () => this.release());
    const terminals = [0, 1, 2].filter((descriptor) => isatty(descriptor));
    process.on("exit", (code) => dropHungUp(terminals, code));
    this.#hold();
  }

  get size(): Size {
    return { columns: process.stdout.columns || 80, rows: process.stdout.rows || 24 };
  }

  write(bytes: string): void {
    if (!this.#held || !bytes) return;
    if (bytes.length > 1 || !echoed(bytes)) writeOut(bytes);
  }

  listen(listener: TerminalListener): void {
    this.#listener = listener;
    queueMicrotask(() => listener.keys(this.#early.splice(0)));
  }

  async lend<T>(work: () => Promise<T>): Promise<T> {
    this.release();
    lent = true;
    try {
      return await work();
    } finally {
      lent = false;
      this.#takeBack();
    }
  }

  async pause(lines: readonly string[]): Promise<Key | undefined> {
    process.stdin.setRawMode(false).setRawMode(true).resume();
    writeOut(`${plainKeys}\x1b[0m\r\n${lines.join("\r\n")}`);
    const key = await new Promise<Key | undefined>((pressed) => (this.#paused = pressed));
    this.#paused = undefined;
    writeOut("\r\x1b[K");
    return key;
  }

  release(): void {
    if (!this.#held) return;
    this.#held = false;
    try {
      writeNow(1, leaving);
      process.stdin.setRawMode(false).pause();
    } catch {
      // The terminal has gone, so there is nothing to put back.
    }
  }

  /** Gives the shell its terminal, and stops. It goes on at once where there is no job control. */
  readonly #stop = (): void => {
    const held = this.#held;
    this.release();
    process.off("SIGTSTP", this.#stop).kill(process.pid, "SIGTSTP");
    process.on("SIGTSTP", this.#stop);
    if (held) this.#takeBack();
  };

  #takeBack(): void {
    // Node skips a mode that it believes to be set, and hears of no resize in the background.
    process.stdin.setRawMode(false);
    this.#hold();
    this.#listener?.invalidated();
    process.kill(process.pid, "SIGWINCH");
  }

  #hold(): void {
    process.stdin.setRawMode(true).resume();
    this.#held = true;
    leaving = pasteOff + (this.fullScreen ? leaveScreen : "");
    this.write(plainKeys + pasteOn + (this.fullScreen ? enterScreen : ""));
  }
}
