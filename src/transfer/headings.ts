import { distance } from "fastest-levenshtein";
import * as say from "../model/messages/transfer.ts";
import type { Findings } from "./findings.ts";
import { isEmpty, type Row } from "./grid.ts";

/** The columns that a file may have. */
export interface Layout {
  readonly table: string;
  /** As `list` prints them. */
  readonly columns: readonly string[];
  /** The column for each heading, simplified. */
  readonly headings: ReadonlyMap<string, string>;
  /** Those that a file with these columns lacks. */
  missing(given: readonly string[]): string[];
}

/** A heading without its letter case, blanks and punctuation: `On Error` is `onerror`. */
export function simplify(heading: string): string {
  return heading.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

/** The column of each cell. One without a heading has none. */
export function readHeadings({ line, cells }: Row, layout: Layout, findings: Findings) {
  const { table } = layout;
  const columns = cells.map((cell) => layout.headings.get(simplify(cell)));
  const absent = [...layout.headings].filter(([, column]) => !columns.includes(column));
  const isSlip = (cell: string) => absent.some(([heading]) => resembles(simplify(cell), heading));
  columns.forEach((column, index) => {
    const cell = cells[index] ?? "";
    if (!column && !isEmpty(cell)) {
      const names = { table, column: cell, columns: layout.columns.join(", ") };
      findings.add(line, (isSlip(cell) ? say.unknownColumn : say.columnIgnored)(names));
    } else if (column && columns.indexOf(column) < index) {
      findings.add(line, say.columnTwice({ column }));
    }
  });
  for (const column of layout.missing(columns.filter((each) => each !== undefined))) {
    findings.add(line, say.columnMissing({ column, table }));
  }
  return columns;
}

/** Misspelt or shortened. To ignore such a column would lose what was meant to be imported. */
function resembles(typed: string, heading: string): boolean {
  const shortened = typed.length >= 3 && (heading.startsWith(typed) || typed.startsWith(heading));
  return shortened || distance(typed, heading) <= (heading.length > 5 ? 2 : 1);
}
