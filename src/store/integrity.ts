import { migrate } from "./migrations.ts";
import { Store } from "./store.ts";

/** What is wrong with a database of the current format, in SQLite's words. Empty when it is sound. */
export function damageOf(store: Store): string[] {
  const report = store.all<{ integrity_check: string }>("PRAGMA integrity_check(20)");
  const faults = report.map((row) => row.integrity_check).filter((line) => line !== "ok");
  const present = new Set(schemaOf(store));
  const missing = expectedSchema().filter((part) => !present.has(part));
  return [...faults, ...missing.map((part) => `${part} is missing`)];
}

/** The tables that have rows which refer to a row that is not there. */
export function brokenReferences(store: Store): { table: string; parent: string; rows: number }[] {
  return store.all(
    `SELECT "table", parent, count(*) AS rows FROM pragma_foreign_key_check GROUP BY 1, 2`,
  );
}

function schemaOf(store: Store): string[] {
  const sql = `SELECT type || ' ' || name AS part FROM sqlite_schema WHERE name NOT GLOB 'sqlite_*'
    UNION ALL SELECT 'column ' || tables.name || '.' || columns.name
    FROM sqlite_schema AS tables, pragma_table_info(tables.name) AS columns
    WHERE tables.type = 'table'`;
  return store.all<{ part: string }>(sql).map(({ part }) => part);
}

function expectedSchema(): string[] {
  const fresh = new Store(":memory:", { create: true });
  try {
    migrate(fresh);
    return schemaOf(fresh);
  } finally {
    fresh.close();
  }
}
