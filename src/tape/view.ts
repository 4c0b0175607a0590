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
