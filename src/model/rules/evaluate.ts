// Runs a resolved rule. It has no loops: every jump is forwards.
import { relationships } from "../conditions/relationships.ts";
import { fit } from "../conversion.ts";
import { parseDecimal } from "../decimal.ts";
import type { Values } from "../declaration.ts";
import { describeType } from "../field-type.ts";
import { printable, Refusal } from "../message.ts";
import * as say from "../messages/rules.ts";
import { evaluator, variableReader, type Evaluate, type Fittings } from "./evaluate-term.ts";
import { fitsDigits, isZero, truncate, writeExact } from "./exact.ts";
import { join } from "./functions.ts";
import type { Held, ResolvedRule, Step, Term, Test } from "./resolved.ts";
import { Run, type Halt, type Surroundings } from "./run.ts";
import { brief, compareValues, writeValue, type Collation, type Value } from "./values.ts";

type Action = (run: Run) => void;

export class PreparedRule {
  readonly #actions: readonly Action[];
  readonly #lines: readonly number[];
  readonly #cells: number;
  readonly variables: readonly Held[];

  constructor({ steps, variables, cells }: ResolvedRule, fittings: Fittings) {
    this.#actions = steps.map((step) => prepareStep(step, fittings));
    this.#lines = steps.map(({ line }) => line);
    this.#cells = cells;
    this.variables = variables;
  }

  start(surroundings: Surroundings, traced: boolean): Run {
    return new Run(surroundings, this.#cells, traced ? [] : undefined);
  }

  /** Goes on until the run halts. A failure is thrown, with its line. */
  advance(run: Run): Halt {
    run.halt = undefined;
    try {
      while (run.halt === undefined) {
        const action = this.#actions[run.next];
        if (!action) return (run.halt = "ended");
        run.line = this.#lines[run.next++] as number;
        action(run);
      }
      return run.halt;
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      const reason = thrown.problems[0].text;
      run.note(reason);
      throw new Refusal({ ...say.failedAt({ line: run.line + 1, reason }), line: run.line });
    }
  }

  /** Writes what the run has changed. */
  commit(run: Run, variables: Values): void {
    for (const { variable, cell } of this.variables) {
      const text = run.staged[cell];
      if (text !== undefined) variables[variable.name] = text;
    }
  }

  /** Whether a commit would alter any variable. */
  changes({ staged, surroundings }: Run): boolean {
    return this.variables.some(({ variable, cell }) => {
      const [text, held] = [staged[cell], surroundings.variables[variable.name]];
      if (text === undefined || text === held) return false;
      return (
        typeof held !== "string" ||
        (variable.type !== "A" && !parseDecimal(held)) ||
        fit(held, variable).text !== text
      );
    });
  }

  /** After a Call, the lines below read the variables as it left them. */
  resume(run: Run, variables: Values): void {
    run.afterCall = variables;
    for (const { cell } of this.variables) run.cells[cell] = run.staged[cell] = undefined;
  }
}

function prepareStep(step: Step, fittings: Fittings): Action {
  switch (step.kind) {
    case "choice": {
      const groups = step.groups.map((tests) => tests.map((test) => prepareTest(test, fittings)));
      return (run) => {
        for (const tests of groups) if (allHold(tests, run)) return;
        run.next = step.otherwise;
      };
    }
    case "jump":
      return (run) => void (run.next = step.to);
    case "Else":
      return (run) => run.note("true");
    case "Set":
      return prepareSet(step, evaluator(step.value, fittings));
    case "Let": {
      const evaluate = evaluator(step.value, fittings);
      return (run) => {
        const value = (run.cells[step.cell] = evaluate(run));
        if (run.trace) run.note(brief(writeValue(value), 256));
      };
    }
    case "Reject":
    case "Warn":
    case "Inform":
      return prepareMessage(
        step.kind,
        step.field,
        step.parts.map((part) => evaluator(part, fittings)),
      );
    case "Call": {
      const { calls, version } = step;
      return (run) => {
        [run.call, run.halt] = [{ calls, version }, "calling"];
        run.note("calls");
      };
    }
    default:
      return prepareEffect(step);
  }
}

function allHold(tests: readonly Evaluate<boolean>[], run: Run): boolean {
  for (const holds of tests) if (!holds(run)) return false;
  return true;
}

function comparable(term: Term, collation: Collation | undefined, fittings: Fittings): Evaluate {
  const evaluate = evaluator(term, fittings);
  if (!collation) return evaluate;
  if (term.kind !== "constant") return (run) => collation.comparable(evaluate(run) as string);
  const value = collation.comparable(term.value as string);
  return () => value;
}

function prepareTest(
  { line, relationship, collation, ...sides }: Test,
  fittings: Fittings,
): Evaluate<boolean> {
  const left = comparable(sides.left, collation, fittings);
  const values = sides.values.map((value) => comparable(value, collation, fittings));
  const { holds } = relationships[relationship];
  const only = values.length === 1 ? values[0] : undefined;
  const [below, equal, above] = [holds([-1]), holds([0]), holds([1])];
  return (run) => {
    run.line = line;
    const actual = left(run);
    const order = only && compareValues(actual, only(run));
    const result =
      order === undefined
        ? holds(ordersOf(actual, values, run))
        : order === 0
          ? equal
          : order < 0
            ? below
            : above;
    if (run.trace) run.note(String(result));
    return result;
  };
}

const ordersOf = (actual: Value, values: readonly Evaluate[], run: Run) =>
  values.map((value) => compareValues(actual, value(run)));

function prepareSet({ variable, cell }: Held, evaluate: Evaluate): Action {
  const { name, length, decimals = 0 } = variable;
  const misfit = (value: Value) =>
    new Refusal(
      say.doesNotFit({ value: brief(writeValue(value)), name, type: describeType(variable) }),
    );
  return (run) => {
    const value = evaluate(run);
    if (typeof value === "string") {
      const { text, lost } = fit(
        variable.adjust === "R" ? value.replace(/^ +/, "") : value,
        variable,
      );
      if (lost) throw misfit(value);
      if (variable.format === "flag" && !/^[YN]?$/.test(text)) {
        throw new Refusal(say.doesNotFit({ value: text, name, type: "Y or N" }));
      }
      run.cells[cell] = run.staged[cell] = text;
    } else {
      const cut = truncate(value, decimals);
      if (cut.scale !== decimals || !fitsDigits(cut, length)) throw misfit(value);
      run.cells[cell] = cut;
      run.staged[cell] = writeExact(cut);
    }
    if (run.trace) run.note(brief(run.staged[cell], 256));
  };
}

function prepareMessage(
  operation: "Reject" | "Warn" | "Inform",
  field: string,
  parts: readonly Evaluate[],
): Action {
  return (run) => {
    const text = printable(brief(join(parts.map((part) => part(run))), 1000)).trim();
    // A host takes a blank message for none, so what stops an event always has words.
    const message = text || (operation === "Inform" ? "" : say.unexplained().text);
    run.note(message);
    if (operation === "Inform") run.message = message;
    else if (operation === "Reject") reject(run, field, message);
    else (run.warnings ??= []).push({ field, message });
  };
}

function prepareEffect(step: Step & { kind: "Protect" | "Require" | "Highlight" }): Action {
  const { name, description } = step.variable;
  const [effect, read] = [{ effect: step.kind, field: name }, variableReader(step)];
  const isBlank = (value: Value) => (typeof value === "string" ? value === "" : isZero(value));
  return (run) => {
    (run.effects ??= []).push(effect);
    if (step.kind !== "Require" || run.surroundings.awaits(name) || !isBlank(read(run)))
      return run.note("done");
    reject(run, name, say.required({ name: description ? `${description} (${name})` : name }).text);
    run.note(run.message);
  };
}

function reject(run: Run, field: string, message: string): void {
  [run.halt, run.field, run.message] = ["rejected", field, message];
}
