import { CsvError, parse } from "csv-parse/sync";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/transfer.ts";
import type { Line } from "../records/kind.ts";
import { checkTitle, findHeader, isEmpty, readHeadings, separators } from "./csv-header.ts";
import type { Header, Layout } from "./csv-header.ts";
import type { Findings } from "./findings.ts";
import { unguardFormula } from "./formulas.ts";

const linesAboveHeader = 100;

/** Hands over each row with its line. What is not a sound row goes to `findings` instead. */
export function readCsv(
  whole: string,
  layout: Layout,
  findings: Findings,
  take: (values: Line, line: number) => void,
): void {
  // Programs from DOS end a file with Ctrl+Z.
  const text = (whole.endsWith("\x1a") ? whole.slice(0, -1) : whole).replace(/\r\n?/g, "\n");
  const top = text.split("\n", linesAboveHeader);
  const header = findHeader(top, (heading) => layout.headings.has(heading));
  if (!header) {
    const columns = layout.columns.join(", ");
    throw new Refusal(say.noHeader({ file: findings.file, table: layout.table, columns }));
  }
  const columns = readHeadings(header, layout, findings);
  if (findings.errors > 0) return;
  checkTitle(top, header, findings);

  const body = text.slice(top.slice(0, header.line).join("\n").length + 1);
  const unended = body.endsWith("\n") ? 0 : header.line + countBreaks(body) + 1;
  let next = header.line + 1;
  const readRow = (cells: string[]) => {
    const line = next;
    next += cells.reduce((lines, cell) => lines + countBreaks(cell), 1);
    if (cells.every(isEmpty) || isHeaderAgain(cells, header)) return null;
    const fault = rowFault(cells, columns, header, next > unended && unended > 0);
    if (fault) findings.add(line, fault);
    else take(valuesOf(cells, columns), line);
    return null;
  };
  try {
    parse(body, {
      delimiter: header.separator,
      record_delimiter: "\n",
      trim: true,
      relax_quotes: true,
      relax_column_count: true,
      on_record: readRow,
    });
  } catch (thrown) {
    if (!(thrown instanceof CsvError)) throw thrown;
    findings.add(next, say.badQuotes());
  }
}

function countBreaks(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** A report repeats its header on every page. */
function isHeaderAgain(cells: readonly string[], header: Header): boolean {
  return header.cells.length > 1 && header.cells.every((cell, index) => cell === cells[index]);
}

/** A spreadsheet may leave out the empty cells at the end of a row, so a short row can be sound. */
function rowFault(
  cells: readonly string[],
  columns: readonly (string | undefined)[],
  { separator, cells: headings }: Header,
  unended: boolean,
) {
  const extra = cells.findIndex((cell, index) => !headings[index] && !isEmpty(cell));
  if (extra >= 0)
    return say.extraCell({ cell: extra + 1, value: cells[extra]?.slice(0, 30) ?? "" });
  if (cells.length > columns.findLastIndex(Boolean)) return undefined;
  if (cells.length === 1 && /[,;\t| ]/.test(cells[0] ?? "")) {
    return say.otherSeparator({ separator: separators[separator] });
  }
  return unended ? say.rowCut({ cells: cells.length, columns: columns.length }) : undefined;
}

function valuesOf(cells: readonly string[], columns: readonly (string | undefined)[]): Line {
  const values: Line = {};
  columns.forEach((column, index) => {
    if (column) values[column] = unguardFormula(cells[index] ?? "");
  });
  return values;
}
