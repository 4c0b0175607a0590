import { Unicode11Addon } from "@xterm/addon-unicode11";
import headless from "@xterm/headless";
import { bytesOfKey } from "../../src/terminal/keys.ts";

/** The bytes for a script such as `22{Enter}{F4}`: text as it is, and key names in braces. */
export function keystrokes(script) {
  return script.replace(/\{([\w+]+)\}/g, (whole, name) => bytesOfKey(name) ?? whole);
}

/** What a real terminal emulator shows once it has replayed the bytes that it was sent. */
export class Screen {
  constructor({ columns = 80, rows = 24 } = {}) {
    this.emulator = new headless.Terminal({ cols: columns, rows, allowProposedApi: true });
    this.emulator.loadAddon(new Unicode11Addon());
    this.emulator.unicode.activeVersion = "11";
    this.output = "";
  }

  write(bytes) {
    this.output += bytes;
    this.emulator.write(bytes);
  }

  /** Resolves when all that was written has been replayed. */
  replayed() {
    return new Promise((resolve) => this.emulator.write("", resolve));
  }

  get #buffer() {
    return this.emulator.buffer.active;
  }

  get lines() {
    const line = (row) => this.#buffer.getLine(this.#buffer.baseY + row);
    return Array.from({ length: this.emulator.rows }, (_, row) =>
      line(row).translateToString().trimEnd(),
    );
  }

  get text() {
    return this.lines.join("\n");
  }

  /** The message line of a full screen. */
  get message() {
    return this.lines.at(-2).trim();
  }

  get cursor() {
    return { row: this.#buffer.cursorY, column: this.#buffer.cursorX };
  }

  get cursorLine() {
    return this.lines[this.cursor.row];
  }

  /** The first row that has some text. */
  lineWith(text) {
    return this.lines.find((line) => line.includes(text));
  }

  cell(row, column) {
    return this.#buffer.getLine(row).getCell(column);
  }

  /** The text of each field that is in reverse image, in reading order. */
  get marked() {
    return this.lines.flatMap((_, row) => {
      const cells = Array.from({ length: this.emulator.cols }, (_, column) =>
        this.cell(row, column),
      );
      const text = cells.map((cell) => (cell.isInverse() ? cell.getChars() : "\n")).join("");
      return text
        .split("\n")
        .filter(Boolean)
        .map((field) => field.trimEnd());
    });
  }
}
