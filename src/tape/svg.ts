import type { Grid } from "../terminal/grid.ts";
import { colourOf, styles } from "../terminal/style.ts";
import { glyphWidth } from "../terminal/width.ts";
import type { Screen } from "./view.ts";

const [cellWidth, cellHeight, baseline, margin] = [9, 20, 15, 16];
const background = "#0b100d";
const palette = [
  ...["#5c6b62", "#ff6b6b", "#45e07b", "#f2d45c"],
  ...["#6cb2ff", "#e08cf0", "#5fdde0", "#eef5f0"],
];
const fonts = "'DejaVu Sans Mono',Menlo,Consolas,'Liberation Mono',monospace";

/** The directions in which each box character reaches from the middle of its cell. */
const arms = new Map(
  Object.entries({
    ...{ "─": "lr", "│": "ud", "┌": "rd", "┐": "ld", "└": "ru", "┘": "lu" },
    ...{ "├": "udr", "┤": "udl", "┬": "lrd", "┴": "lru", "┼": "lrud" },
  }),
);

/** Neighbouring cells of one row. */
interface Run {
  readonly column: number;
  readonly style: number;
  cells: number;
  text: string;
}

/**
 * The screen as a picture. Every word is placed by its column and borders are drawn as lines, so
 * it lines up in whatever font the viewer has.
 */
export function svgOf({ grid, cursor }: Screen): string {
  const [width, height] = [x(grid.columns) + margin, y(grid.rows) + margin];
  const rows = Array.from({ length: grid.rows }, (_, row) => rowOf(grid, row)).filter(Boolean);
  const title = escape(grid.lines()[0]?.trim().replace(/ +/g, " ") ?? "");
  const block = cursor && box(cursor.row, cursor.column, 1, `fill="${palette[7]}" opacity=".45"`);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="${fonts}" font-size="15" role="img">`,
    `<title>${title}</title>`,
    `<rect width="${width}" height="${height}" rx="8" fill="${background}"/>`,
    ...rows,
    `${block ?? ""}</svg>\n`,
  ].join("\n");
}

const x = (column: number) => margin + column * cellWidth;
const y = (row: number) => margin + row * cellHeight;
const colour = (style: number) => palette[colourOf(style)] ?? "";

function rowOf(grid: Grid, row: number): string {
  const fields = runsOf(grid, row, () => true).map((run) => fieldOf(row, run));
  const texts = runsOf(grid, row, continuesText).map((run) => textOf(row, run));
  return fields.join("") + texts.join("");
}

function runsOf(grid: Grid, row: number, joins: (run: Run, glyph: string) => boolean): Run[] {
  const runs: Run[] = [];
  for (let column = 0; column < grid.columns; column++) {
    const at = row * grid.columns + column;
    const [text, style, last] = [grid.glyphs[at], grid.styles[at] ?? 0, runs.at(-1)];
    if (!text) continue;
    if (last?.style === style && joins(last, text)) {
      last.text += text;
      last.cells += glyphWidth(text);
    } else runs.push({ column, style, text, cells: glyphWidth(text) });
  }
  return runs;
}

/** Words with single blanks between them, or a straight line. Any other glyph stands alone. */
function continuesText({ text }: Run, glyph: string): boolean {
  if (glyph === "─") return text.startsWith(glyph);
  return /^[!-~][ -~]*$/.test(text + glyph) && !(text + glyph).endsWith("  ");
}

function fieldOf(row: number, { column, cells, style }: Run): string {
  if (style & styles.reverse) return box(row, column, cells, `fill="${colour(style)}"`);
  if (!(style & styles.underline)) return "";
  const line = `M${x(column)} ${y(row + 1) - 1.5}h${cells * cellWidth}`;
  return `<path d="${line}" stroke="${colour(style)}" opacity=".6"/>`;
}

function textOf(row: number, { column, cells, style, text }: Run): string {
  const ink = style & styles.reverse ? background : colour(style);
  const reach = arms.get(text[0] ?? "");
  if (reach) return `<path d="${border(row, column, cells, reach)}" stroke="${ink}"/>`;
  const words = text.trimEnd();
  if (!words) return "";
  const length = (cells - text.length + words.length) * cellWidth;
  const place = /^[ -~]+$/.test(words)
    ? `x="${x(column)}" textLength="${length}"`
    : `x="${x(column) + length / 2}" text-anchor="middle"`;
  const weight = style & styles.bold ? ' font-weight="bold"' : "";
  const faint = style & styles.dim ? ' opacity=".6"' : "";
  return `<text ${place} y="${y(row) + baseline}" fill="${ink}"${weight}${faint}>${escape(words)}</text>`;
}

function border(row: number, column: number, cells: number, reach: string): string {
  const [across, down] = [x(column) + cellWidth / 2, y(row) + cellHeight / 2 + 0.5];
  const ends: Record<string, string> = {
    l: `H${x(column)}`,
    r: `H${x(column + cells)}`,
    u: `V${y(row)}`,
    d: `V${y(row + 1)}`,
  };
  return [...reach].map((arm) => `M${across} ${down}${ends[arm]}`).join("");
}

function box(row: number, column: number, cells: number, paint: string): string {
  return `<rect x="${x(column)}" y="${y(row)}" width="${cells * cellWidth}" height="${cellHeight}" ${paint}/>`;
}

/** U+FFFE and U+FFFF are the only characters of a grid that XML cannot hold. */
function escape(text: string): string {
  const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };
  return text.replace(/[&<>\ufffe\uffff]/g, (character) => entities[character] ?? "\ufffd");
}
