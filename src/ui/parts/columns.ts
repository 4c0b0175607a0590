import { pad } from "../../terminal/width.ts";

export interface Column {
  /** A line break makes a heading of two lines. */
  readonly heading: string;
  readonly width: number;
  readonly align?: "left" | "right";
  /** It takes a share of any room that a wider terminal gives. */
  readonly grows?: boolean;
}

/** The columns with their widths for a line of `room` cells. One blank follows each but the last. */
export function fitColumns<C extends Column>(columns: readonly C[], room: number): C[] {
  const used = columns.reduce((sum, { width }) => sum + width + 1, -1);
  const growing = columns.filter(({ grows }) => grows).length;
  const share = Math.floor(Math.max(0, room - used) / (growing || 1));
  return columns.map((column) =>
    column.grows ? { ...column, width: column.width + share } : column,
  );
}

export function joinCells<C extends Column>(
  columns: readonly C[],
  cell: (column: C) => string,
): string {
  return columns
    .map((column) => pad(cell(column), column.width, column.align))
    .join(" ")
    .trimEnd();
}

export function headingLines(columns: readonly Column[]): string[] {
  const count = Math.max(...columns.map(({ heading }) => heading.split("\n").length));
  return Array.from({ length: count }, (_, line) =>
    joinCells(columns, ({ heading }) => heading.split("\n").at(line - count) ?? ""),
  );
}
