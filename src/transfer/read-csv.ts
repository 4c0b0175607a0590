import { CsvError, parse } from "csv-parse";
import { parse as parseAtOnce } from "csv-parse/sync";
import { countLineEnds } from "../store/text/decode.ts";
import { Refusal } from "../model/message.ts";
import { lineTooLong } from "../model/messages/reading.ts";
import * as say from "../model/messages/transfer.ts";
import type { Findings } from "./findings.ts";
import { unguardFormula } from "./formulas.ts";
import { findHeader, linesAboveHeader, separators } from "./grid.ts";
import type { Grid, Row, Separator, Shape } from "./grid.ts";

const longestRow = 1_000_000;
const dialect = { trim: true, relax_quotes: true, relax_column_count: true };

/** Finds the header and its separator. The rest of the text is read as its rows are asked for. */
export function readCsv(
  text: Iterable<string>,
  shape: Shape,
  findings: Findings,
): Grid | undefined {
  const pieces = wholeLines(text, findings.file);
  let start = "";
  while (countLineEnds(start) < linesAboveHeader) {
    const piece = pieces.next();
    if (piece.done) break;
    start += piece.value;
  }
  if (!/\S/.test(start)) throw new Refusal(say.emptyFile(findings));
  shape.checkStart?.(start);
  const top = start.split("\n", linesAboveHeader);
  const readings = top.flatMap((line, index) =>
    (Object.keys(separators) as Separator[])
      .map((separator) => ({ line: index + 1, cells: cellsOf(line, separator), separator }))
      // Of two readings with as many headings, the one that separates more is right.
      .sort((a, b) => b.cells.length - a.cells.length),
  );
  const header = findHeader(readings, shape);
  if (!header) return undefined;
  const { line, separator } = header;
  function* body() {
    yield start.slice(top.slice(0, line).join("\n").length + 1);
    yield* pieces;
  }
  const above = readings.filter((row) => row.line < line && row.separator === separator);
  return { above, header, separator, below: rowsOf(body(), line + 1, separator, findings) };
}

/** Pieces that end with a line, but for the last, and with \n for every kind of line end. */
function* wholeLines(text: Iterable<string>, file: string): Generator<string> {
  const tidy = (lines: string) => lines.replace(/\r\n?|\x85/g, "\n");
  let [rest, line] = ["", 1];
  for (const piece of text) {
    const joined = rest + piece;
    // The \n of a last \r may be in the next piece.
    const held = joined.endsWith("\r") ? "\r" : "";
    const tidied = tidy(held ? joined.slice(0, -1) : joined);
    const lines = tidied.slice(0, tidied.lastIndexOf("\n") + 1);
    rest = tidied.slice(lines.length) + held;
    line += countLineEnds(lines);
    if (rest.length > longestRow) throw new Refusal(lineTooLong({ file, line }));
    yield lines;
  }
  // Programs from DOS end a file with Ctrl+Z.
  yield tidy(rest.endsWith("\x1a") ? rest.slice(0, -1) : rest);
}

function cellsOf(line: string, delimiter: Separator): string[] {
  try {
    return parseAtOnce(line.slice(0, 10_000), { ...dialect, delimiter })[0] ?? [];
  } catch {
    // A title need not be CSV.
    return line.split(delimiter);
  }
}

async function* rowsOf(
  body: Iterable<string>,
  first: number,
  delimiter: Separator,
  findings: Findings,
) {
  const rows: Row[] = [];
  let line = first;
  const parser = parse({
    ...dialect,
    delimiter,
    record_delimiter: "\n",
    max_record_size: longestRow * 4,
    on_record(cells: string[]) {
      rows.push({ line, cells: cells.map(unguardFormula) });
      line += cells.reduce((lines, cell) => lines + countLineEnds(cell), 1);
      return null;
    },
  });
  // Each write is told of its own fault.
  parser.on("error", () => {});
  let [fault, unended]: [unknown, boolean] = [undefined, false];
  for (const piece of body) {
    if (piece !== "") unended = !piece.endsWith("\n");
    fault = await new Promise((written) => parser.write(piece, written));
    if (fault) break;
    yield* rows.splice(0);
  }
  fault ??= await new Promise((ended) => parser.end(ended));
  yield* rows.map((row) => (unended && !fault && row === rows.at(-1) ? { ...row, unended } : row));
  if (fault instanceof CsvError) findings.add(line, say.badQuotes());
  else if (fault instanceof Error) throw fault;
}
