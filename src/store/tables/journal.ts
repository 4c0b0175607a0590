import type { Parameter, Store } from "../store.ts";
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
  /** Blank unless the change moved the record from another key. */
  formerKey: string;
  before: string;
  after: string;
};

export const journal = new Table<JournalEntry>({
  name: "F98X08",
  key: ["entry"],
  others: ["change", "kind", "key", "formerKey", "before", "after"],
  nullable: { formerKey: "", before: "", after: "" },
});

type NewEntry = Omit<JournalEntry, "entry" | "formerKey"> & { formerKey?: string };

export function appendEntry(store: Store, entry: NewEntry): void {
  const { change, kind, key, formerKey = key, before, after } = entry;
  const sql =
    "INSERT INTO F98X08 (change, kind, key, former_key, before, after) VALUES (?, ?, ?, ?, ?, ?)";
  const moved = formerKey === key ? null : formerKey;
  store.run(sql, change, kind, key, moved, before || null, after || null);
}

export function nextChangeNumber(store: Store): number {
  return (changes.select(store, { backwards: true, limit: 1 })[0]?.change ?? 0) + 1;
}

/** The latest change that touched a record, or moved it to another key. */
export function lastChangeOf(store: Store, kind: string, key: string): Change | undefined {
  const sql = `SELECT * FROM changes WHERE change = (SELECT max(change) FROM (
    SELECT change FROM F98X08 WHERE kind = ? AND key = ?
    UNION ALL SELECT change FROM F98X08 WHERE kind = ? AND former_key = ?))`;
  return store.get<Change>(sql, kind, key, kind, key);
}

/** The entries of a change are numbered without a gap, because one transaction wrote them. */
export function countEntries(store: Store, change: number): number {
  const sql = `SELECT (SELECT max(entry) FROM F98X08 WHERE change = ?)
    - (SELECT min(entry) FROM F98X08 WHERE change = ?) + 1 AS count`;
  return store.get<{ count: number | null }>(sql, change, change)?.count ?? 0;
}

export function firstKindOf(store: Store, change: number): string | undefined {
  const sql = "SELECT kind FROM F98X08 WHERE change = ? ORDER BY entry LIMIT 1";
  return store.get<{ kind: string }>(sql, change)?.kind;
}

/** A page of a list that runs from the newest to the oldest, by change or entry number. */
export interface Page {
  /** Start at, or just past, this number. */
  readonly from?: number;
  readonly after?: number;
  /** Towards the newest. The rows come in the order that they are met. */
  readonly backwards?: boolean;
  readonly limit: number;
}

function paged<Row>(store: Store, sql: string, values: Parameter[], column: string, page: Page) {
  const { from, after, backwards, limit } = page;
  const start = after ?? from ?? (backwards ? 0 : Number.MAX_SAFE_INTEGER);
  const comparison = (backwards ? ">" : "<") + (after === undefined ? "=" : "");
  const order = `ORDER BY ${column} ${backwards ? "ASC" : "DESC"} LIMIT ?`;
  return store.all<Row>(`${sql} AND ${column} ${comparison} ? ${order}`, ...values, start, limit);
}

// The plus sign keeps SQLite from choosing the index by kind, which is in another order.
const ofKinds = "+kind IN (SELECT value FROM json_each(?))";

// A change that touched a record of one of the kinds, or a restore, which has no entries.
const visibleChange = `(EXISTS (SELECT 1 FROM F98X08 WHERE change = changes.change AND ${ofKinds})
  OR NOT EXISTS (SELECT 1 FROM F98X08 WHERE change = changes.change))`;

export function isChangeVisible(store: Store, kinds: string[], change: number): boolean {
  const sql = `SELECT 1 FROM changes WHERE change = ? AND ${visibleChange}`;
  return store.get(sql, change, JSON.stringify(kinds)) !== undefined;
}

export interface ChangeFilter {
  /** It may end with `*`. */
  readonly user: string;
  /** Text in its summary, or in the key of one of its records. */
  readonly about?: string;
  /** It was made before this ISO time. */
  readonly before?: string;
}

// A summary counts only where it is shown, which is when the change's first record is.
const isAbout = `(instr(upper(summary), upper(?)) AND coalesce((SELECT ${ofKinds} FROM F98X08
    WHERE change = changes.change ORDER BY entry LIMIT 1), 1)
  OR EXISTS (SELECT 1 FROM F98X08
    WHERE change = changes.change AND instr(upper(key), upper(?)) AND ${ofKinds}))`;

/** The changes that someone who may see `kinds` is shown. */
export function pageOfChanges(
  store: Store,
  kinds: string[],
  filter: ChangeFilter,
  page: Page,
): Change[] {
  const { user, about, before } = filter;
  const seen = JSON.stringify(kinds);
  const tests: [string, ...Parameter[]][] = [
    ["user GLOB ?", user || "*"],
    [visibleChange, seen],
  ];
  if (before) tests.push(["at < ?", before]);
  if (about) tests.push([isAbout, about, seen, about, seen]);
  const sql = `SELECT * FROM changes WHERE ${tests.map(([test]) => test).join(" AND ")}`;
  return paged(
    store,
    sql,
    tests.flatMap(([, ...values]) => values),
    "change",
    page,
  );
}

/** An entry with its change, and without the records, which can be large. */
export type EntryHeading = Change &
  Pick<JournalEntry, "entry" | "kind" | "key"> & { action: "add" | "change" | "delete" };

const headings = `SELECT entry, kind, key, changes.*,
    CASE WHEN typeof(before) = 'null' THEN 'add' WHEN typeof(after) = 'null' THEN 'delete'
      ELSE 'change' END AS action
  FROM F98X08 JOIN changes USING (change)`;

export function pageOfEntries(store: Store, kinds: string[], change: number, page: Page) {
  const sql = `${headings} WHERE F98X08.change = ? AND ${ofKinds}`;
  return paged<EntryHeading>(store, sql, [change, JSON.stringify(kinds)], "entry", page);
}

/** The entries of one record, with those that it had under earlier keys. */
export function pageOfRecord(store: Store, kind: string, key: string, page: Page) {
  const sql = `WITH RECURSIVE keys (name, until) AS (
      SELECT ?, ${Number.MAX_SAFE_INTEGER}
      UNION SELECT former_key, entry FROM keys CROSS JOIN F98X08 INDEXED BY journal_by_record
        ON kind = ? AND key = name AND entry < until WHERE former_key IS NOT NULL)
    ${headings} WHERE entry IN (
      SELECT entry FROM keys CROSS JOIN F98X08 ON kind = ? AND key = name AND entry < until
      UNION SELECT entry FROM F98X08 WHERE kind = ? AND former_key = ?)`;
  return paged<EntryHeading>(store, sql, [key, kind, kind, kind, key], "entry", page);
}
