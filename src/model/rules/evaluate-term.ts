// Turns a term into a closure. What was typed is only ever data that these closures hold.
import type { Lookups } from "../decision-tables/lookups.ts";
import { Refusal } from "../message.ts";
import * as say from "../messages/rules.ts";
import { trimBlanks } from "../text.ts";
import type { BuiltIn } from "./built-in.ts";
import { add, divide, multiply, subtract, type Exact } from "./exact.ts";
import { bounded } from "./functions.ts";
import type { Held, Term } from "./resolved.ts";
import type { Run } from "./run.ts";
import { typeOfVariable, type RuleVariable } from "./scope.ts";
import { requireValue, type Value, type ValueType } from "./values.ts";

export type Evaluate<T = Value> = (run: Run) => T;

/** What a rule is prepared with. */
export interface Fittings {
  /** With the extension, this keeps one rule's buckets independent of another's. */
  readonly program: string;
  readonly extension: string;
  readonly table: (name: string) => Lookups | undefined;
}

const operators = { "+": add, "-": subtract, "*": multiply, "/": divide };

export function evaluator(term: Term, fittings: Fittings): Evaluate {
  const inner = (operand: Term) => evaluator(operand, fittings);
  switch (term.kind) {
    case "constant": {
      const { value } = term;
      return () => value;
    }
    case "variable":
      return variableReader(term);
    case "before":
      return beforeReader(term.variable, term.type);
    case "built-in":
      return builtInReader(term.name, term.type);
    case "local": {
      const { cell } = term;
      return (run) => run.cells[cell] as Value;
    }
    case "reading": {
      const [operand, { type, name }] = [inner(term.operand), term];
      return (run) => requireValue(operand(run) as string, type, name);
    }
    case "chain": {
      const first = inner(term.first);
      const rest = term.rest.map(({ operator, operand }) => ({
        apply: operators[operator],
        operand: inner(operand),
      }));
      return (run) => {
        let result = first(run) as Exact;
        for (const { apply, operand } of rest) result = apply(result, operand(run) as Exact);
        return result;
      };
    }
    case "function": {
      const [operands, apply] = [all(term.operands.map(inner)), term.function.run];
      const salt = `${fittings.program} ${fittings.extension}`;
      return (run) => apply(operands(run), salt);
    }
    case "lookup":
      return lookupReader(term, all(term.operands.map(inner)), fittings);
  }
}

/** Most functions and tables take one or two values, and a literal array is the quickest to make. */
function all(operands: readonly Evaluate[]): Evaluate<Value[]> {
  const [first, second] = operands;
  if (first && operands.length === 1) return (run) => [first(run)];
  if (first && second && operands.length === 2) return (run) => [first(run), second(run)];
  return (run) => operands.map((operand) => operand(run));
}

function valueOf(run: Run, given: unknown, variable: RuleVariable, type: ValueType): Value {
  const text = typeof given === "string" ? given : run.surroundings.textOf(variable, given);
  return type === "text" ? bounded(trimBlanks(text)) : requireValue(text, type, variable.name);
}

export function variableReader({ variable, cell }: Held): Evaluate {
  const [{ name }, type] = [variable, typeOfVariable(variable)];
  return (run) =>
    (run.cells[cell] ??= valueOf(
      run,
      (run.afterCall ?? run.surroundings.variables)[name],
      variable,
      type,
    ));
}

function beforeReader(variable: RuleVariable, type: ValueType): Evaluate {
  return (run) => {
    const given = run.surroundings.before?.[variable.name];
    if (given === undefined) throw new Refusal(say.noBefore(variable));
    return valueOf(run, given, variable, type);
  };
}

function builtInReader(name: BuiltIn, type: ValueType): Evaluate {
  if (name === "ACTION") return (run) => bounded(run.surroundings.data);
  if (name === "DATE") return (run) => run.surroundings.moment().date;
  if (name === "TIME") return (run) => run.surroundings.moment().time;
  return (run) =>
    requireValue(trimBlanks(String(run.surroundings.keywords[name] ?? "")), type, name);
}

function lookupReader(
  term: Term & { kind: "lookup" },
  operands: Evaluate<Value[]>,
  fittings: Fittings,
): Evaluate {
  const { table } = term;
  const lookups = fittings.table(table);
  if (!lookups) throw new Refusal(say.unknownTable({ name: table, hint: "" }));
  const [find, output] = [lookups.finder(term.operands), lookups.output(term.column)];
  return (run) => {
    const row = find(operands(run));
    if (run.trace) run.matched(table, row);
    return output(row);
  };
}
