import { closeSync, openSync, writeSync } from "node:fs";
import { constants, devNull } from "node:os";
import { isatty } from "node:tty";
import { KeyDecoder } from "./decoder.ts";
import type { Size } from "./grid.ts";
import type { Key } from "./keys.ts";
import type { Terminal, TerminalListener } from "./terminal.ts";

const pasteOn = "\x1b[?2004h";
const pasteOff = "\x1b[?2004l";
const enterScreen = "\x1b[?1049h\x1b[?7l";
// The erasure is for terminals such as the Linux console, which have no alternate screen.
const leaveScreen = "\x1b[0m\x1b[H\x1b[J\x1b[?7h\x1b[?25h\x1b[?1049l";

export function hasTerminal(): boolean {
  return Boolean(process.stdin.isTTY && process.stdout.isTTY);
}

function exitOn(signal: "SIGHUP" | "SIGINT" | "SIGTERM" | "SIGQUIT"): never {
  process.exit(128 + constants.signals[signal]);
}

/** Whether another program has the terminal, so that Ctrl+C and Ctrl+\ are meant for it. */
let lent = false;

/** Left to themselves, signals would end the process without its exit handlers. */
export function exitOnSignals(): void {
  for (const signal of ["SIGHUP", "SIGTERM"] as const) process.on(signal, () => exitOn(signal));
  for (const signal of ["SIGINT", "SIGQUIT"] as const) {
    process.on(signal, () => lent || exitOn(signal));
  }
}

/** On its way out Node resets each terminal that it started with, and aborts if one has hung up. */
function dropHungUp(descriptors: readonly number[]): void {
  for (const descriptor of descriptors.filter((each) => !isatty(each))) {
    closeSync(descriptor);
    openSync(devNull, "r+");
  }
}

/** Writes one character past the stream, whose machinery is a good part of an echo's time. */
function echoed(character: string): boolean {
  if (character > "~" || process.stdout.writableLength > 0) return false;
  try {
    return writeSync(1, character) === 1;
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

  /** Without `fullScreen`, keys are read raw but output scrolls as usual. */
  constructor(private readonly fullScreen = true) {
    const decoder = new KeyDecoder();
    const hangUp = () => exitOn("SIGHUP");
    process.stdin.on("data", (bytes: Buffer) => {
      const keys = decoder.push(bytes);
      if (this.#listener) this.#listener.keys(keys);
      else this.#early.push(...keys);
    });
    process.stdin.on("end", hangUp).on("error", hangUp);
    process.stdout
      .on("error", hangUp)
      .on("resize", () => this.#held && this.#listener?.invalidated());
    exitOnSignals();
    // The monitor runs before a crash is printed, which would otherwise vanish with the screen.
    process.on("exit", () => this.release()).on("uncaughtExceptionMonitor", () => this.release());
    const terminals = [0, 1, 2].filter((descriptor) => isatty(descriptor));
    process.on("exit", () => dropHungUp(terminals));
    this.#hold();
  }

  get size(): Size {
    return { columns: process.stdout.columns || 80, rows: process.stdout.rows || 24 };
  }

  write(bytes: string): void {
    if (!this.#held || !bytes) return;
    if (bytes.length > 1 || !echoed(bytes)) process.stdout.write(bytes);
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
      this.#hold();
      this.#listener?.invalidated();
    }
  }

  release(): void {
    if (!this.#held) return;
    this.#held = false;
    try {
      writeSync(1, pasteOff + (this.fullScreen ? leaveScreen : ""));
      process.stdin.setRawMode(false).pause();
    } catch {
      // The terminal has gone, so there is nothing to put back.
    }
  }

  #hold(): void {
    process.stdin.setRawMode(true).resume();
    this.#held = true;
    this.write(pasteOn + (this.fullScreen ? enterScreen : ""));
  }
}
