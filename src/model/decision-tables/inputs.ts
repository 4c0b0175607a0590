// A table's input columns, as one rule compares them.
import { relationships, type RelationshipName } from "../conditions/relationships.ts";
import type { Typing } from "../rules/resolved.ts";
import { compareValues, plainText, type Value } from "../rules/values.ts";
import { comparableValues, parseCell } from "./cells.ts";
import { inputsOf, type DecisionTable } from "./table.ts";

export interface CellTest {
  readonly relationship: RelationshipName;
  readonly values: readonly Value[];
}

export class InputColumn {
  /** Puts text that a rule passes in the form of the cells' values. */
  readonly comparable: ((text: string) => string) | undefined;
  readonly #byText = new Map<string, CellTest | null>();
  readonly #byRow: (CellTest | null | undefined)[];

  constructor(
    readonly rows: DecisionTable["rows"],
    private readonly index: number,
    private readonly typing: Typing,
  ) {
    this.comparable =
      typing.type === "text" ? (typing.collation ?? plainText).comparable : undefined;
    this.#byRow = new Array<undefined>(rows.length);
  }

  /** Null for a blank cell. Cells with the same text share one, which is read when first needed. */
  testOf(row: number): CellTest | null {
    const known = this.#byRow[row];
    if (known !== undefined) return known;
    return (this.#byRow[row] = this.#read(this.rows[row]?.[this.index] ?? ""));
  }

  #read(text: string): CellTest | null {
    const known = this.#byText.get(text);
    if (known !== undefined) return known;
    const cell = parseCell(text);
    const test = cell
      ? { relationship: cell.relationship, values: comparableValues(cell, this.typing) }
      : null;
    this.#byText.set(text, test);
    return test;
  }
}

/** `typings` says how each input is compared. The default is by its column's type. */
export function inputColumns(table: DecisionTable, typings: readonly Typing[] = []): InputColumn[] {
  return inputsOf(table).map(
    (column, at) =>
      new InputColumn(table.rows, table.columns.indexOf(column), typings[at] ?? column),
  );
}

/** Tries each row in turn. Like the index, it gives the count of rows when none matches. */
export function scan(
  { rows }: DecisionTable,
  inputs: readonly InputColumn[],
  given: readonly Value[],
): number {
  const matchers = inputs.map((input, at) => {
    const value = given[at] as Value;
    const asked = typeof value === "string" ? (input.comparable?.(value) ?? value) : value;
    const orderOf = (each: Value) => compareValues(asked, each);
    return (row: number) => {
      const test = input.testOf(row);
      if (test?.relationship === "EQ" && typeof asked === "string") return test.values[0] === asked;
      return !test || relationships[test.relationship].holds(test.values.map(orderOf));
    };
  });
  const found = rows.findIndex((_, row) => matchers.every((matches) => matches(row)));
  return found < 0 ? rows.length : found;
}
