import type { Grid, Point } from "./grid.ts";
import { colours, highlighted, styles } from "./style.ts";
import { glyphsOf, glyphWidth } from "./width.ts";

/** A value that the terminal edits by itself, as a 5250 does. */
export interface Editable {
  /** Without trailing blanks. */
  value: string;
  /** The most characters that it holds. It scrolls when that is more than its place shows. */
  readonly capacity: number;
  readonly upper: boolean;
  readonly wrong: boolean;
  /** What is wrong with it is only a warning. */
  readonly warned?: boolean;
  readonly highlighted?: boolean;
}

export interface Placed<Field extends Editable = Editable> extends Point {
  readonly field: Field;
  readonly width: number;
}

/** Draws a field, scrolled so that `offset` shows, and gives the column of that offset. */
export function drawField(grid: Grid, { field, row, column, width }: Placed, offset = 0): number {
  const glyphs = glyphsOf(field.value);
  const widthAt = (index: number) => glyphWidth(glyphs[index] ?? " ");
  // A full field's cursor rests on its last character.
  const at = Math.min(offset, field.capacity - 1);
  let first = at;
  for (let used = widthAt(at); first > 0 && used + widthAt(first - 1) <= width;)
    used += widthAt(--first);

  const mark = styles.reverse | (field.warned ? colours.yellow : 0);
  const usual = field.highlighted ? highlighted(styles.plain) : styles.plain;
  const style = styles.underline | (field.wrong ? mark : usual);
  let cursor = column;
  for (let index = first, used = 0; used < width; index++) {
    if (index === at) cursor = column + used;
    const glyph = used + widthAt(index) <= width ? (glyphs[index] ?? " ") : " ";
    used += grid.put(row, column + used, glyph, style);
  }
  return cursor;
}
