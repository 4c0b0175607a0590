// What the parser gives. Nothing in it has been looked up yet.
import type { RelationshipName } from "../conditions/relationships.ts";
import type { Span, Token } from "./reader.ts";
import type { ValueType } from "./values.ts";

export type Operator = "+" | "-" | "*" | "/";

export interface Literal extends Token {
  readonly kind: "literal";
  readonly type: ValueType;
}

export interface Name extends Token {
  readonly kind: "name";
  /** NAME, [NAME] or *NAME. */
  readonly form: "bare" | "variable" | "starred";
  /** With the hyphens and letters that follow it closely, which may be one variable's name. */
  readonly hyphenated?: string;
}

/** A value after a keyword. It is a name if there is one of that spelling, and otherwise text. */
export interface Word extends Token {
  readonly kind: "word";
}

/** Operators of one strength, from left to right. It is flat, so its length costs no stack. */
export interface Chain<T> {
  readonly first: T;
  readonly rest: readonly { readonly operator: Operator; readonly operand: T }[];
}

/** A function, or with a column a decision table. */
export interface Application extends Span {
  readonly kind: "application";
  readonly name: Token;
  readonly column: Token | undefined;
  readonly operands: readonly Expression[];
  /** Where a comma looks like a thousands separator. */
  readonly grouped: Token | undefined;
}

export type Expression =
  | Literal
  | Name
  | Word
  | Application
  | (Span & { readonly kind: "negation"; readonly operand: Expression })
  | (Span & { readonly kind: "chain" } & Chain<Expression>);

export interface Comparison {
  readonly left: Expression;
  readonly relationship: RelationshipName;
  /** The relationship as it was typed. */
  readonly typed: Token;
  readonly values: readonly Expression[];
}

/** A message: its own words, and the values between them. */
export type Template = readonly (string | Expression)[];

export type Effect = "Protect" | "Require" | "Highlight";

export type Statement =
  | { readonly operation: "If" | "And" | "Or" | "ElseIf"; readonly comparison: Comparison }
  | { readonly operation: "Else" | "End" }
  | { readonly operation: "Set" | "Let"; readonly name: Name; readonly value: Expression }
  | {
      readonly operation: "Reject" | "Warn" | "Inform";
      readonly field: Name | undefined;
      readonly template: Template;
    }
  | { readonly operation: "Call"; readonly program: Token; readonly version: Token }
  | { readonly operation: Effect; readonly field: Name };
