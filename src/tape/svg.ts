import type { Grid, Point, Size } from "../terminal/grid.ts";
import { colourOf, styles } from "../terminal/style.ts";
import { glyphsOf, glyphWidth } from "../terminal/width.ts";
import { background, baseline, borderOf, cellHeight, cellWidth, fontSize } from "./look.ts";
import { palette, pixelsOf, x, y } from "./look.ts";
import type { Screen } from "./view.ts";

const fonts = "'DejaVu Sans Mono',Menlo,Consolas,'Liberation Mono',monospace";

/** Which glyphs are left to the viewer's fonts in whole words, and how the others are drawn. */
export interface Lettering {
  isText(glyph: string): boolean;
  /** An SVG path. Without this, each of the others is centred in its cell as text. */
  outline?(glyph: string, bold: boolean): string;
}

const plain: Lettering = { isText: (glyph) => /^[ -~]$/.test(glyph) };

/** Neighbouring cells of one row. */
interface Run {
  readonly column: number;
  readonly style: number;
  readonly first: string;
  cells: number;
  text: string;
}

/**
 * The screen as a picture. Every word is placed by its column and borders are drawn as lines, so
 * it lines up in whatever font the viewer has.
 */
export function svgOf({ grid, cursor }: Screen): string {
  const rows = Array.from({ length: grid.rows }, (_, row) => rowOf(grid, row)).filter(Boolean);
  const title = grid.lines()[0]?.trim().replace(/ +/g, " ") ?? "";
  return [openingOf(grid, title), ...rows, `${cursorOf(cursor)}</svg>\n`].join("\n");
}

export function openingOf(size: Size, title: string): string {
  const { width, height } = pixelsOf(size);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="${fonts}" font-size="${fontSize}" role="img">`,
    `<title>${escape(glyphsOf(title).join(""))}</title>`,
    `<rect width="${width}" height="${height}" rx="8" fill="${background}"/>`,
  ].join("\n");
}

export function cursorOf(cursor: Point | undefined): string {
  return cursor ? box(cursor.row, cursor.column, 1, `fill="${palette[7]}" opacity=".45"`) : "";
}

const colour = (style: number) => palette[colourOf(style)] ?? "";

export function rowOf(grid: Grid, row: number, lettering = plain): string {
  const fields = runsOf(grid, row, () => true).map((run) => fieldOf(row, run));
  const words = runsOf(grid, row, (run, glyph) => continuesText(run, glyph, lettering));
  return fields.join("") + words.map((run) => textOf(row, run, lettering)).join("");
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
    } else runs.push({ column, style, first: text, text, cells: glyphWidth(text) });
  }
  return runs;
}

/** Words with single blanks between them, a straight line, or glyphs that are all drawn in outline. */
function continuesText({ first, text }: Run, glyph: string, lettering: Lettering): boolean {
  if (borderOf(first, 0, 0) ?? borderOf(glyph, 0, 0)) return first === "─" && glyph === first;
  if (!lettering.isText(first)) return !lettering.isText(glyph) && lettering.outline !== undefined;
  return lettering.isText(glyph) && first !== " " && !(text + glyph).endsWith("  ");
}

function fieldOf(row: number, { column, cells, style }: Run): string {
  if (style & styles.reverse) return box(row, column, cells, `fill="${colour(style)}"`);
  if (!(style & styles.underline)) return "";
  const line = `M${x(column)} ${y(row + 1) - 1.5}h${cells * cellWidth}`;
  return `<path d="${line}" stroke="${colour(style)}" opacity=".6"/>`;
}

function textOf(
  row: number,
  { column, cells, style, first, text }: Run,
  lettering: Lettering,
): string {
  const ink = style & styles.reverse ? background : colour(style);
  const border = borderOf(first, x(column), y(row), cells);
  if (border) return `<path d="${border}" stroke="${ink}"/>`;
  const words = text.trimEnd();
  if (!words) return "";
  const length = (cells - text.length + words.length) * cellWidth;
  const stretched = `x="${x(column)}" textLength="${length}"`;
  const faint = style & styles.dim ? ' opacity=".6"' : "";
  const weight = style & styles.bold ? ' font-weight="bold"' : "";
  const written = (place: string, fill: string) =>
    `<text ${place} y="${y(row) + baseline}" fill="${fill}"${weight}${faint}>${escape(words)}</text>`;
  if (lettering.isText(first)) return written(stretched, ink);
  if (!lettering.outline) return written(`x="${x(column) + length / 2}" text-anchor="middle"`, ink);

  let [at, drawn] = [column, ""];
  for (const glyph of glyphsOf(words)) {
    const path = lettering.outline(glyph, weight !== "");
    drawn += `<path transform="translate(${x(at)} ${y(row)})" d="${path}" fill="${ink}"${faint}/>`;
    at += glyphWidth(glyph);
  }
  // Unseen, it can still be searched for and copied.
  return drawn + written(stretched, "none");
}

function box(row: number, column: number, cells: number, paint: string): string {
  return `<rect x="${x(column)}" y="${y(row)}" width="${cells * cellWidth}" height="${cellHeight}" ${paint}/>`;
}

/** U+FFFE and U+FFFF are the only characters of a grid that XML cannot hold. */
function escape(text: string): string {
  const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };
  return text.replace(/[&<>\ufffe\uffff]/g, (character) => entities[character] ?? "\ufffd");
}
