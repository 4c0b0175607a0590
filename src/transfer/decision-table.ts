// A decision table as a sheet: a heading for each column, and then its rows in their order.
import { headingOf, inferType, readHeadings } from "../model/decision-tables/columns.ts";
import type { Column } from "../model/decision-tables/table.ts";
import { limits } from "../model/limits.ts";
import { Refusal, type Message } from "../model/message.ts";
import * as say from "../model/messages/logic.ts";
import { controlCharacter } from "../model/messages/records.ts";
import { tooManyRows } from "../model/messages/rules.ts";
import { asAnyKind } from "../records/kind.ts";
import { decisionTableKind, type TableRecord } from "../records/kinds/decision-table.ts";
import type { Store } from "../store/store.ts";
import { columnsOf, columnsText, decisionTables } from "../store/tables/decision-tables.ts";
import { ruleUses } from "../store/tables/rules.ts";
import { batches } from "./batches.ts";
import { noteBlanked } from "./blanked-cells.ts";
import { draftOf } from "./entry.ts";
import type { Findings } from "./findings.ts";
import type { Row } from "./grid.ts";
import type { Importer } from "./importer.ts";
import type { Input } from "./input.ts";
import { openSheet, type Sheet } from "./sheet.ts";
import { writeSheet } from "./write-sheet.ts";

export interface ReadTable {
  readonly columns: readonly Column[];
  /** Each with its line in the file, and its cells as the record holds them. */
  readonly rows: readonly { readonly line: number; readonly values: { cells: string } }[];
}

/** A column that the table has already keeps its type, unless it is among those that are `typed`. */
export async function readTableSheet(
  store: Store,
  name: string,
  input: Input,
  findings: Findings,
  typed: readonly Column[] = [],
): Promise<ReadTable> {
  const isHeading = (cell: string) => /^\s*>\s*\p{L}/u.test(cell);
  const sheet = await openSheet(input, { name, isHeading, isRow }, findings);
  if (!sheet) throw new Refusal(say.noOutputHeading(input));
  const headings = sheet.header.cells.map((cell) => cell.replace(/\s+/g, " ").trim());
  while (headings.at(-1) === "") headings.pop();
  const read: Row[] = [];
  for await (const row of sheet.rows) {
    if (read.push(row) <= limits.tableRows) continue;
    throw new Refusal(tooManyRows({ limit: limits.tableRows.toLocaleString("en") }));
  }
  noteTotal(read.at(-1), findings);
  const stored = decisionTables.find(store, { name });
  const earlier = stored ? columnsOf(stored) : [];
  const known = [...typed, ...earlier];
  const given = readHeadings(headings, [], known).map((column, index) => {
    const kept = known.some((each) => each.name === column.name);
    return readColumn(column, kept, index, read, sheet, findings);
  });
  for (const { line, cells } of read) {
    const lacking = given.slice(cells.length).map(({ column }) => column);
    const vital = lacking.find(({ output, type }) => output && type !== "text");
    const message = lacking[0] && say.cellUnsaid(vital ?? lacking[0]);
    if (message) findings.add(line, vital ? { ...message, severity: "error" } : message);
  }
  // A rule passes its inputs by position, so columns that a spreadsheet moved go back.
  const place = ({ column }: (typeof given)[number]) =>
    earlier.findIndex((each) => each.name === column.name);
  const moved = given.length === earlier.length && given.every((each) => place(each) >= 0);
  if (moved && ruleUses.where(store, { kind: "table", name }, 1).length > 0) {
    given.sort((a, b) => place(a) - place(b));
  }
  const rows = read.map(({ line }, index) => ({
    line,
    values: { cells: given.map(({ cells }) => cells[index]).join("\t") },
  }));
  const table = { columns: given.map(({ column }) => column), rows };
  if (findings.errors === 0 && columnsText(table.columns) === columnsText(earlier)) {
    noteBlanked(table, decisionTableKind.read(store, { name })?.lines ?? [], findings);
  }
  return table;
}

const totalWord = /^((grand|sub)[ -]?)?(totals?|totale|totaal|sum|summe|gesamt)\s*(:|$)/i;

/** TOTAL may be a code, so the row is kept. */
function noteTotal(last: Row | undefined, findings: Findings): void {
  const word = last?.cells.find((cell) => cell.trim() !== "")?.trim() ?? "";
  if (last && totalWord.test(word)) findings.add(last.line, say.totalRow({ word }));
}

/** A title stands in the first column. A row whose inputs are all blank does not. */
function isRow(cells: readonly string[], header: readonly string[]): boolean {
  if (/^\s*#/.test(cells[0] ?? "") && cells.length !== header.length) return false;
  const first = header.findIndex((cell) => cell.trim() !== "");
  return cells.some((cell, index) => index > first && cell.trim() !== "");
}

/** With points the day comes first in every country. With slashes it may not, so those are not read. */
const dottedDate = /(?<![^\s<>=])(\d\d?)\.(\d\d?)\.(\d{4})(?!\S)/g;
const otherDate = /(?<![^\s<>=])\d\d?([./])\d\d?\1(\d\d|\d{4})$/;
/** As a spreadsheet shows one: 21%, $5 or 1,000. */
const dressedNumber =
  /^([<>=]+|[A-Z]{2,6} )?\s*(?=.*[%,\p{Sc}])[-\p{Sc}\s]*\d[\d.,\s]*[%\p{Sc}]?$/u;

/** Numbers and dates are read as the file's country writes them, but only in a column of them. */
function readColumn(
  column: Column,
  kept: boolean,
  index: number,
  rows: readonly Row[],
  sheet: Sheet,
  findings: Findings,
) {
  const typed = rows.map(({ line, cells }) => {
    const cell = cells[index]?.trim() ?? "";
    if (!/\p{Cc}/u.test(cell)) return requoted(cell);
    findings.add(line, controlCharacter({ label: column.name, what: "a line break or a tab" }));
    return "";
  });
  const dated = typed.map((cell) => cell.replace(dottedDate, "$3/$2/$1"));
  const hasDotted = dated.some((cell, row) => cell !== typed[row]);
  if (hasDotted && (kept ? column.type : inferType(dated, column.output)) === "date")
    return { column: { ...column, type: "date" as const }, cells: dated };
  if (kept && column.type !== "number") return { column, cells: typed };
  const doubts: [number, Message][] = [];
  const plain = typed.map((cell, row) => {
    const whole = sheet.number(cell);
    if (typeof whole === "string" && (whole !== cell || !cell.includes(" "))) return whole;
    return cell.replace(/[^ <>=]+/g, (word) => {
      const number = sheet.number(word);
      if (typeof number === "string") return number;
      doubts.push([rows[row]?.line ?? 0, number]);
      return word;
    });
  });
  const type = kept ? column.type : inferType(plain, column.output);
  if (type === "number") for (const [line, doubt] of doubts) findings.add(line, doubt);
  const odd = oddCell({ ...column, type }, kept, plain);
  if (odd && index < (rows[odd.row]?.cells.length ?? 0))
    findings.add(rows[odd.row]?.line ?? 0, odd.message);
  return { column: { ...column, type }, cells: type === "number" ? plain : typed };
}

/** The first cell that is probably a slip: a gap among an output's numbers, or text that spoils them. */
function oddCell({ name, output, type }: Column, kept: boolean, cells: readonly string[]) {
  if (type === "number") {
    const row = output ? cells.indexOf("") : -1;
    return row < 0 ? undefined : { row, message: say.blankIsZero({ name }) };
  }
  if (kept || type !== "text") return undefined;
  const sample = cells.slice(0, 1000).filter(Boolean);
  const isNumber = (cell: string) => inferType([cell], output) === "number";
  const mostAre = (test: (cell: string) => boolean) =>
    sample.filter(test).length * 2 > sample.length;
  if (mostAre((cell) => otherDate.test(cell))) {
    const row = cells.findIndex((cell) => otherDate.test(cell));
    return { row, message: say.datesMadeText({ name, value: cells[row] ?? "" }) };
  }
  if (!mostAre((cell) => isNumber(cell) || dressedNumber.test(cell))) return undefined;
  const row = cells.findIndex((cell) => cell !== "" && !isNumber(cell));
  const value = cells[row] ?? "";
  // A code such as 007 is meant to make it text.
  return /^(0\d+)?$/.test(value) ? undefined : { row, message: say.madeText({ name, value }) };
}

/** The reader takes the first quote of `'-X'` for the one that guards a formula. */
function requoted(cell: string): string {
  return /^[+\-@][^']*'$/.test(cell) ? `'${cell}` : cell;
}

function describeColumns(columns: readonly Column[]): string {
  return columns.map((column) => `${headingOf(column)} ${column.type}`).join(", ");
}

/** Reads the file, and gives the work that makes it the whole of the table. */
export async function importDecisionTable(importer: Importer, input: Input, typedName: string) {
  const { operator, findings } = importer;
  const name = decisionTableKind.fields.name.parse(typedName);
  if (typeof name !== "string") throw new Refusal(name);
  const { columns, rows } = await readTableSheet(operator.store, name, input, findings);
  const kind = asAnyKind(decisionTableKind);
  const entry = {
    kind,
    line: 0,
    values: { name, columns: columnsText(columns) },
    lines: [...rows],
  };
  return () => {
    const lines = rows.map(({ values }) => values);
    const sound = findings.errors === 0;
    if (sound)
      importer.saveAll([entry], { draft: (_, stored) => draftOf(stored, entry.values, { lines }) });
    importer.finish();
    const read = say.tableRead({ name, count: rows.length, columns: describeColumns(columns) });
    if (findings.errors === 0) findings.add(0, read);
  };
}

/** The content for a file of this name. */
export function writeTableSheet(file: string, record: TableRecord) {
  const columns = columnsOf(record);
  const rows = record.lines.map(({ cells }) => cells.split("\t"));
  const headings = columns.map(headingOf);
  // As a number, -5 needs no guard against being taken for a formula.
  const cellOf = (text: string, column: Column) =>
    column.type === "number" && String(Number(text)) === text ? Number(text) : text;
  const lines = rows.map((row) =>
    Object.fromEntries(
      columns.map((column, index) => [headingOf(column), cellOf(row[index] ?? "", column)]),
    ),
  );
  return writeSheet(file, record.name, headings, batches(lines, 1000));
}
