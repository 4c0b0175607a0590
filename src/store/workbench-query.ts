import type { Store } from "./store.ts";
import type { Query } from "./table.ts";
import { firingOrder, type EventExtensionRow } from "./tables/event-extensions.ts";

/** Those that usually leave the fewest rows come first. */
const filterColumns = ["program", "calls", "condition", "event", "enabled"] as const;

export type WorkbenchFilters = Record<(typeof filterColumns)[number], string>;

/** Fewer rows than this can be counted and sorted in less time than it takes to draw a page. */
const many = 2000;

/**
 * The filters, order and index with which a page of F98X01 reads little more than its own rows.
 * SQLite cannot choose well here, because it does not know how many rows a filter's value has.
 */
export function workbenchQuery(store: Store, filters: WorkbenchFilters): Query<EventExtensionRow> {
  const active = filterColumns.filter((column) => !/^\*?$/.test(filters[column]));
  const exact = active.filter((column) => !filters[column].endsWith("*"));
  // The index of a whole value, or of the program, gives rows in order with no sort.
  let lead = exact[0] ?? "program";
  let fewest = many;
  for (const column of active) {
    const count = countUpTo(store, column, filters[column], fewest);
    if (count < fewest) [lead, fewest] = [column, count];
  }
  const order = firingOrder.filter((column) => !exact.some((fixed) => fixed === column));
  return { filters, order, index: `workbench_by_${lead}` };
}

function countUpTo(store: Store, column: keyof WorkbenchFilters, filter: string, most: number) {
  const low = filter.replace(/\*$/, "");
  const high = low === filter ? low : `${low}\u{10ffff}`;
  const sql = `SELECT count(*) AS count FROM (
    SELECT 1 FROM F98X01 INDEXED BY workbench_by_${column} WHERE ${column} BETWEEN ? AND ? LIMIT ? + 0
  )`;
  return store.get<{ count: number }>(sql, low, high, most)?.count ?? 0;
}
