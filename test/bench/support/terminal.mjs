import { writeSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import pty from "node-pty";
import { testSupport } from "./bundle.mjs";
import { cli, variables } from "./processes.mjs";

const { keystrokes, Screen } = await testSupport("screen");

const patience = 60_000;

/** Longer than the 34 ms to which plain Ink throttles its frames, so that it never has to wait. */
const quiet = 40;

/**
 * A program in a real 24x80 pty, and the screen that it draws. Bytes are timed as they are read,
 * so the emulator's own work is in no figure.
 */
export class Terminal extends Screen {
  bytes = 0;
  #lastRead = 0;
  #ended = false;
  #onChange = () => {};

  constructor(file, args) {
    super();
    this.started = performance.now();
    this.process = pty.spawn(file, args, { cols: 80, rows: 24, env: variables, encoding: null });
    this.process.onData((bytes) => {
      const read = (this.#lastRead = performance.now());
      this.bytes += bytes.length;
      this.emulator.write(bytes, () => this.#onChange(read));
    });
    this.exited = new Promise((resolve) => this.process.onExit(resolve));
    this.exited.then(() => {
      this.#ended = true;
      this.#onChange();
    });
  }

  /** Sends keys, such as `21{Enter}`, and gives the moment at which it did. */
  send(script) {
    const bytes = keystrokes(script);
    const sent = performance.now();
    // node-pty's own write goes by way of another thread.
    writeSync(this.process.fd, bytes);
    return sent;
  }

  /** The moment at which the bytes were read that made `holds` true. By default, the next bytes. */
  until(holds = () => true) {
    const since = performance.now();
    return new Promise((resolve, reject) => {
      const fail = (why) => reject(new Error(`The program ${why}. Its screen:\n${this.text}`));
      if (this.#ended) return fail("had ended");
      const timer = setTimeout(fail, patience, "did not answer");
      this.#onChange = (read) => {
        if (read && (read < since || !holds())) return;
        clearTimeout(timer);
        this.#onChange = () => {};
        if (read) resolve(read);
        else fail("ended");
      };
    });
  }

  shows(text) {
    return this.until(() => this.text.includes(text));
  }

  async settle() {
    do await sleep(quiet);
    while (performance.now() - this.#lastRead < quiet - 1);
  }

  /** Sends keys and lets the answer finish. Gives the time to its last byte, and its size. */
  async press(script, holds) {
    const before = this.bytes;
    const sent = this.send(script);
    await this.until(holds);
    await this.settle();
    return { milliseconds: this.#lastRead - sent, bytes: this.bytes - before };
  }

  /** As `press`, for keys that must change the text on the screen. */
  change(script) {
    const { text } = this;
    return this.press(script, () => this.text !== text);
  }

  async close() {
    this.process.kill();
    await this.exited;
  }
}

/** Gives `work` a way to open programs, each ready when it shows some text, and closes them after. */
export async function withTerminals(work) {
  const terminals = [];
  async function open(args, text, file = process.execPath) {
    const terminal = new Terminal(file, args);
    terminals.push(terminal);
    terminal.firstScreen = (await terminal.shows(text)) - terminal.started;
    await terminal.settle();
    return terminal;
  }
  try {
    return await work(open);
  } finally {
    await Promise.all(terminals.map((terminal) => terminal.close()));
  }
}

/** What `open` needs to start a program of p98x, by default the workbench. */
export const screenOf = (site, program = "P98XWB") => [[cli, program, ...site.flags], "F24=More"];
