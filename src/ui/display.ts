import { show } from "../model/message.ts";
import * as say from "../model/messages/screens.ts";
import { drawField } from "../terminal/fields.ts";
import { Grid, type Point, type Size } from "../terminal/grid.ts";
import { Painter } from "../terminal/painter.ts";
import { highlighted, styles } from "../terminal/style.ts";
import type { Terminal } from "../terminal/terminal.ts";
import { wrap } from "../terminal/width.ts";
import { Canvas } from "./canvas.tsx";
import type { Input } from "./input.ts";
import type { Panel } from "./panel.ts";

export const leastSize: Size = { columns: 80, rows: 24 };

/** The message line and the key line, which no window covers. */
const footerRows = 2;

/** Puts the panels on the terminal. Ink draws the top one; those under a window are kept as cells. */
export class Display {
  readonly canvas = new Canvas();
  /** What the panels look like now, and where the cursor is. */
  grid = new Grid(leastSize);
  cursor: Point | undefined;
  readonly #painter: Painter;
  #drawn = new WeakMap<Panel, Grid>();
  /** The highlighted row of `grid`, and the styles that it had. */
  #lit: { row: number; styles: Uint32Array } | undefined;

  constructor(private readonly terminal: Terminal) {
    this.#painter = new Painter(terminal);
  }

  /** The size that panels lay themselves out for. On a smaller terminal they go on unseen. */
  get size(): Size {
    const { columns, rows } = this.terminal.size;
    return { columns: Math.max(columns, leastSize.columns), rows: Math.max(rows, leastSize.rows) };
  }

  /** Draws the top panel with Ink, without painting. This is what places its inputs. */
  draw(panels: readonly Panel[]): void {
    const panel = panels.at(-1);
    if (!panel) return;
    const window = panel.windowSize?.();
    const under = window && panels.at(-2);
    if (under && !this.#drawn.has(under)) this.draw(panels.slice(0, -1));

    const drawing = this.canvas.draw(panel, panel.view(), window ?? this.size);
    const origin = window ? this.#originOf(window, under) : { row: 0, column: 0 };
    const grid = window ? new Grid(this.size) : drawing.grid;
    const backdrop = under && this.#drawn.get(under);
    if (backdrop) grid.cover(backdrop, { row: 0, column: 0 });
    if (window) grid.cover(drawing.grid, origin);

    panel.editor.arrange(
      drawing.places.map((place) => ({
        ...place,
        row: place.row + origin.row,
        column: place.column + origin.column,
      })),
    );
    for (const place of panel.editor.places) drawField(grid, place);
    this.#drawn.set(panel, (this.grid = grid));
    this.#lit = undefined;
    this.#drawFocus(panel);
  }

  /** Shows an edit without Ink: the field that had the cursor, and the one that has it now. */
  echo(panel: Panel, had: Input | undefined): void {
    const { places, focus } = panel.editor;
    const left = had === focus ? undefined : places.find(({ field }) => field === had);
    if (left) {
      this.#unlight();
      drawField(this.grid, left);
    }
    this.#drawFocus(panel);
    if (this.cursor) this.paint(left ? [left.row, this.cursor.row] : [this.cursor.row]);
  }

  /** Writes the busy sign over the end of the title line. The next draw removes it. */
  showBusy(): void {
    const sign = "Working...".padStart(22);
    this.grid.write(0, this.grid.columns - sign.length - 1, sign, styles.bold);
    this.paint([0]);
  }

  paint(rows?: readonly number[]): void {
    const { size } = this.terminal;
    if (size.columns >= leastSize.columns && size.rows >= leastSize.rows) {
      return this.terminal.write(this.#painter.paint(this.grid, this.cursor, rows));
    }
    const notice = new Grid(size);
    const lines = wrap(show(say.terminalTooSmall(size)), size.columns);
    lines.forEach((line, row) => notice.write(row, 0, line, styles.bold));
    this.terminal.write(this.#painter.paint(notice, undefined));
  }

  /** Nothing that was drawn can be relied on any more. */
  forget(): void {
    this.#painter.forget();
    this.#drawn = new WeakMap();
  }

  /** A panel under a window has changed, so it must be drawn again. */
  stale(panel: Panel): void {
    this.#drawn.delete(panel);
  }

  #drawFocus(panel: Panel): void {
    const { place, offset } = panel.editor;
    if (place && !this.#lit && panel.isOnRow?.()) this.#light(place.row);
    this.cursor = place && { row: place.row, column: drawField(this.grid, place, offset) };
  }

  /** Done in cells, so that moving along a list costs no more than moving along a form. */
  #light(row: number): void {
    const { columns } = this.grid;
    const cells = this.grid.styles.subarray(row * columns, (row + 1) * columns);
    this.#lit = { row, styles: cells.slice() };
    cells.set(cells.map(highlighted));
  }

  #unlight(): void {
    if (this.#lit) this.grid.styles.set(this.#lit.styles, this.#lit.row * this.grid.columns);
    this.#lit = undefined;
  }

  /** The most rows that a window can have without covering the cursor's row on a panel. */
  roomBeside(panel: Panel | undefined): number {
    const row = Math.min(panel?.editor.place?.row ?? 0, this.size.rows - footerRows);
    return Math.max(row - 1, this.size.rows - footerRows - row - 1);
  }

  /** At the right of the first 80 columns: under the cursor's row if it fits, or else over it. */
  #originOf(window: Size, under: Panel | undefined): Point {
    const column = Math.max(1, leastSize.columns - window.columns - 1);
    const lowest = Math.max(0, this.size.rows - footerRows - window.rows);
    const row = under?.editor.place?.row ?? 2;
    const above = row - window.rows;
    return { row: row >= lowest && above > 0 ? above : Math.min(row + 1, lowest), column };
  }
}
