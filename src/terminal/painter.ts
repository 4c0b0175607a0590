import { Grid, type Point } from "./grid.ts";
import { styles, transition } from "./style.ts";
import { glyphWidth } from "./width.ts";

export interface Abilities {
  readonly colour: boolean;
  readonly unicode: boolean;
}

const asciiFor = new Map(
  Object.entries({ "─": "-", "│": "|", "…": "~" }).concat(
    [..."┌┐└┘├┤┬┴┼"].map((corner) => [corner, "+"]),
    [..."▁▂▃▄▅▆▇█"].map((bar, height) => [bar, "_.-=+*%#".charAt(height)]),
  ),
);

/** In no grid, so a cell that holds it is always painted again. */
const unknown = "\0";

/** Moving the cursor over this many unchanged cells costs more than writing them again. */
const shortGap = 4;

/** Remembers what the terminal shows, and gives the few bytes that make it show something else. */
export class Painter {
  #shown: Grid | undefined;
  #style = -1;
  /** Where the terminal's cursor is. A row of -1 means that it is not known. */
  #row = -1;
  #column = 0;
  #cursorVisible: boolean | undefined;
  #bytes = "";

  constructor(private readonly abilities: Abilities) {}

  /** The next paint starts from a cleared screen. */
  forget(): void {
    this.#shown = undefined;
  }

  /** Compares the rows in `only`, or all of them. */
  paint(grid: Grid, cursor: Point | undefined, only?: readonly number[]): string {
    this.#bytes = "";
    let [shown, rows] = [this.#shown, only];
    if (shown?.columns !== grid.columns || shown.rows !== grid.rows) {
      [shown, rows] = [(this.#shown = new Grid(grid)), undefined];
      [this.#bytes, this.#style, this.#row] = ["\x1b[0m\x1b[2J", -1, -1];
      this.#cursorVisible = undefined;
    }
    if (rows) for (const row of rows) this.#paintRow(shown, grid, row);
    else for (let row = 0; row < grid.rows; row++) this.#paintRow(shown, grid, row);
    this.#placeCursor(grid, cursor);
    return this.#bytes;
  }

  #paintRow(shown: Grid, grid: Grid, row: number): void {
    const start = row * grid.columns;
    let blankFrom = grid.columns;
    while (blankFrom > 0 && grid.isBlank(start + blankFrom - 1)) blankFrom--;
    for (let column = 0; column < grid.columns; column++) {
      const at = start + column;
      const glyph = grid.glyphs[at];
      const same = glyph === shown.glyphs[at] && grid.styles[at] === shown.styles[at];
      if (same || glyph === "" || (grid.isBlank(at) && shown.isBlank(at))) continue;
      this.#move(shown, row, column);
      if (column >= blankFrom) return this.#eraseRest(shown, row, column);
      this.#put(shown, glyph ?? " ", grid.styles[at] ?? 0);
    }
  }

  #eraseRest(shown: Grid, row: number, from: number): void {
    if (this.#style & styles.reverse) this.#setStyle(styles.plain);
    this.#bytes += "\x1b[K";
    for (let column = from; column < shown.columns; column++) shown.put(row, column, " ", 0);
  }

  #put(shown: Grid, glyph: string, style: number): void {
    this.#setStyle(style);
    this.#bytes += this.abilities.unicode ? glyph : (asciiFor.get(glyph) ?? glyph);
    const after = this.#row * shown.columns + this.#column + glyphWidth(glyph);
    const halved = shown.glyphs[after] === "";
    this.#column += shown.put(this.#row, this.#column, glyph, style);
    // Terminals differ on what is left of a wide glyph that is half written over.
    if (halved) shown.glyphs[after] = unknown;
    // Terminals differ on the last column and on the width of emoji, so the position is sent anew.
    if (this.#column >= shown.columns || glyph.length > 1) this.#row = -1;
  }

  #move(shown: Grid, row: number, column: number): void {
    const gap = row === this.#row ? column - this.#column : NaN;
    if (gap === 0) return;
    if (gap > 0) this.#bytes += this.#bridge(shown, gap) ?? `\x1b[${gap}C`;
    else if (gap === -1) this.#bytes += "\b";
    else this.#bytes += `\x1b[${row + 1};${column + 1}H`;
    [this.#row, this.#column] = [row, column];
  }

  /** The text of a short gap, when writing it again changes nothing. */
  #bridge(shown: Grid, gap: number): string | undefined {
    if (gap > shortGap) return undefined;
    const from = this.#row * shown.columns + this.#column;
    const text = shown.glyphs.slice(from, from + gap).join("");
    const blanksMatch = this.#style >= 0 && this.#style < styles.underline;
    const sameStyle = shown.styles
      .subarray(from, from + gap)
      .every(
        (style, index) => style === this.#style || (blanksMatch && shown.isBlank(from + index)),
      );
    return sameStyle && text.length === gap && /^[ -~]+$/.test(text) ? text : undefined;
  }

  #setStyle(style: number): void {
    if (style !== this.#style) this.#bytes += transition(this.#style, style, this.abilities.colour);
    this.#style = style;
  }

  #placeCursor(grid: Grid, cursor: Point | undefined): void {
    if (cursor && this.#shown) {
      this.#move(this.#shown, cursor.row, cursor.column);
      // With the field's style already set, the next typed character is a single byte.
      this.#setStyle(grid.styles[cursor.row * grid.columns + cursor.column] ?? 0);
    } else this.#setStyle(styles.plain);
    const visible = cursor !== undefined;
    if (visible !== this.#cursorVisible) this.#bytes += visible ? "\x1b[?25h" : "\x1b[?25l";
    this.#cursorVisible = visible;
  }
}
