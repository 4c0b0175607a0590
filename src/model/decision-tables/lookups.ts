import { Refusal } from "../message.ts";
import * as say from "../messages/rules.ts";
import type { Typing } from "../rules/resolved.ts";
import { brief, quote, writeValue, type Value } from "../rules/values.ts";
import { Axis } from "./axis.ts";
import { parseValue, typedValue } from "./cells.ts";
import { RowIndex } from "./row-index.ts";
import { inputsOf, type Column, type DecisionTable } from "./table.ts";

function cellsOf({ columns, rows }: DecisionTable, column: Column): string[] {
  const index = columns.indexOf(column);
  return rows.map((row) => row[index] ?? "");
}

/** `typings` says how each input is compared. The default is by its column's type. */
export function indexTable(table: DecisionTable, typings: readonly Typing[] = []): RowIndex {
  const axes = inputsOf(table).map(
    (column, index) => new Axis(cellsOf(table, column), typings[index] ?? column),
  );
  return new RowIndex(axes, table.rows.length);
}

/** A decision table, ready to be asked. Rules that share it share its indexes. */
export class Lookups {
  /** A keyword compares in its own way, so there is an index for each way of asking. */
  readonly #indexes = new Map<string, RowIndex | Refusal>();
  readonly #outputs = new Map<string, (row: number) => Value>();

  constructor(readonly table: DecisionTable) {}

  /** Gives the index of the first row that matches, and throws when none does. */
  finder(typings: readonly Typing[]): (values: readonly Value[]) => number {
    let index: RowIndex | undefined;
    return (values) => {
      index ??= this.#index(typings);
      const row = index.find(index.axes.map((axis, at) => axis.positionOf(values[at] as Value)));
      if (row === index.rowCount) throw this.#noMatch(values);
      return row;
    };
  }

  /** Gives one output column's value in a row. A blank number is zero. */
  output(name: string): (row: number) => Value {
    const { columns, rows } = this.table;
    const at = columns.findIndex((column) => column.name === name);
    const type = columns[at]?.type ?? "text";
    let output = this.#outputs.get(name);
    if (!output) {
      const values = new Array<Value | undefined>(rows.length);
      output = (row) => (values[row] ??= typedValue(parseValue(rows[row]?.[at] ?? ""), type));
      this.#outputs.set(name, output);
    }
    return output;
  }

  #index(typings: readonly Typing[]): RowIndex {
    const key = typings
      .map(({ type, collation, width }) => `${type} ${collation?.name} ${width}`)
      .join();
    let index = this.#indexes.get(key);
    try {
      index ??= indexTable(this.table, typings);
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      index = new Refusal(
        say.tableUnusable({ table: this.table.name, reason: thrown.problems[0].text }),
      );
    }
    this.#indexes.set(key, index);
    if (index instanceof Refusal) throw index;
    return index;
  }

  #noMatch(values: readonly Value[]): Refusal {
    const inputs = inputsOf(this.table).map(({ name }, index) => {
      const value = values[index] ?? "";
      return `${name} ${typeof value === "string" ? quote(brief(value)) : brief(writeValue(value))}`;
    });
    return new Refusal(say.noRow({ table: this.table.name, inputs: inputs.join(", ") || "it" }));
  }
}
