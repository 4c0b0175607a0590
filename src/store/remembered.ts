import type { Parameter, Store } from "./store.ts";

/** For each table that is remembered, the answer to each key that was looked for. */
type Memory = Map<object, Map<unknown, unknown>>;

const mostAnswers = 5000;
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

/** What `ask` gave for this key before, if the table is remembered. */
export function recall<T>(store: Store, table: object, key: readonly Parameter[], ask: () => T): T {
  const answers = memories.get(store)?.get(table);
  if (!answers) return ask();
  const asked = key.length === 1 ? key[0] : key.join("\0");
  const known = answers.get(asked);
  if (known !== undefined || answers.has(asked)) return known as T;
  if (answers.size >= mostAnswers) answers.clear();
  const answer = ask();
  answers.set(asked, answer);
  return answer;
}

/** Without a table it forgets all, since a delete can cascade. */
export function forget(store: Store, table?: object): void {
  const memory = memories.get(store);
  if (table) memory?.get(table)?.clear();
  else memory?.forEach((answers) => answers.clear());
}
