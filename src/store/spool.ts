// What grows with a user's file is kept in SQLite's nameless temporary files, not in memory.
import { Store } from "./store.ts";

function temporaryStore(table: string): Store {
  const store = new Store("", { create: true, name: "a file in the temporary folder" });
  store.database.exec(`PRAGMA cache_size = -4000; PRAGMA journal_mode = OFF; ${table}; BEGIN`);
  return store;
}

/** A list of any length. */
export class Spool<T> {
  readonly #store = temporaryStore("CREATE TABLE items (key TEXT, json TEXT)");
  length = 0;

  add(item: T, key = ""): void {
    this.#store.run("INSERT INTO items VALUES (?, ?)", key, JSON.stringify(item));
    this.length++;
  }

  /** In the order of their keys, and then as they came. It can be read once. */
  *drain(): Generator<T> {
    const query = this.#store.database.prepare("SELECT json FROM items ORDER BY key, rowid");
    const rows = query.pluck().iterate() as IterableIterator<string>;
    const next = () => this.#store.guard(() => rows.next());
    try {
      for (let row = next(); !row.done; row = next()) yield JSON.parse(row.value) as T;
    } finally {
      rows.return?.();
      this.#store.close();
    }
  }
}

/** A map of any size, from text to numbers. */
export class SpooledMap {
  readonly #store = temporaryStore("CREATE TABLE map (key TEXT PRIMARY KEY, value) WITHOUT ROWID");

  get(key: string): number | undefined {
    return this.#store.get<{ value: number }>("SELECT value FROM map WHERE key = ?", key)?.value;
  }

  set(key: string, value: number): void {
    this.#store.run("REPLACE INTO map VALUES (?, ?)", key, value);
  }

  close(): void {
    this.#store.close();
  }
}
