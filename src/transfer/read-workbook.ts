import { read, SSF, utils, type CellObject, type WorkBook, type WorkSheet } from "@e965/xlsx";
import type { Chunks } from "../store/text/decode.ts";
import { limits } from "../model/limits.ts";
import { Refusal, reasonOf } from "../model/message.ts";
import { tooLarge } from "../model/messages/files.ts";
import * as say from "../model/messages/reading.ts";
import type { Findings } from "./findings.ts";
import { findHeader, linesAboveHeader, type Grid, type Row, type Shape } from "./grid.ts";

/** A workbook is read whole, so it has a lower limit than text. */
const workbookBytes = 2 * limits.fileBytes;

const formats = SSF as {
  is_date(format: string): boolean;
  format(format: string, value: number, options?: { date1904?: boolean }): string;
};

/** The sheet that was asked for, or has the table's name, or is the only one with its header. */
export function readWorkbook(
  chunks: Chunks,
  asked: string | undefined,
  shape: Shape,
  findings: Findings,
): Grid | undefined {
  const { file } = findings;
  const book = openWorkbook(chunks, file);
  const date1904 = book.Workbook?.WBProps?.date1904;
  const named = (wanted: string) =>
    book.SheetNames.filter((name) => name.toUpperCase() === wanted.toUpperCase());
  const choose = (names: string[]) =>
    new Refusal(say.chooseSheet({ file, sheets: names.join(", ") }));
  let names = named(asked ?? shape.name);
  if (names.length === 0 && asked !== undefined) throw choose(book.SheetNames);
  if (names.length === 0)
    names = book.SheetNames.filter((_, at) => !book.Workbook?.Sheets?.[at]?.Hidden);

  const found = names.flatMap((name) => {
    const sheet = book.Sheets[name] ?? {};
    const top = Array.from(dataOf(sheet).slice(0, linesAboveHeader), (cells = [], index) => ({
      line: index + 1,
      cells: Array.from(cells, (cell) => textOf(cell, date1904).trim()),
    }));
    const header = findHeader(top, shape);
    return header ? { name, sheet, header, above: top.slice(0, header.line - 1) } : [];
  });
  const headings = ({ header }: { header: Row }) =>
    header.cells.filter((cell) => shape.isHeading(cell)).length;
  const likely = found.filter((each) =>
    found.every((other) => headings(each) * 2 > headings(other)),
  );
  if (likely.length > 1) throw choose(likely.map(({ name }) => name));
  const [chosen] = likely;
  return chosen && { ...chosen, below: rowsBelow(chosen.sheet, chosen.header, date1904, findings) };
}

function openWorkbook(chunks: Chunks, file: string): WorkBook {
  const parts: Buffer[] = [];
  let size = 0;
  for (const chunk of chunks()) {
    parts.push(chunk);
    size += chunk.length;
    if (size > workbookBytes)
      throw new Refusal(tooLarge({ file, megabytes: workbookBytes / 2 ** 20 }));
  }
  const bytes = Buffer.concat(parts);
  if (unpackedSize(bytes) > limits.importBytes) {
    throw new Refusal(
      say.notWorkbook({ file, reason: `it unpacks to over ${limits.importBytes / 2 ** 20} MB` }),
    );
  }
  try {
    // WTF makes a damaged sheet an error, where it would be left out.
    return read(bytes, { dense: true, cellNF: true, cellHTML: false, sheetStubs: true, WTF: true });
  } catch (thrown) {
    throw new Refusal(
      say.notWorkbook({ file, reason: reasonOf(thrown).slice(0, 80).replace(/\.$/, "") }),
    );
  }
}

/** As a zip archive's directory, at its end, declares it. */
function unpackedSize(zip: Buffer): number {
  const end = zip.lastIndexOf("PK\x05\x06");
  let size = 0;
  let at = end >= 0 && end + 20 <= zip.length ? zip.readUInt32LE(end + 16) : end;
  while ((at = zip.indexOf("PK\x01\x02", at)) >= 0 && at + 28 <= end) {
    // Zip64 marks the size as unknown here, and gives it elsewhere.
    size += zip.readUInt32LE(at + 24) % 0xffff_ffff;
    at += 46;
  }
  return size;
}

const dataOf = (sheet: WorkSheet) =>
  (sheet["!data"] ?? []) as ((CellObject | undefined)[] | undefined)[];

function* rowsBelow(
  sheet: WorkSheet,
  header: Row,
  date1904: boolean | undefined,
  findings: Findings,
) {
  const data = dataOf(sheet);
  // Merged cells show one value in each of their rows, and hold it only in the first.
  for (const { s: first, e: last } of sheet["!merges"] ?? []) {
    for (
      let row = first.r + 1;
      first.r >= header.line && row <= last.r && row < data.length;
      row++
    ) {
      (data[row] ??= [])[first.c] = data[first.r]?.[first.c];
    }
  }
  for (let row = header.line; row < data.length; row++) {
    const own = data[row] ?? [];
    const column = own.findIndex((cell) => cell?.t === "e" || (cell?.f && isUncalculated(cell)));
    if (column >= 0) {
      const { w, f } = own[column] ?? {};
      findings.add(
        row + 1,
        say.cellInError({
          cell: utils.encode_cell({ r: row, c: column }),
          shown: w?.startsWith("#") ? w : `=${f}`,
        }),
      );
    } else {
      const length = Math.max(own.length, header.cells.length);
      yield { line: row + 1, cells: Array.from({ length }, (_, at) => textOf(own[at], date1904)) };
    }
  }
}

const isUncalculated = ({ t, v }: CellObject) => t === "z" || v === undefined || Number.isNaN(v);

const plain = new Intl.NumberFormat("en", { useGrouping: false, maximumSignificantDigits: 15 });

/** A number's value, not its rounded look. But a date is a date, and a code keeps the zeros that it shows. */
function textOf(cell: CellObject | undefined, date1904?: boolean): string {
  if (cell?.v === undefined || cell.t === "z") return "";
  const { v: value, z: format = "" } = cell;
  if (cell.t !== "n" || typeof value !== "number")
    return cell.t === "s" ? String(value) : (cell.w ?? "");
  if (formats.is_date(String(format))) {
    const clock = Math.round(value * 86_400) % 60 ? "h:mm:ss" : "h:mm";
    const parts = [value >= 1 && "yyyy/mm/dd", (value < 1 || value % 1 > 0) && clock];
    return formats.format(parts.filter(Boolean).join(" "), value, { date1904 });
  }
  const isCode = /^0+$/.test(String(format)) && Number.isInteger(value) && value >= 0;
  return plain.format(value).padStart(isCode ? String(format).length : 0, "0");
}
