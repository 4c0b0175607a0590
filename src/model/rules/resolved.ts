// What the checker gives: every name looked up, every type known, and blocks turned into jumps.
import type { RelationshipName } from "../conditions/relationships.ts";
import type { BuiltIn } from "./built-in.ts";
import type { RuleFunction } from "./functions.ts";
import type { Mapping, RuleVariable } from "./scope.ts";
import type { Chain, Effect } from "./syntax.ts";
import type { Collation, Value, ValueType } from "./values.ts";

/** What is known of a value before the rule runs. */
export interface Typing {
  readonly type: ValueType;
  readonly collation?: Collation;
  /** The length of the variable or keyword that text comes from. */
  readonly width?: number;
}

/** A variable, and where a run keeps its value. */
export interface Held {
  readonly variable: RuleVariable;
  readonly cell: number;
}

export type Term = Typing &
  (
    | { readonly kind: "constant"; readonly value: Value; readonly figurative?: boolean }
    | ({ readonly kind: "variable" | "before" } & Held)
    | { readonly kind: "built-in"; readonly name: BuiltIn }
    | { readonly kind: "local"; readonly cell: number }
    | ({ readonly kind: "chain" } & Chain<Term>)
    | {
        readonly kind: "function";
        readonly function: RuleFunction;
        readonly operands: readonly Term[];
      }
    | {
        readonly kind: "lookup";
        readonly table: string;
        readonly column: string;
        readonly operands: readonly Term[];
      }
    /** Text that is read as a date or a time. */
    | { readonly kind: "reading"; readonly operand: Term; readonly name: string }
  );

export interface Test {
  readonly line: number;
  readonly left: Term;
  readonly relationship: RelationshipName;
  readonly values: readonly Term[];
  /** For text. */
  readonly collation: Collation | undefined;
}

/** Goes on when all the tests of any one group hold, and otherwise to another step. */
export interface Choice {
  readonly kind: "choice";
  readonly groups: Test[][];
  otherwise: number;
}

export interface Jump {
  readonly kind: "jump";
  to: number;
}

export type Step = { readonly line: number } & (
  | Choice
  | Jump
  | { readonly kind: "Else" }
  | ({ readonly kind: "Set"; readonly value: Term } & Held)
  | { readonly kind: "Let"; readonly cell: number; readonly value: Term }
  | {
      readonly kind: "Reject" | "Warn" | "Inform";
      readonly field: string;
      readonly parts: readonly Term[];
    }
  | ({ readonly kind: "Call" } & Mapping)
  | ({ readonly kind: Effect } & Held)
);

export interface ResolvedRule {
  readonly steps: readonly Step[];
  readonly variables: readonly Held[];
  /** How many values a run keeps: variables, and Let names. */
  readonly cells: number;
}
