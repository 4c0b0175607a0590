// Runs a rule on values that someone gives, to see what it would do. It calls nothing.
import type { KeywordValues } from "../conditions/keywords.ts";
import { fit, initialValue } from "../conversion.ts";
import type { Values } from "../declaration.ts";
import { describeType } from "../field-type.ts";
import { Refusal } from "../message.ts";
import * as say from "../messages/rules.ts";
import type { Moment } from "./calendar.ts";
import type { Fittings } from "./evaluate-term.ts";
import { PreparedRule } from "./evaluate.ts";
import type { FieldEffect, RuleWarning, Surroundings, TracedLine } from "./run.ts";
import { restoreRule } from "./saved.ts";
import type { Mapping, RuleScope, RuleVariable, SavedRule } from "./scope.ts";
import { brief, requireValue } from "./values.ts";

export interface TryValues extends Fittings, Moment {
  /** A variable that is left out is blank or zero. */
  readonly values: Readonly<Values>;
  readonly before?: Readonly<Values>;
  readonly keywords: KeywordValues;
  readonly data: string;
}

export interface Tried {
  readonly outcome: "ok" | "rejected" | "failed";
  readonly message: string;
  readonly field: string;
  /** What each Set left. None unless the outcome is ok. */
  readonly changes: Values;
  readonly warnings: readonly RuleWarning[];
  readonly effects: readonly FieldEffect[];
  /** The lines below a Call are run as if it had changed nothing. */
  readonly calls: readonly Mapping[];
  readonly trace: readonly TracedLine[];
}

const nothing = { message: "", field: "", warnings: [], effects: [], calls: [], trace: [] };

export function tryRule(saved: SavedRule, scope: RuleScope, given: TryValues): Tried {
  try {
    const { resolved, problems } = restoreRule(saved, scope);
    if (!resolved) throw new Refusal(problems[0] ?? say.noLines());
    const variables = resolved.variables.map(({ variable }) => variable);
    const date = requireValue(given.date, "date", "DATE") as string;
    const time = requireValue(given.time, "time", "TIME") as string;
    return rehearseRule(new PreparedRule(resolved, given), {
      variables: fitted(variables, given.values, initialValue),
      before: fitted(variables, given.before ?? {}, () => undefined),
      keywords: given.keywords,
      data: given.data,
      awaits: () => false,
      moment: () => ({ date, time }),
      textOf: (_, value) => String(value),
    });
  } catch (thrown) {
    return { ...nothing, ...failure(thrown) };
  }
}

function failure(thrown: unknown) {
  if (!(thrown instanceof Refusal)) throw thrown;
  return { outcome: "failed", message: thrown.problems[0].text, changes: {} } as const;
}

/** The values as their variables would hold them. */
function fitted(
  variables: readonly RuleVariable[],
  values: Readonly<Values>,
  absent: (variable: RuleVariable) => string | undefined,
) {
  const byCapitals = new Map(
    Object.entries(values).map(([name, text]) => [name.toUpperCase(), text]),
  );
  const entries = variables.map((variable) => {
    const { name } = variable;
    const value = byCapitals.get(name.toUpperCase());
    if (value === undefined) return [name, absent(variable)] as const;
    if (variable.type !== "A") requireValue(value, "number", name);
    const { text, lost } = fit(value, variable);
    if (lost)
      throw new Refusal(
        say.doesNotFit({ value: brief(value), name, type: describeType(variable) }),
      );
    return [name, text] as const;
  });
  return Object.fromEntries(entries);
}

/** A traced run that changes nothing and passes over each Call. */
export function rehearseRule(rule: PreparedRule, surroundings: Surroundings): Tried {
  const run = rule.start(surroundings, true);
  const calls: Mapping[] = [];
  let ending: Pick<Tried, "outcome" | "message" | "changes">;
  try {
    while (rule.advance(run) === "calling") calls.push(run.call as Mapping);
    ending = {
      outcome: run.halt === "ended" ? "ok" : "rejected",
      message: run.message,
      changes: {},
    };
    if (run.halt === "ended") rule.commit(run, ending.changes);
  } catch (thrown) {
    ending = failure(thrown);
  }
  const { field, warnings = [], effects = [], trace = [] } = run;
  return { ...ending, field, warnings, effects, calls, trace };
}

/** All that came of a try, on one line. Two tries that did the same give the same. */
export function describeTried({
  outcome,
  message,
  field,
  changes,
  warnings,
  effects,
  calls,
}: Tried): string {
  const about = (name: string) => (name ? ` ${name}` : "");
  if (outcome === "failed") return `Fails. ${message}`;
  if (outcome === "rejected") return `Rejects${about(field)}: ${message}`;
  const deeds = [
    ...Object.entries(changes).map(([name, text]) => `Sets ${name} to ${text.trim() || "blank"}.`),
    ...calls.map((call) => `Calls ${call.calls} ${call.version}.`),
    ...effects.map((each) => `${each.effect}s ${each.field}.`),
    ...warnings.map((warning) => `Warns${about(warning.field)}: ${warning.message}`),
    ...(message ? [`Informs: ${message}`] : []),
  ];
  return deeds.join(" ") || "Does nothing.";
}
