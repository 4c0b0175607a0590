import { compareText } from "../model/text.ts";
import { keyText } from "../records/kind.ts";
import type { Store } from "../store/store.ts";
import {
  eventExtensions,
  firingOrder,
  type EventExtensionRow,
} from "../store/tables/event-extensions.ts";
import { workbenchQuery, type WorkbenchFilters } from "../store/workbench-query.ts";
import type { Source } from "../ui/pager.ts";
import { tableSource } from "../lists/sources.ts";

type Row = EventExtensionRow;

export const rowId = (row: Row) => keyText(eventExtensions, row);

function compareRows(a: Row, b: Row): number {
  for (const column of firingOrder) {
    const order =
      column === "sequence" ? a.sequence - b.sequence : compareText(a[column], b[column]);
    if (order !== 0) return order;
  }
  return 0;
}

/** The rows that the filters keep, and among them those in `kept`, which the filters may not. */
export function workbenchRows(
  store: Store,
  filters: WorkbenchFilters,
  kept: ReadonlyMap<string, Row>,
): Source<Row> {
  const filtered = tableSource(store, eventExtensions, workbenchQuery(store, filters));
  return {
    id: rowId,
    read(seek) {
      const { from, after, backwards, limit } = seek;
      const inOrder = (a: Row, b: Row) => (backwards ? compareRows(b, a) : compareRows(a, b));
      const extra = [...kept.values()]
        .flatMap((key) => eventExtensions.find(store, key) ?? [])
        .filter((row) => (after ? inOrder(row, after) > 0 : !from || inOrder(row, from) >= 0));
      const rows = new Map([...filtered.read(seek), ...extra].map((row) => [rowId(row), row]));
      return [...rows.values()].sort(inOrder).slice(0, limit);
    },
  };
}
