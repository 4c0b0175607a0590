import type { ValueType } from "../rules/values.ts";

export interface Column {
  readonly name: string;
  readonly output: boolean;
  readonly type: ValueType;
}

/** All that a rule's checker needs of a decision table. */
export interface TableShape {
  readonly name: string;
  readonly description?: string;
  readonly columns: readonly Column[];
}

export interface DecisionTable extends TableShape {
  /** Cells as they were typed, in the order of the columns. The first row that matches wins. */
  readonly rows: readonly (readonly string[])[];
}

/** In the order in which a rule passes them. */
export const inputsOf = ({ columns }: TableShape) => columns.filter(({ output }) => !output);
