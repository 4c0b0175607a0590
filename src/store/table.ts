import type { Value } from "../model/field.ts";
import { explainFault } from "./faults.ts";
import { forget, recall } from "./remembered.ts";
import type { Parameter, Store } from "./store.ts";

type Column<Row> = keyof Row & string;

/** Part of a WHERE clause, and the values that it binds. */
export type Term = readonly [sql: string, ...values: Parameter[]];

export interface Query<Row> {
  /** Columns that must be equal to these. */
  readonly match?: Partial<Row>;
  /** What an operator typed in filter fields: `*` or blank for all, `ABC*`, or a whole value. */
  readonly filters?: Partial<Record<Column<Row>, string>>;
  /** Text that one of these columns must contain. Only for ASCII does letter case not count. */
  readonly containing?: { readonly text: string; readonly columns: readonly Column<Row>[] };
  /** A condition that the rest cannot express. */
  readonly also?: Term;
  /** The default is the table's key. It must be unique for paging to visit every row once. */
  readonly order?: readonly Column<Row>[];
  /** Start at, or just after, these values of the leading columns of the order. */
  readonly from?: readonly Value[];
  readonly after?: readonly Value[];
  readonly backwards?: boolean;
  readonly limit?: number;
  /** An index that has the key, and each column that is tested. */
  readonly index?: string;
}

interface Definition<Row> {
  readonly name: string;
  readonly key: readonly Column<Row>[];
  /** The columns beside the key. In SQL, `onError` is `on_error`. */
  readonly others: readonly Column<Row>[];
  /** Optional references: NULL in SQL, and this blank value in a row. */
  readonly nullable?: Partial<Row>;
}

const sqlNames = new Map<string, string>();

function sqlName(column: string): string {
  let name = sqlNames.get(column);
  if (!name) {
    name = `"${column.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)}"`;
    sqlNames.set(column, name);
  }
  return name;
}

/** Reads and writes the rows of one table. Values are always bound, never spliced into SQL. */
export class Table<Row extends Record<string, Value>> {
  readonly name: string;
  readonly key: readonly Column<Row>[];
  readonly columns: readonly Column<Row>[];
  readonly #nullable: Partial<Row>;
  readonly #select: string;
  readonly #byKey: string;
  readonly #find: string;
  readonly #insert: string;

  constructor({ name, key, others, nullable = {} }: Definition<Row>) {
    this.name = name;
    this.key = key;
    this.columns = [...key, ...others];
    this.#nullable = nullable;
    const read = (column: Column<Row>) => {
      const blank = typeof nullable[column] === "number" ? "0" : "''";
      const value = column in nullable ? `ifnull(${sqlName(column)}, ${blank})` : sqlName(column);
      return `${value} AS "${column}"`;
    };
    const slots = this.columns.map(() => "?").join();
    this.#select = `SELECT ${this.columns.map(read).join()} FROM ${name}`;
    this.#byKey = key.map((column) => `${sqlName(column)} = ?`).join(" AND ");
    this.#find = `${this.#select} WHERE ${this.#byKey}`;
    this.#insert = `INSERT INTO ${name} (${this.columns.map(sqlName).join()}) VALUES (${slots})`;
  }

  /** The row that has the key columns of `key`. Its other columns are ignored. */
  find(store: Store, key: Partial<Row>): Row | undefined {
    const values = this.#bind(this.key, key);
    return recall(store, this, values, () => store.get<Row>(this.#find, ...values));
  }

  /** The rows that are equal to `match`, in key order. */
  where(store: Store, match: Partial<Row>, limit?: number): Row[] {
    return this.select(store, { match, limit });
  }

  select(store: Store, query: Query<Row> = {}): Row[] {
    const [sql, parameters] = this.#statement(query);
    return store.all<Row>(sql, ...parameters);
  }

  /** The rows of one snapshot, one at a time. Until the last, the connection can only read. */
  *iterate(store: Store, query: Query<Row> = {}): Generator<Row> {
    const [sql, parameters] = this.#statement(query);
    try {
      // The driver builds arrays about twice as fast as objects.
      const statement = store.database.prepare<Parameter[], Value[]>(sql).raw();
      for (const values of statement.iterate(...parameters)) {
        const row: Record<string, Value | undefined> = {};
        this.columns.forEach((column, index) => (row[column] = values[index]));
        yield row as Row;
      }
    } catch (thrown) {
      throw explainFault(thrown, store.file);
    }
  }

  /** Every row, a batch at a time, so that a large table is never whole in memory. */
  *scan(store: Store, query: Pick<Query<Row>, "match" | "order"> = {}): Generator<Row> {
    const order = query.order ?? this.key;
    for (let after: Value[] | undefined; ;) {
      const rows = this.select(store, { ...query, after, limit: 1000 });
      yield* rows;
      const last = rows[999];
      if (!last) return;
      after = order.map((column) => last[column] as Value);
    }
  }

  insert(store: Store, row: Row): void {
    forget(store, this);
    store.run(this.#insert, ...this.#bind(this.columns, row));
  }

  /** Replaces the row that has the key of `before`. */
  update(store: Store, before: Partial<Row>, row: Row): void {
    const columns = this.columns.filter((column) => row[column] !== before[column]);
    if (columns.length === 0) return;
    const assignments = columns.map((column) => `${sqlName(column)} = ?`).join();
    const parameters = [...this.#bind(columns, row), ...this.#bind(this.key, before)];
    forget(store, this);
    store.run(`UPDATE ${this.name} SET ${assignments} WHERE ${this.#byKey}`, ...parameters);
  }

  /** Deletes the rows that are equal to `match`. */
  delete(store: Store, match: Partial<Row>): void {
    const [where, parameters] = this.#conditions({ match });
    forget(store);
    store.run(`DELETE FROM ${this.name}${where}`, ...parameters);
  }

  #statement(query: Query<Row>): [string, Parameter[]] {
    const { order = this.key, backwards, index, limit = -1 } = query;
    const [where, parameters] = this.#conditions(query);
    const sort = order.map(
      (column) => `${this.name}.${sqlName(column)}${backwards ? " DESC" : ""}`,
    );
    const sorted = `ORDER BY ${sort.join()}`;
    // SQLite compiles a statement anew each time that a bare parameter is bound as its limit.
    const page = `${where} ${sorted} LIMIT ? + 0`;
    if (!index) return [this.#select + page, [...parameters, limit]];
    // The keys are found first, or SQLite would fetch the whole of each row that it passes over.
    const key = this.key.map(sqlName).join();
    const keys = `SELECT ${key} FROM ${this.name} INDEXED BY ${index}${page}`;
    return [`${this.#select} WHERE (${key}) IN (${keys}) ${sorted}`, [...parameters, limit]];
  }

  #bind(columns: readonly Column<Row>[], row: Partial<Row>): Parameter[] {
    return columns.map((column) => {
      const value = row[column] ?? null;
      return value === this.#nullable[column] ? null : value;
    });
  }

  #conditions(query: Query<Row>): [string, Parameter[]] {
    const terms: string[] = [];
    const parameters: Parameter[] = [];
    const add = (term: string, ...values: Parameter[]) => {
      terms.push(term);
      parameters.push(...values);
    };
    const own = (column: string) => `${this.name}.${sqlName(column)}`;
    const { match = {}, filters = {}, order = this.key, from, after, backwards } = query;
    for (const column of Object.keys(match)) {
      add(`${own(column)} IS ?`, ...this.#bind([column], match));
    }
    for (const [column, filter = ""] of Object.entries<string | undefined>(filters)) {
      const prefix = filter.slice(0, -1);
      if (filter === "" || filter === "*") continue;
      if (!filter.endsWith("*")) add(`${own(column)} = ?`, filter);
      else add(`${own(column)} BETWEEN ? AND ?`, prefix, `${prefix}\u{10ffff}`);
    }
    if (query.containing) {
      const { text, columns } = query.containing;
      add(`instr(upper(${columns.map(own).join(" || ' ' || ")}), upper(?))`, text);
    }
    if (query.also) add(...query.also);
    const start = after ?? from ?? [];
    if (start.length > 0) {
      const columns = order.slice(0, start.length).map(own).join();
      const comparison = (backwards ? "<" : ">") + (after ? "" : "=");
      add(`(${columns}) ${comparison} (${start.map(() => "?").join()})`, ...start);
    }
    return [terms.length > 0 ? ` WHERE ${terms.join(" AND ")}` : "", parameters];
  }
}
