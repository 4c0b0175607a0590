// How a cell looks, in a picture and in an animation. Lengths are in pixels.
import type { Size } from "../terminal/grid.ts";

export const [cellWidth, cellHeight, baseline, margin, fontSize] = [9, 20, 15, 16, 15];
export const background = "#0b100d";
export const palette = [
  ...["#5c6b62", "#ff6b6b", "#45e07b", "#f2d45c"],
  ...["#6cb2ff", "#e08cf0", "#5fdde0", "#eef5f0"],
];

/** The opacity of dim text and of underlines, and that of the cursor, which is white. */
export const [faint, cursorOpacity] = [0.6, 0.45];

export const x = (column: number) => margin + column * cellWidth;
export const y = (row: number) => margin + row * cellHeight;

export function pixelsOf({ columns, rows }: Size) {
  return { width: x(columns) + margin, height: y(rows) + margin };
}

/** The directions in which each box character reaches from the middle of its cell. */
const arms = new Map(
  Object.entries({
    ...{ "─": "lr", "│": "ud", "┌": "rd", "┐": "ld", "└": "ru", "┘": "lu" },
    ...{ "├": "udr", "┤": "udl", "┬": "lrd", "┴": "lru", "┼": "lrud" },
  }),
);

/** The SVG path of a box character that is `cells` long, from a corner. No other glyph has one. */
export function borderOf(glyph: string, left: number, top: number, cells = 1): string | undefined {
  const reach = arms.get(glyph);
  if (!reach) return undefined;
  const ends: Record<string, string> = {
    l: `H${left}`,
    r: `H${left + cells * cellWidth}`,
    u: `V${top}`,
    d: `V${top + cellHeight}`,
  };
  const middle = `M${left + cellWidth / 2} ${top + cellHeight / 2 + 0.5}`;
  return [...reach].map((arm) => middle + ends[arm]).join("");
}
