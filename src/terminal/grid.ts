import { applyRendition, styles, withLink } from "./style.ts";
import { glyphsOf, glyphWidth } from "./width.ts";

export interface Size {
  readonly columns: number;
  readonly rows: number;
}

/** Rows and columns count from 0. */
export interface Point {
  readonly row: number;
  readonly column: number;
}

/** A screenful of cells. The second cell of a wide glyph holds the empty string. */
export class Grid {
  readonly columns: number;
  readonly rows: number;
  readonly glyphs: string[];
  readonly styles: Uint32Array;

  constructor({ columns, rows }: Size) {
    this.columns = columns;
    this.rows = rows;
    this.glyphs = new Array<string>(columns * rows).fill(" ");
    this.styles = new Uint32Array(columns * rows);
  }

  /** Writes text, clipped at the edge, and gives the column after it. */
  write(row: number, start: number, text: string, style: number): number {
    let column = start;
    for (const glyph of glyphsOf(text)) column += this.put(row, column, glyph, style);
    return column;
  }

  /** Puts one glyph, blanking any wide one that it cuts in half, and gives its width. */
  put(row: number, column: number, glyph: string, style: number): number {
    const width = glyphWidth(glyph);
    if (row >= this.rows || column + width > this.columns) return width;
    const at = row * this.columns + column;
    if (this.glyphs[at] === "") this.glyphs[at - 1] = " ";
    if (this.glyphs[at + width] === "") this.glyphs[at + width] = " ";
    this.glyphs[at] = glyph;
    this.styles[at] = style;
    if (width === 2) {
      this.glyphs[at + 1] = "";
      this.styles[at + 1] = style;
    }
    return width;
  }

  /** Lays another grid over this one. */
  cover(other: Grid, origin: Point): void {
    for (let row = 0, at = 0; row < other.rows; row++) {
      for (let column = 0; column < other.columns; column++, at++) {
        const glyph = other.glyphs[at];
        if (glyph) this.put(origin.row + row, origin.column + column, glyph, other.styles[at] ?? 0);
      }
    }
  }

  /** Nothing shows in the cell: colour and weight do not matter on a plain blank. */
  isBlank(at: number): boolean {
    return this.glyphs[at] === " " && (this.styles[at] ?? 0) < styles.underline;
  }

  isBlankRow(row: number): boolean {
    const start = row * this.columns;
    for (let at = start; at < start + this.columns; at++) if (!this.isBlank(at)) return false;
    return true;
  }

  /** The text of each row, without trailing blanks. */
  lines(): string[] {
    return Array.from({ length: this.rows }, (_, row) =>
      this.glyphs
        .slice(row * this.columns, (row + 1) * this.columns)
        .join("")
        .trimEnd(),
    );
  }
}

// eslint-disable-next-line no-control-regex
const token = /\x1b\[([\d;]*)m|\x1b\]8;[^;]*;([^\x07\x1b]*)(?:\x07|\x1b\\)|(\n)|\x1b?[^\x1b\n]*/g;

/** Reads a frame of styled text into cells. Only styles and links survive: nothing else can. */
export function parseFrame(frame: string, size: Size): Grid {
  const grid = new Grid(size);
  let [row, column, style] = [0, 0, 0];
  for (const [text, rendition, link, newline] of frame.matchAll(token)) {
    if (rendition !== undefined) style = applyRendition(style, rendition);
    else if (link !== undefined) style = withLink(style, link);
    else if (newline) [row, column] = [row + 1, 0];
    else column = grid.write(row, column, text, style);
  }
  return grid;
}
