import { stringify } from "csv-stringify/sync";
import type { Line } from "../records/kind.ts";
import { guardFormula } from "./formulas.ts";

// No field takes a control character, so one that is stored came from elsewhere.
const asCell = (text: string) => guardFormula(text.replace(/[^\P{Cc}\t\r\n]/gu, "\ufffd"));

// Quotes mark leading blanks as part of a value, and keep it whole under any separator.
const options = { cast: { string: asCell }, quoted_match: /^\s|[;\t\r]/ };

/** A header, then the rows. Excel knows UTF-8 only by a byte order mark. */
export function* writeCsv(columns: readonly string[], pages: Iterable<Line[]>, bom: boolean) {
  yield stringify([[...columns]], { bom });
  for (const rows of pages) {
    yield stringify(
      rows.map((row) => columns.map((column) => row[column])),
      options,
    );
  }
}
