import type { Column } from "../../model/decision-tables/table.ts";
import type { Store } from "../store.ts";
import { Table } from "../table.ts";

export type DecisionHeader = {
  name: string;
  description: string;
  /** As `COUNTRY:text` or `>RATE:number`, with a tab between them. */
  columns: string;
  /** Of the columns and rows, so that a host need read them only when they change. */
  digest: string;
};

export const decisionTables = new Table<DecisionHeader>({
  name: "F98X14",
  key: ["name"],
  others: ["description", "columns", "digest"],
});

/** A row's cells have a tab between them, which no cell can hold. Blank ones at its end are left out. */
export const decisionRows = new Table<{ name: string; sequence: number; cells: string }>({
  name: "decision_rows",
  key: ["name", "sequence"],
  others: ["cells"],
});

export const columnTypes = ["text", "number", "date", "time"] as const;

/** Each heading with its type, as they were typed. */
export function typedColumns(columns: string): { heading: string; type: string }[] {
  return (columns.match(/[^\t]+/g) ?? []).map((column) => {
    const [, heading = column, type = ""] = /^(.*):(\w*)$/.exec(column) ?? [];
    return { heading, type };
  });
}

export function columnsOf({ columns }: { columns: string }): Column[] {
  return typedColumns(columns).map(({ heading, type }) => ({
    name: heading.replace(/^>/, ""),
    output: heading.startsWith(">"),
    type: columnTypes.find((each) => each === type) ?? "text",
  }));
}

export function columnsText(columns: readonly Column[]): string {
  return columns
    .map((column) => `${column.output ? ">" : ""}${column.name}:${column.type}`)
    .join("\t");
}

/** The cells of each row, as they were typed, in the table's order. */
export function readDecisionRows(store: Store, header: DecisionHeader): string[][] {
  const { length } = columnsOf(header);
  // One statement for one column is several times quicker, and a host waits for it.
  const sql = "SELECT cells FROM decision_rows WHERE name = ? ORDER BY sequence";
  return store.all<{ cells: string }>(sql, header.name).map(({ cells }) => {
    const row = cells.split("\t");
    while (row.length < length) row.push("");
    return row;
  });
}
