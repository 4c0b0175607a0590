import type { Store } from "../store.ts";
import { Table } from "../table.ts";

export type Change = {
  change: number;
  at: string;
  user: string;
  role: string;
  origin: string;
  summary: string;
};

export const changes = new Table<Change>({
  name: "changes",
  key: ["change"],
  others: ["at", "user", "role", "origin", "summary"],
});

export type JournalEntry = {
  entry: number;
  change: number;
  kind: string;
  key: string;
  before: string;
  after: string;
};

export const journal = new Table<JournalEntry>({
  name: "F98X08",
  key: ["entry"],
  others: ["change", "kind", "key", "before", "after"],
  nullable: { before: "", after: "" },
});

export function appendEntry(store: Store, entry: Omit<JournalEntry, "entry">): void {
  const { change, kind, key, before, after } = entry;
  const sql = "INSERT INTO F98X08 (change, kind, key, before, after) VALUES (?, ?, ?, ?, ?)";
  store.run(sql, change, kind, key, before || null, after || null);
}

export function nextChangeNumber(store: Store): number {
  return (changes.select(store, { backwards: true, limit: 1 })[0]?.change ?? 0) + 1;
}

/** The latest change that touched a record. */
export function lastChangeOf(store: Store, kind: string, key: string): Change | undefined {
  const [entry] = journal.select(store, { match: { kind, key }, backwards: true, limit: 1 });
  return entry && changes.find(store, entry);
}
