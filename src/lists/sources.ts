import type { Value } from "../model/field.ts";
import { pick, type Line } from "../records/kind.ts";
import type { Store } from "../store/store.ts";
import type { Query, Table } from "../store/table.ts";
import type { Source } from "../ui/pager.ts";

const smallTable = 500;

/** Pages through any keyed read. Skip To applies to the first column of the order. */
function keyedSource<Row extends Line>(
  order: readonly string[],
  read: (page: Pick<Query<Line>, "from" | "after" | "backwards" | "limit">) => Row[],
): Source<Row> {
  const keyOf = (row: Row): Value[] => Object.values(pick(row, order));
  return {
    id: (row) => JSON.stringify(keyOf(row)),
    read: ({ from, after, skipTo, backwards, limit }) =>
      read({
        from: from ? keyOf(from) : skipTo ? [skipTo] : undefined,
        after: after && keyOf(after),
        backwards,
        limit,
      }),
  };
}

/** The rows of a table that a query keeps, in the order of the key columns that it leaves free. */
export function tableSource<Row extends Line>(
  store: Store,
  table: Table<Row>,
  query: Query<Row> = {},
): Source<Row> {
  const order = query.order ?? table.key.filter((column) => query.match?.[column] === undefined);
  const rows = (narrowed: Query<Row>) =>
    keyedSource(order, (page) => table.select(store, { ...narrowed, ...page, order }));
  const all = rows(query);
  if (!table.columns.includes("description")) return all;
  const columns = [...table.key, "description"];
  // SQLite cannot fold accents, so a small table is read whole.
  const isSmall = () => all.read({ limit: smallTable }).length < smallTable;
  return {
    ...all,
    having: (text) => (isSmall() ? all : rows({ ...query, containing: { text, columns } })),
  };
}
