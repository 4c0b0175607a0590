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
  readonly #outputs = new Map<string, readonly Value[]>();

  constructor(readonly table: DecisionTable) {}

  /** Gives the index of the first row that matches, and throws when none does. */
  finder(typings: readonly Typing[]): (values: readonly Value[]) => number {
    let index: RowIndex | undefined;
    const positions = typings.map(() => 0);
    return (values) => {
      index ??= this.#index(typings);
      for (let at = 0; at < positions.length; at++)
        positions[at] = (index.axes[at] as Axis).positionOf(values[at] as Value);
      const row = index.find(positions);
      if (row === index.rowCount) throw this.#noMatch(values);
      return row;
    };
  }

  /** One output column's value in each row. A blank number is zero. */
  output(name: string): readonly Value[] {
    const column = this.table.columns.find((each) => each.name === name) as Column;
    const known = new Map<string, Value>();
    const read = (cell: string) => {
      if (!known.has(cell)) known.set(cell, typedValue(parseValue(cell), column.type));
      return known.get(cell) as Value;
    };
    const values = this.#outputs.get(name) ?? cellsOf(this.table, column).map(read);
    this.#outputs.set(name, values);
    return values;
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
