import type { Page } from "../store/tables/journal.ts";
import type { Source } from "../ui/pager.ts";

/** Pages through numbered rows, from the highest number down. */
export function newestFirst<Row>(
  numberOf: (row: Row) => number,
  read: (page: Page) => Row[],
): Source<Row> {
  return {
    id: (row) => String(numberOf(row)),
    read: ({ from, after, backwards, limit }) =>
      read({ from: from && numberOf(from), after: after && numberOf(after), backwards, limit }),
  };
}
