import { Grid, type Point, type Size } from "../terminal/grid.ts";
import { applyRendition, styles } from "../terminal/style.ts";
import { pad, widthOf, wrap } from "../terminal/width.ts";

export interface Screen {
  readonly grid: Grid;
  readonly cursor: Point | undefined;
}

/** What a tape shows at one moment. */
export interface View extends Screen {
  readonly caption: string;
}

/** What is made of a tape as it plays. Times are the tape's, in milliseconds. */
export interface Reel {
  frame(view: View, time: number): void;
  key?(name: string, pane: number, time: number): void;
}

const divider = " │ ";

export const paneStart = ({ columns }: Size, pane: number) => pane * (columns + divider.length);

export function sizeOfPanes(size: Size, panes: number): Size {
  return { columns: paneStart(size, panes - 1) + size.columns, rows: size.rows };
}

/** A copy of the screens, each in a pane of this size. The cursor is that of the one in use. */
export function sideBySide(
  screens: readonly (Screen | undefined)[],
  size: Size,
  inUse: number,
): Screen {
  const grid = new Grid(sizeOfPanes(size, screens.length));
  screens.forEach((screen, pane) => {
    const column = paneStart(size, pane);
    if (screen) grid.cover(screen.grid, { row: 0, column });
    for (let row = 0; pane > 0 && row < size.rows; row++) {
      grid.write(row, column - divider.length, divider, styles.dim);
    }
  });
  const cursor = screens[inUse]?.cursor;
  return { grid, cursor: cursor && { ...cursor, column: cursor.column + paneStart(size, inUse) } };
}

/** Black on yellow, which no screen uses. */
const captionStyle = applyRendition(styles.reverse, "33");
const mostCaptionRows = 4;

export function captionLines(caption: string, columns: number): string[] {
  return caption.trim() ? wrap(caption, columns - 2).slice(0, mostCaptionRows) : [];
}

/**
 * The screen and some lines of narration on a terminal of this size. The lines go under the screen,
 * or failing that on its lowest blank rows, and cover its last rows only when it has none.
 */
export function compose(screen: Grid, lines: readonly string[], size: Size): Grid {
  const frame = new Grid(size);
  frame.cover(screen, { row: 0, column: 0 });
  const free: number[] = [];
  for (let row = screen.rows; row < size.rows && free.length < lines.length; row++) free.push(row);
  const rows = Array.from({ length: Math.min(screen.rows, size.rows) }, (_, row) => row).reverse();
  const blank = free.length < lines.length ? rows.filter((row) => screen.isBlankRow(row)) : [];
  const chosen = [...new Set([...free, ...blank, ...rows])].slice(0, lines.length);
  chosen
    .sort((a, b) => a - b)
    .forEach((row, index) => {
      const line = lines[index] ?? "";
      const indent = " ".repeat(Math.max(0, (screen.columns - widthOf(line)) >> 1));
      frame.write(row, 0, pad(indent + line, screen.columns), captionStyle);
    });
  return frame;
}

/** The screen as the lines of a text file. */
export function textOf(grid: Grid): string {
  return `${grid.lines().join("\n")}\n`;
}
