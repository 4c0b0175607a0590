import type { Store } from "../store.ts";
import { Table } from "../table.ts";

export type DecisionHeader = {
  name: string;
  description: string;
  /** As `COUNTRY:text AMOUNT:number >RATE:number`. */
  columns: string;
  /** Of the columns and rows, so that a host need read them only when they change. */
  digest: string;
};

export const decisionTables = new Table<DecisionHeader>({
  name: "F98X14",
  key: ["name"],
  others: ["description", "columns", "digest"],
});

/** A row's cells have a tab between them, which no cell can hold. */
export const decisionRows = new Table<{ name: string; sequence: number; cells: string }>({
  name: "decision_rows",
  key: ["name", "sequence"],
  others: ["cells"],
});

export interface StoredColumn {
  readonly name: string;
  readonly output: boolean;
  readonly type: "text" | "number";
}

export function columnsOf({ columns }: { columns: string }): StoredColumn[] {
  return (columns.match(/\S+/g) ?? []).map((column) => {
    const [heading = "", type] = column.split(":");
    const output = heading.startsWith(">");
    return { name: heading.slice(Number(output)), output, type: type === "number" ? type : "text" };
  });
}

export function columnsText(columns: readonly StoredColumn[]): string {
  return columns.map(({ name, output, type }) => `${output ? ">" : ""}${name}:${type}`).join(" ");
}

/** The cells of each row, as they were typed, in the table's order. */
export function readDecisionRows(store: Store, name: string): string[][] {
  return Array.from(decisionRows.iterate(store, { match: { name } }), ({ cells }) =>
    cells.split("\t"),
  );
}
