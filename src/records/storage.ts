import type { Store } from "../store/store.ts";
import type { Query, Table } from "../store/table.ts";
import { pick, type Line, type Storage } from "./kind.ts";

/** A record that is one row. */
export function storedAsRow<R extends Line>(table: Table<R>): Storage<R> {
  return {
    table: table.name,
    key: table.key,
    read: (store, key) => table.find(store, key),
    keys: (store, query) => table.select(store, query as Query<R>),
    write(store, record, before) {
      if (before) table.update(store, before, record);
      else table.insert(store, record);
    },
    erase: (store, record) => table.delete(store, pick(record, table.key) as Partial<R>),
  };
}

/** A record that is one row of `header`, and the rows of `detail` that share its key. */
export function storedWithLines<H extends Line, D extends Line, L extends Line>(
  header: Table<H>,
  detail: Table<D>,
  lineColumns: readonly (keyof L & string)[],
): Storage<H & { lines: L[] }> {
  const row = storedAsRow(header);
  const keyOf = (record: object) => pick(record, header.key) as Partial<D>;
  return {
    ...row,
    read(store, key) {
      const found = header.find(store, key);
      if (!found) return undefined;
      const lines = detail.where(store, keyOf(found)).map((line) => pick(line, lineColumns) as L);
      return { ...found, lines };
    },
    write(store, record, before) {
      row.write(store, record, before);
      detail.delete(store, keyOf(record));
      // A detail table with a sequence column keeps the lines in the order that they came.
      record.lines.forEach((line, index) => {
        detail.insert(store, { ...keyOf(record), sequence: index + 1, ...line } as Line as D);
      });
    },
    erase(store, record) {
      detail.delete(store, keyOf(record));
      row.erase(store, record);
    },
  };
}

/** A record that is all the rows of one program. Each row repeats the columns of `head`. */
export function storedByProgram<
  Row extends Line & { program: string },
  H extends keyof Row & string,
>(table: Table<Row>, head: readonly H[]): Storage<Pick<Row, H> & { lines: Omit<Row, H>[] }> {
  type Whole = Pick<Row, H> & { lines: Omit<Row, H>[] };
  const lineColumns = table.columns.filter((column) => !head.includes(column as H));
  const keyOf = (record: object) => pick(record, ["program"]) as Partial<Row>;
  const erase = (store: Store, record: Whole) => table.delete(store, keyOf(record));
  return {
    table: table.name,
    key: ["program"],
    read(store, key) {
      const rows = table.where(store, keyOf(key));
      const lines = rows.map((row) => pick(row, lineColumns));
      return rows[0] && ({ ...pick(rows[0], head), lines } as unknown as Whole);
    },
    keys(store, { limit = Infinity, ...query } = {}) {
      const keys: Line[] = [];
      for (let { after } = query; keys.length < limit;) {
        const [row] = table.select(store, { ...(query as Query<Row>), after, limit: 1 });
        if (!row) break;
        keys.push({ program: row.program });
        after = [row.program];
      }
      return keys;
    },
    write(store, record) {
      erase(store, record);
      for (const line of record.lines)
        table.insert(store, { ...pick(record, head), ...line } as Row);
    },
    erase,
  };
}
