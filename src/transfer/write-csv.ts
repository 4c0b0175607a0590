import { stringify } from "csv-stringify/sync";
import type { Value } from "../model/field.ts";
import { guardFormula } from "./formulas.ts";

/** Rows as CSV. Quotes mark leading blanks as part of a value, and not as padding. */
export function writeCsv(rows: Value[][]): string {
  return stringify(rows, { cast: { string: guardFormula }, quoted_match: /^\s|[;\t\r]/ });
}
