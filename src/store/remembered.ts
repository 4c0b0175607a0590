import type { Store } from "./store.ts";

/** For each table that is remembered, the answer to each key that was looked for. */
type Memory = Map<object, Map<string, unknown>>;

const memories = new WeakMap<Store, Memory>();

/**
 * While `work` runs, `find` asks each of `tables` for a key only once, as a bulk edit needs. It is
 * for use inside a transaction. The rows are shared, so they must not be altered.
 */
export function remembering<T>(store: Store, tables: readonly object[], work: () => T): T {
  memories.set(store, new Map(tables.map((table) => [table, new Map()])));
  try {
    return work();
  } finally {
    memories.delete(store);
  }
}

export function memoryOf(store: Store, table: object): Map<string, unknown> | undefined {
  return memories.get(store)?.get(table);
}

/** Without a table it forgets all, since a delete can cascade. */
export function forget(store: Store, table?: object): void {
  const memory = memories.get(store);
  if (table) memory?.get(table)?.clear();
  else memory?.forEach((answers) => answers.clear());
}
