import type { Store } from "./store.ts";
import type { Query, Term } from "./table.ts";
import { firingOrder, type EventExtensionRow } from "./tables/event-extensions.ts";
import { allOf, type Search } from "./workbench-search.ts";

/** Those that usually leave the fewest rows come first. */
const filterColumns = ["program", "calls", "condition", "event", "enabled"] as const;

export type WorkbenchFilters = Record<(typeof filterColumns)[number], string>;

/** Fewer rows than this can be counted and sorted in less time than it takes to draw a page. */
const many = 2000;

type FilterColumn = keyof WorkbenchFilters;

const activeIn = (filters: WorkbenchFilters) =>
  filterColumns.filter((column) => !/^\*?$/.test(filters[column]));

/**
 * The filters, order and index with which a page of F98X01 reads little more than its own rows.
 * SQLite cannot choose well here, because it does not know how many rows a filter's value has.
 */
export function workbenchQuery(
  store: Store,
  filters: WorkbenchFilters,
  search?: Search,
): Query<EventExtensionRow> {
  const exact = activeIn(filters).filter((column) => !filters[column].endsWith("*"));
  // The index of a whole value, or of the program, gives rows in order with no sort.
  const lead = narrowest(store, filters) ?? exact[0] ?? "program";
  const order = firingOrder.filter((column) => !exact.some((fixed) => fixed === column));
  const also = search && allOf([search.programs, search.rows]);
  return { filters, also, order, index: `workbench_by_${lead}` };
}

/** How many rows the filters keep. It reads a bounded number, and says if that left any unread. */
export function countRows(store: Store, filters: WorkbenchFilters, search?: Search) {
  const active = activeIn(filters);
  const lead = narrowest(store, filters) ?? active[0] ?? "program";
  // With one filter, each row that is read counts, and reading it is cheap.
  const most = search || active.length > 1 ? many : 5 * many;
  const [read, ...bounds] = allOf([range(filters, lead), ...(search ? [search.programs] : [])]);
  const [kept, ...values] = allOf([
    ...active.map((column) => range(filters, column)),
    ...(search ? [search.rows] : []),
  ]);
  const sql = `SELECT count(*) FILTER (WHERE ${kept}) AS count, count(*) AS read FROM (
    SELECT program, event, extension, data, enabled, condition, calls
    FROM F98X01 INDEXED BY workbench_by_${lead} WHERE ${read} LIMIT ? + 0
  ) AS F98X01`;
  const found = store.get<{ count: number; read: number }>(sql, ...values, ...bounds, most);
  return { count: found?.count ?? 0, exact: found?.read !== most };
}

/** The filter that leaves the fewest rows, unless each leaves many. */
function narrowest(store: Store, filters: WorkbenchFilters): FilterColumn | undefined {
  let [lead, fewest]: [FilterColumn | undefined, number] = [undefined, many];
  for (const column of activeIn(filters)) {
    const [within, ...bounds] = range(filters, column);
    const sql = `SELECT count(*) AS count FROM (
      SELECT 1 FROM F98X01 INDEXED BY workbench_by_${column} WHERE ${within} LIMIT ? + 0
    )`;
    const count = store.get<{ count: number }>(sql, ...bounds, fewest)?.count ?? 0;
    if (count < fewest) [lead, fewest] = [column, count];
  }
  return lead;
}

function range(filters: WorkbenchFilters, column: FilterColumn): Term {
  const filter = filters[column] || "*";
  if (!filter.endsWith("*")) return [`${column} = ?`, filter];
  return [`${column} BETWEEN ? AND ?`, filter.slice(0, -1), `${filter.slice(0, -1)}\u{10ffff}`];
}
