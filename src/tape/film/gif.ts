import { GifWriter } from "omggif";
import type { Size } from "../../terminal/grid.ts";
import { cellHeight, cellWidth, pixelsOf, x, y } from "../look.ts";
import type { OutputFile } from "../output-file.ts";
import type { Screen } from "../view.ts";
import { colourTable, transparent, type Tiles } from "./bitmap.ts";
import type { Encoder } from "./film.ts";

/** In hundredths of a second. A frame that lasts longer is followed by empty ones. */
const longestDelay = 60_000;
const leftInPlace = 1;

/** A GIF that loops. Each frame has only the cells that changed, and goes to the file at once. */
export class Gif implements Encoder {
  readonly #buffer: Buffer;
  readonly #pixels: Uint8Array;
  readonly #writer: GifWriter;
  #shown: Screen | undefined;

  constructor(
    private readonly file: OutputFile,
    private readonly size: Size,
    private readonly tiles: Tiles,
  ) {
    const { width, height } = pixelsOf(size);
    this.#pixels = new Uint8Array(width * height);
    // At its worst, the compression takes twelve bits for a pixel.
    this.#buffer = Buffer.allocUnsafe(width * height * 2);
    this.#writer = new GifWriter(this.#buffer, width, height, { palette: colourTable, loop: 0 });
  }

  frame(screen: Screen, from: number, to: number): void {
    const { columns } = this.size;
    const cells = this.#changedCells(screen);
    const [left, top, width, height] = this.#bounds(cells);
    const pixels = this.#pixels.subarray(0, width * height).fill(this.#shown ? transparent : 0);
    for (const at of cells) {
      const start = (y(Math.floor(at / columns)) - top) * width + x(at % columns) - left;
      const [glyph = " ", style = 0] = [screen.grid.glyphs[at], screen.grid.styles[at]];
      this.tiles.draw(pixels, start, width, glyph, style, at === cursorCell(screen));
    }
    this.#shown = screen;
    const delay = Math.min((to - from) / 10, longestDelay);
    const options = { delay, disposal: leftInPlace, transparent };
    this.#write(
      this.#writer.addFrame(left, top, width, height, pixels as unknown as number[], options),
    );
    if (from + delay * 10 < to) this.frame(screen, from + delay * 10, to);
  }

  end(): void {
    this.#write(this.#writer.end());
  }

  #changedCells(screen: Screen): number[] {
    const [{ glyphs, styles }, before] = [screen.grid, this.#shown?.grid];
    const [cursor, former] = [cursorCell(screen), this.#shown && cursorCell(this.#shown)];
    return [...glyphs.keys()].filter((at) => {
      if (glyphs[at] === "") return false;
      if (cursor !== former && (at === cursor || at === former)) return true;
      return glyphs[at] !== before?.glyphs[at] || styles[at] !== before?.styles[at];
    });
  }

  /** The first frame has the margins too, and one with no change has a single pixel. */
  #bounds(cells: readonly number[]): [left: number, top: number, width: number, height: number] {
    const { columns } = this.size;
    const whole = pixelsOf(this.size);
    if (!this.#shown) return [0, 0, whole.width, whole.height];
    if (cells.length === 0) return [0, 0, 1, 1];
    const [top = 0, bottom = 0] = [cells[0], cells.at(-1)].map((at = 0) =>
      Math.floor(at / columns),
    );
    const left = cells.reduce((least, at) => Math.min(least, at % columns), columns);
    const right = cells.reduce((most, at) => Math.max(most, at % columns), 0);
    // The last may be a wide glyph.
    return [x(left), y(top), (right - left + 2) * cellWidth, (bottom - top + 1) * cellHeight];
  }

  #write(length: number): void {
    this.file.write(this.#buffer.subarray(0, length));
    this.#writer.setOutputBufferPosition(0);
  }
}

function cursorCell({ grid, cursor }: Screen): number | undefined {
  if (!cursor) return undefined;
  const at = cursor.row * grid.columns + cursor.column;
  return grid.glyphs[at] === "" ? at - 1 : at;
}
