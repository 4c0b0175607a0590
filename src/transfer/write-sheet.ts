import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/reading.ts";
import type { Line } from "../records/kind.ts";
import { writeCsv } from "./write-csv.ts";

/** A workbook is made whole in memory. */
const mostRows = 200_000;

/** Refuses a name by which a spreadsheet would expect its own format. */
export function requireTextName(file: string, what: string): void {
  if (/\.(xl[st]\w?|ods|numbers)$/i.test(file))
    throw new Refusal(say.notThatFormat({ file, what }));
}

/** The content for a file of this name: a workbook with one sheet for .xlsx, and otherwise CSV. */
export async function writeSheet(
  file: string,
  name: string,
  columns: readonly string[],
  pages: Iterable<Line[]>,
): Promise<Iterable<string | Buffer>> {
  if (!/\.xlsx$/i.test(file)) {
    requireTextName(file, "CSV");
    return writeCsv(columns, pages, file !== "-");
  }
  const tooLarge = (limit: string) => new Refusal(say.tooLargeForWorkbook({ file, limit }));
  // The format @ keeps a cell as text when it is edited, so 001 keeps its zeros.
  const cellOf = (value: string | number = "") => {
    if (typeof value === "number") return { t: "n", v: value };
    if (value.length > 32_767) throw tooLarge("32,767 characters in a cell");
    // In a workbook _x0041_ means A, and the library leaves it so.
    const text = value.replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_");
    return text === "" ? undefined : { t: "s", v: text, z: "@" };
  };
  const rows = [columns.map((column) => cellOf(column))];
  for (const page of pages) {
    for (const row of page) rows.push(columns.map((column) => cellOf(row[column])));
    if (rows.length > mostRows + 1) throw tooLarge(`${mostRows.toLocaleString("en")} rows`);
  }
  const { utils, write } = await import("@e965/xlsx");
  const book = utils.book_new(utils.aoa_to_sheet(rows, { dense: true }), name.slice(0, 31));
  return [
    write(book, { type: "buffer", bookType: "xlsx", bookSST: true, compression: true }) as Buffer,
  ];
}
