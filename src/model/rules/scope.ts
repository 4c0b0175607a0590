// What a rule can name, and what a saved rule did name.
import type { Column, TableShape } from "../decision-tables/table.ts";
import type { FieldType } from "../field-type.ts";
import type { RuleLine } from "./lines.ts";
import type { ValueType } from "./values.ts";

export interface RuleVariable extends FieldType {
  readonly name: string;
  /** I cannot be changed. */
  readonly io: string;
  readonly description?: string;
  /** For text that is declared to hold a date, or Y and N. */
  readonly format?: "date" | "flag";
}

export interface Mapping {
  readonly calls: string;
  readonly version: string;
}

export interface RuleScope {
  readonly variables: readonly RuleVariable[];
  readonly tables: readonly TableShape[];
  readonly mappings: readonly Mapping[];
}

export interface VariableUse {
  readonly name: string;
  readonly type: ValueType;
  /** A Set changes it. */
  readonly changed: boolean;
  /** BEFORE reads it. */
  readonly before: boolean;
}

export interface TableUse {
  readonly name: string;
  /** All of them, in order. */
  readonly inputs: readonly Column[];
  /** Those that the rule reads. */
  readonly outputs: readonly Column[];
}

/** Plain data. It is stored with the lines, and fixes what their names mean. */
export interface RuleUses {
  readonly variables: readonly VariableUse[];
  readonly tables: readonly TableUse[];
  readonly calls: readonly Mapping[];
  /** The condition keywords, TIME and ACTION. */
  readonly keywords: readonly string[];
}

export interface SavedRule {
  readonly lines: readonly RuleLine[];
  readonly uses: RuleUses;
}

export function typeOfVariable(variable: RuleVariable): ValueType {
  if (variable.type !== "A") return "number";
  return variable.format === "date" ? "date" : "text";
}
