import { compareText } from "../model/text.ts";
import { keyText, pick } from "../records/kind.ts";
import type { Store } from "../store/store.ts";
import {
  eventExtensions,
  firingOrder,
  type EventExtensionRow,
} from "../store/tables/event-extensions.ts";
import { readRevision } from "../store/tables/revision.ts";
import { countRows, workbenchQuery, type WorkbenchFilters } from "../store/workbench-query.ts";
import { prepareSearch } from "../store/workbench-search.ts";
import type { Seek, Source } from "../ui/pager.ts";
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

/** The rows that the filters and the search keep, and among them those in `kept`, which they may not. */
export class WorkbenchRows implements Source<Row> {
  readonly id = rowId;
  #prepared: ReturnType<typeof prepare> | undefined;

  constructor(
    private readonly store: Store,
    readonly filters: WorkbenchFilters,
    private readonly words: string,
    private readonly kept: Map<string, Row>,
  ) {}

  read(seek: Seek<Row>): Row[] {
    const { from, after, backwards, limit } = seek;
    const inOrder = (a: Row, b: Row) => (backwards ? compareRows(b, a) : compareRows(a, b));
    const extra = this.#keptNow().filter((row) =>
      after ? inOrder(row, after) > 0 : !from || inOrder(row, from) >= 0,
    );
    const found = tableSource(this.store, eventExtensions, this.#current.query).read(seek);
    const rows = new Map([...found, ...extra].map((row) => [rowId(row), row]));
    return [...rows.values()].sort(inOrder).slice(0, limit);
  }

  has(row: Row): boolean {
    return this.kept.has(rowId(row)) ? !!eventExtensions.find(this.store, row) : this.#passes(row);
  }

  /** Whether the Enabled filter alone keeps a row out. */
  hides(row: Row): boolean {
    return !this.has(row) && this.#passes(row, { ...this.filters, enabled: "*" });
  }

  /** Keeps those rows in the list that someone's change has taken out of the filters. */
  hold(rows: readonly Row[]): void {
    for (const row of rows) if (!this.has(row)) this.kept.set(rowId(row), row);
  }

  /** How many more rows there would be with Enabled `*`. */
  get hidden(): { count: number; exact: boolean } {
    const { hidden, others } = this.#current;
    const shown = others ? this.#keptNow().filter((row) => this.#passes(row, others)) : [];
    return hidden.exact ? { count: hidden.count - shown.length, exact: true } : hidden;
  }

  get #current() {
    const revision = readRevision(this.store);
    if (this.#prepared?.revision === revision) return this.#prepared;
    return (this.#prepared = prepare(this.store, this.filters, this.words, revision));
  }

  #keptNow(): Row[] {
    return [...this.kept.values()].flatMap((key) => eventExtensions.find(this.store, key) ?? []);
  }

  #passes(row: Row, filters = this.filters): boolean {
    const query = {
      match: pick(row, eventExtensions.key),
      filters,
      also: this.#current.search?.rows,
    };
    return eventExtensions.select(this.store, query).length > 0;
  }
}

/** All that depends on the whole set-up, and so is worked out once for each revision of it. */
function prepare(store: Store, filters: WorkbenchFilters, words: string, revision: number) {
  const search = words ? prepareSearch(store, words) : undefined;
  const { enabled } = filters;
  const others = enabled === "*" ? undefined : { ...filters, enabled: enabled === "Y" ? "N" : "Y" };
  const hidden = others ? countRows(store, others, search) : { count: 0, exact: true };
  return { revision, search, query: workbenchQuery(store, filters, search), others, hidden };
}
