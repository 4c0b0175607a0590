// The state of one run of a rule. Nothing outside it changes until the run has ended well.
import type { KeywordValues } from "../conditions/keywords.ts";
import type { Values } from "../declaration.ts";
import type { Moment } from "./calendar.ts";
import type { Mapping, RuleVariable } from "./scope.ts";
import type { Effect } from "./syntax.ts";
import type { Value } from "./values.ts";

export interface RuleWarning {
  /** Blank when it is about no one field. */
  readonly field: string;
  readonly message: string;
}

export interface FieldEffect {
  readonly effect: Effect;
  readonly field: string;
}

/** What one line gave. Lines and rows count from 0. */
export interface TracedLine {
  readonly line: number;
  readonly result: string;
  readonly rows: readonly { readonly table: string; readonly row: number }[];
}

/** What a rule can see. */
export interface Surroundings {
  readonly variables: Readonly<Record<string, unknown>>;
  readonly before: Readonly<Record<string, unknown>> | undefined;
  readonly keywords: KeywordValues;
  /** The associated data. */
  readonly data: string;
  /** Whether a screen will see to it that this required field is filled. */
  awaits(field: string): boolean;
  /** The same each time, so that DATE and TIME agree. */
  moment(): Moment;
  /** A value that is not text, as text. Throws if the variable cannot take it. */
  textOf(variable: RuleVariable, value: unknown): string;
}

/** Why a run has stopped. After a Call it can go on. */
export type Halt = "ended" | "rejected" | "calling";

export class Run {
  /** The step to do next. */
  next = 0;
  /** The line being done. */
  line = 0;
  halt: Halt | undefined;
  /** Variables as they were first read or last set, and Let names. */
  readonly cells: (Value | undefined)[];
  /** By cell, the new text of each variable that was set. */
  readonly staged: (string | undefined)[];
  /** Once a Call has been made: the variables as it left them. */
  afterCall: Values | undefined;
  call: Mapping | undefined;
  /** From Reject or Inform. */
  message = "";
  field = "";
  warnings: RuleWarning[] | undefined;
  effects: FieldEffect[] | undefined;
  #rows: TracedLine["rows"][number][] | undefined;

  constructor(
    readonly surroundings: Surroundings,
    cells: number,
    readonly trace: TracedLine[] | undefined,
  ) {
    this.cells = new Array<Value | undefined>(cells);
    this.staged = new Array<string | undefined>(cells);
  }

  matched(table: string, row: number): void {
    (this.#rows ??= []).push({ table, row });
  }

  /** Traces the line being done. */
  note(result: string): void {
    if (!this.trace) return;
    this.trace.push({ line: this.line, result, rows: this.#rows ?? [] });
    this.#rows = undefined;
  }
}
