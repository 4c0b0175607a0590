import type { Size } from "../terminal/grid.ts";
import { keyMeanings } from "../terminal/key-meanings.ts";
import { pastedLine, type Key } from "../terminal/keys.ts";
import { OutputFile } from "./output-file.ts";
import { standardSize, type SignOn } from "./steps.ts";

const header = "# Recorded by p98x.";
const quotes = ['"', "'", "`"];
/** In milliseconds. A shorter silence is just typing, and a longer one is cut to this. */
const [shortestSleep, longestSleep] = [700, 5000];

/** Writes the keys of a session as a tape that plays to the same screen. */
export class Recorder {
  readonly #file: OutputFile;
  #size = standardSize;
  #lastKey: number | undefined;
  /** Typed text, or one key and its repeats, that the next key may add to. */
  #text = "";
  #key = { name: "", count: 0 };
  /** The first fault in writing. It is kept for the end, so that it costs the operator no work. */
  #fault: Error | undefined;

  constructor(file: string, { user, role, start }: SignOn) {
    this.#file = new OutputFile(file, { kind: "recorded tape", start: header });
    this.#file.write(`${header}\nSet Keys ${keyMeanings.latest}\n`);
    for (const [setting, value] of Object.entries({ User: user, Role: role, Program: start })) {
      if (value) this.#line(`Set ${setting} ${quoted(value.toUpperCase()).join(" ")}`);
    }
  }

  /** `size` is that of the screens, on which the rows of a list depend. */
  note(key: Key, size: Size, now = performance.now()): void {
    this.#noteSize(size);
    const silence = Math.min(now - (this.#lastKey ?? now), longestSleep);
    this.#lastKey = now;
    if (silence >= shortestSleep) this.#command(`Sleep ${Math.round(silence / 100) / 10}s`);
    if (key.kind === "key") {
      if (key.name !== this.#key.name) this.flush();
      this.#key = { name: key.name, count: this.#key.count + 1 };
    } else if (key.kind === "text") {
      if (this.#key.name) this.flush();
      this.#text += key.text;
    } else for (const part of quoted(pastedLine(key.text))) this.#command(`Copy ${part} Paste`);
  }

  flush(): void {
    const { name, count } = this.#key;
    if (name) this.#line(count > 1 ? `${name} ${count}` : name);
    for (const part of quoted(this.#text)) this.#line(`Type ${part}`);
    [this.#text, this.#key] = ["", { name: "", count: 0 }];
  }

  /** Throws if any of the tape could not be written. */
  end(size: Size): void {
    this.#noteSize(size);
    this.flush();
    this.#file.close();
    if (this.#fault) throw this.#fault;
  }

  #noteSize(size: Size): void {
    if (size.columns !== this.#size.columns) this.#command(`Set Columns ${size.columns}`);
    if (size.rows !== this.#size.rows) this.#command(`Set Rows ${size.rows}`);
    this.#size = size;
  }

  #command(command: string): void {
    this.flush();
    this.#line(command);
  }

  #line(line: string): void {
    try {
      if (!this.#fault) this.#file.write(`${line}\n`);
    } catch (thrown) {
      this.#fault = thrown as Error;
    }
  }
}

/** Text has no escapes, so one that holds all three quotes is cut into parts that do not. */
function quoted(text: string): string[] {
  const parts: string[] = [];
  for (let rest = text; rest;) {
    const reach = quotes.map((quote) => (rest + quote).indexOf(quote));
    const length = Math.max(...reach);
    const quote = quotes[reach.indexOf(length)] ?? "";
    parts.push(quote + rest.slice(0, length) + quote);
    rest = rest.slice(length);
  }
  return parts;
}
