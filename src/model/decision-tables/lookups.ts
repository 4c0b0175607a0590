import { Refusal } from "../message.ts";
import * as say from "../messages/rules.ts";
import type { Typing } from "../rules/resolved.ts";
import { brief, quote, writeValue, type Value } from "../rules/values.ts";
import type { Axis } from "./axis.ts";
import { parseValue, typedValue } from "./cells.ts";
import { inputColumns, scan, type InputColumn } from "./inputs.ts";
import { RowIndex } from "./row-index.ts";
import { finish, type Steps } from "./steps.ts";
import { inputsOf, type DecisionTable, type Column } from "./table.ts";

/** The milliseconds for which indexing holds the thread at a time. */
const slice = 5;

/** Has work done soon, when the thread is free. */
type Later = (work: () => void) => void;

interface Work {
  readonly inputs: readonly InputColumn[];
  readonly steps: Steps<RowIndex>;
}

export function indexTable(table: DecisionTable): RowIndex {
  return finish(RowIndex.of(inputColumns(table), table.rows.length));
}

/** A large table takes seconds to index, so that is done in slices, and it is scanned meanwhile. */
class Indexing {
  index: RowIndex | undefined;
  /** None once the index is built, or a cell has proved unreadable. */
  #work: Work | undefined;
  #fault: Refusal | undefined;
  #scheduled = false;

  constructor(
    private readonly table: DecisionTable,
    typings: readonly Typing[],
    private readonly later: Later | undefined,
  ) {
    const inputs = inputColumns(table, typings);
    this.#work = { inputs, steps: RowIndex.of(inputs, table.rows.length) };
  }

  /** A busy host may leave no time between firings, so each scan is matched by as much indexing. */
  scan(values: readonly Value[]): number {
    const start = performance.now();
    const row = this.#attempt((work) => scan(this.table, work.inputs, values));
    this.#advance(Math.min(Math.max(slice, performance.now() - start), 10 * slice));
    if (this.#fault) throw this.#fault;
    return row as number;
  }

  #advance(milliseconds: number): void {
    this.#attempt(({ steps }) => {
      const until = performance.now() + milliseconds;
      let step = steps.next();
      while (!step.done && performance.now() < until) step = steps.next();
      if (step.done) [this.index, this.#work] = [step.value, undefined];
    });
    if (!this.#work || this.#scheduled) return;
    this.#scheduled = true;
    this.later?.(() => {
      this.#scheduled = false;
      this.#advance(slice);
    });
  }

  #attempt<T>(task: (work: Work) => T): T | undefined {
    try {
      return this.#work && task(this.#work);
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      const reason = thrown.problems[0].text;
      this.#fault = new Refusal(say.tableUnusable({ table: this.table.name, reason }));
      return (this.#work = undefined);
    }
  }
}

/** A decision table, ready to be asked. Rules that share it share its indexes. */
export class Lookups {
  /** A keyword compares in its own way, so there is an index for each way of asking. */
  readonly #indexings = new Map<string, Indexing>();
  readonly #outputs = new Map<string, (row: number) => Value>();

  constructor(
    readonly table: DecisionTable,
    private readonly later?: Later,
  ) {}

  /** Gives the index of the first row that matches, and throws when none does. */
  finder(typings: readonly Typing[]): (values: readonly Value[]) => number {
    const key = typings
      .map(({ type, collation, width }) => `${type} ${collation?.name} ${width}`)
      .join();
    const indexing = this.#indexings.get(key) ?? new Indexing(this.table, typings, this.later);
    this.#indexings.set(key, indexing);
    const [positions, rowCount] = [typings.map(() => 0), this.table.rows.length];
    return (values) => {
      const { index } = indexing;
      for (let at = 0; index && at < positions.length; at++)
        positions[at] = (index.axes[at] as Axis).positionOf(values[at] as Value);
      const row = index ? index.find(positions) : indexing.scan(values);
      if (row === rowCount) throw this.#noMatch(values);
      return row;
    };
  }

  /** Gives one output column's value in a row. A blank number is zero. */
  output(name: string): (row: number) => Value {
    const output = this.#outputs.get(name) ?? this.#reader(name);
    this.#outputs.set(name, output);
    return output;
  }

  #reader(name: string): (row: number) => Value {
    const { columns, rows } = this.table;
    const index = columns.findIndex((each) => each.name === name);
    const { type } = columns[index] as Column;
    const known = new Map<string, Value>();
    const read = (cell = "") => {
      if (!known.has(cell)) known.set(cell, typedValue(parseValue(cell), type));
      return known.get(cell) as Value;
    };
    const values = new Array<Value | undefined>(rows.length);
    return (row) => (values[row] ??= read(rows[row]?.[index]));
  }

  #noMatch(values: readonly Value[]): Refusal {
    const inputs = inputsOf(this.table).map(({ name }, index) => {
      const value = values[index] ?? "";
      return `${name} ${typeof value === "string" ? quote(brief(value)) : brief(writeValue(value))}`;
    });
    return new Refusal(say.noRow({ table: this.table.name, inputs: inputs.join(", ") || "it" }));
  }
}
