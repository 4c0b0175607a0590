// The one reader of rows and columns, from CSV or a workbook.
import type { Message } from "../model/message.ts";
import * as reading from "../model/messages/reading.ts";
import * as say from "../model/messages/transfer.ts";
import { withoutExponent } from "../model/native.ts";
import type { Findings } from "./findings.ts";
import { isEmpty, separators, type Grid, type Row, type Shape } from "./grid.ts";
import { chunksOf, isWorkbook, textPieces, type Input } from "./input.ts";
import { readCsv } from "./read-csv.ts";

export interface Sheet {
  readonly header: Row;
  /** The sound rows, read as they are asked for. Each of the others is a finding. */
  readonly rows: AsyncIterable<Row>;
  /** A number as the file's country writes it, as a plain decimal. Other text is left as it is. */
  readonly number: (cell: string) => string | Message;
}

/** Undefined when the file has no header for this shape. */
export async function openSheet(
  input: Input,
  shape: Shape,
  findings: Findings,
): Promise<Sheet | undefined> {
  const grid = isWorkbook(input)
    ? (await import("./read-workbook.ts")).readWorkbook(
        chunksOf(input),
        input.sheet,
        shape,
        findings,
      )
    : readCsv(textPieces(input, findings), shape, findings);
  if (!grid) return undefined;
  checkTitle(grid, shape, findings);
  const number = (cell: string) =>
    writtenOut(cell) ?? (grid.separator === ";" ? withDecimalPoint(cell) : cell);
  return { header: grid.header, rows: soundRows(grid, shape, findings), number };
}

/** Sorting in a spreadsheet moves the header down among the rows. */
function checkTitle({ above, header }: Grid, shape: Shape, findings: Findings): void {
  for (const { line, cells } of above) {
    const filled = cells.filter((cell) => !isEmpty(cell));
    if (
      filled.length === 0 ||
      (/^\s*(sep=|#)/i.test(cells[0] ?? "") && !shape.isRow?.(cells, header.cells))
    )
      continue;
    if (shape.isRow?.(cells, header.cells) ?? filled.length > 1) {
      findings.add(line, say.rowAboveHeader({ line: header.line }));
    } else {
      findings.add(line, reading.titleSkipped({ text: filled.join(" ").slice(0, 60) }));
    }
  }
}

async function* soundRows(grid: Grid, shape: Shape, findings: Findings): AsyncGenerator<Row> {
  const headings = grid.header.cells;
  const needed = headings.findLastIndex((cell) => shape.isHeading(cell)) + 1;
  for await (const row of grid.below) {
    const { line, cells } = row;
    // A report repeats its header on every page.
    const isHeader = headings.length > 1 && headings.every((cell, index) => cell === cells[index]);
    if (isHeader || cells.every(isEmpty)) continue;
    const fault =
      cellFault(cells, headings) ?? (cells.length < needed ? shortRowFault(row, grid) : undefined);
    if (fault) findings.add(line, fault);
    else yield row;
    if (findings.overflowed) return;
  }
}

function cellFault(cells: readonly string[], headings: readonly string[]): Message | undefined {
  const shown = (index: number) => cells[index]?.slice(0, 30) ?? "";
  const extra = cells.findIndex((cell, index) => !headings[index] && !isEmpty(cell));
  if (extra >= 0) return say.extraCell({ cell: extra + 1, value: shown(extra) });
  const lost = cells.findIndex((cell) => cell.includes("\ufffd"));
  return lost < 0
    ? undefined
    : reading.alreadyGarbled({ column: headings[lost] ?? "", value: shown(lost) });
}

/** A spreadsheet may leave out the empty cells at the end of a row, so a short row can be sound. */
function shortRowFault({ cells, unended }: Row, { header, separator = "," }: Grid) {
  if (cells.length === 1 && /[,;\t| ]/.test(cells[0] ?? "")) {
    return say.otherSeparator({ separator: separators[separator] });
  }
  return unended ? say.rowCut({ cells: cells.length, columns: header.cells.length }) : undefined;
}

/** Where semicolons separate cells, the comma is decimal, and points or blanks mark thousands. */
function withDecimalPoint(cell: string): string | Message {
  const text = cell.trim();
  if (/^[+-]?[1-9]\d{0,2}\.\d{3}$/.test(text)) return reading.numberInDoubt({ value: text });
  const isLocal = /^[+-]?(\d*,\d+|[1-9]\d{0,2}(([.\xa0\u202f]\d{3})+(,\d+)?|( \d{3})+,\d+))$/.test(
    text,
  );
  return isLocal ? text.replace(/[.\s]/g, "").replace(",", ".") : cell;
}

/** A spreadsheet writes a small number as 5E-08. A large one that it writes so has lost digits. */
function writtenOut(cell: string): string | undefined {
  const [, fraction = "", exponent] = /^\s*-?\d+(?:[.,](\d+))?e([+-]?\d+)\s*$/i.exec(cell) ?? [];
  if (exponent === undefined || Number(exponent) > fraction.length) return undefined;
  const plain = withoutExponent(cell.trim().replace(",", "."));
  return /e/i.test(plain) ? undefined : plain.replace(/\.0+$|(\.\d*?)0+$/, "$1");
}
