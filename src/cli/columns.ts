import type { Value } from "../model/field.ts";
import { widthOf } from "../terminal/width.ts";

/** Rows as lines with aligned columns. Numbers go to the right. */
export function alignColumns(rows: readonly (readonly Value[])[]): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach(
      (cell, index) => (widths[index] = Math.max(widths[index] ?? 0, widthOf(String(cell)))),
    );
  }
  const pad = (cell: Value, index: number) => {
    const blanks = " ".repeat((widths[index] ?? 0) - widthOf(String(cell)));
    return typeof cell === "number" ? blanks + cell : cell + blanks;
  };
  return rows.map((row) => row.map(pad).join("  ").trimEnd());
}
