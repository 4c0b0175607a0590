import { parse } from "csv-parse/sync";
import { distance } from "fastest-levenshtein";
import * as say from "../model/messages/transfer.ts";
import type { Findings } from "./findings.ts";

export const separators = { ",": "commas", ";": "semicolons", "\t": "tabs", "|": "bars" } as const;
export type Separator = keyof typeof separators;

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

export interface Header {
  /** From 1. */
  readonly line: number;
  readonly separator: Separator;
  readonly cells: readonly string[];
}

/** A heading without its letter case, blanks and punctuation: `On Error` is `onerror`. */
export function simplify(heading: string): string {
  return heading.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

export const isEmpty = (cell: string) => cell.trim() === "";

function cellsOf(line: string, delimiter: Separator): string[] {
  try {
    return parse(line, { delimiter, trim: true, relax_quotes: true })[0] ?? [];
  } catch {
    // A title need not be CSV.
    return [];
  }
}

/** The line, and the separator, that give the most known headings. What is above it is a title. */
export function findHeader(
  lines: readonly string[],
  isKnown: (heading: string) => boolean,
): Header | undefined {
  let [best, most]: [Header | undefined, number] = [undefined, 0];
  lines.forEach((text, index) => {
    for (const separator of Object.keys(separators) as Separator[]) {
      const cells = cellsOf(text.slice(0, 10_000), separator);
      const known = new Set(cells.map(simplify).filter(isKnown)).size;
      if (known > most) [best, most] = [{ line: index + 1, separator, cells }, known];
    }
  });
  return best;
}

/** The column of each cell. One without a heading has none. */
export function readHeadings({ line, cells }: Header, layout: Layout, findings: Findings) {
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

export function checkTitle(top: readonly string[], header: Header, findings: Findings): void {
  const filled = (cells: readonly string[]) => cells.filter((cell) => !isEmpty(cell)).length;
  const least = Math.max(3, Math.min(4, filled(header.cells)));
  top.slice(0, header.line - 1).forEach((text, index) => {
    const cells = cellsOf(text, header.separator);
    if (cells.length === header.cells.length && filled(cells) >= least) {
      findings.add(index + 1, say.rowAboveHeader({ line: header.line }));
    }
  });
}

/** Misspelt or shortened. To ignore such a column would lose what was meant to be imported. */
function resembles(typed: string, heading: string): boolean {
  const shortened = typed.length >= 3 && (heading.startsWith(typed) || typed.startsWith(heading));
  return shortened || distance(typed, heading) <= (heading.length > 5 ? 2 : 1);
}
