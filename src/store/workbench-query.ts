import type { Store } from "./store.ts";
import type { Query } from "./table.ts";
import { firingOrder, type EventExtensionRow } from "./tables/event-extensions.ts";

const filterColumns = ["program", "calls", "condition", "event", "enabled"] as const;

export type WorkbenchFilters = Record<(typeof filterColumns)[number], string>;

/** So few rows can be sorted in less time than it takes to draw them. */
const few = 300;

/**
 * The filters, order and index with which a page of F98X01 reads little more than its own rows.
 * SQLite cannot choose well here, because it does not know how many rows a filter's value has.
 */
export function workbenchQuery(store: Store, filters: WorkbenchFilters): Query<EventExtensionRow> {
  const active = filterColumns.filter((column) => !/^\*?$/.test(filters[column]));
  const exact = active.filter((column) => !filters[column].endsWith("*"));
  const lead =
    active.find((column) => matchesFew(store, column, filters[column])) ??
    // The index of a whole value, or of the program, gives rows in order with no sort.
    active.find((column) => column === "program" || exact.includes(column)) ??
    "program";
  const order = firingOrder.filter((column) => !exact.some((fixed) => fixed === column));
  return { filters, order, index: `workbench_by_${lead}` };
}

function matchesFew(store: Store, column: keyof WorkbenchFilters, filter: string): boolean {
  const low = filter.replace(/\*$/, "");
  const high = low === filter ? low : `${low}\u{10ffff}`;
  const sql = `SELECT 1 FROM F98X01 INDEXED BY workbench_by_${column}
    WHERE ${column} BETWEEN ? AND ? LIMIT 1 OFFSET ${few}`;
  return store.get(sql, low, high) === undefined;
}
