import type { Values } from "../../model/declaration.ts";
import { readDate, type Moment } from "../../model/rules/calendar.ts";
import type { Run, Surroundings } from "../../model/rules/run.ts";
import type { RuleVariable } from "../../model/rules/scope.ts";
import type { Trace } from "../../store/tables/call-log.ts";
import type { Attached } from "../attached.ts";
import { findSlot, kindOf } from "../slot.ts";
import type { RuleLogic } from "./logic.ts";

/** One firing, as a rule sees it. */
export class Scene implements Surroundings {
  readonly variables: Values;
  #moment: Moment | undefined;

  constructor(
    readonly host: Attached,
    readonly logic: RuleLogic,
    readonly data: string,
    private readonly given: Values | undefined,
  ) {
    this.variables = host.variables;
  }

  get before(): Readonly<Values> | undefined {
    return this.given ?? this.host.screen?.before;
  }

  get keywords() {
    return this.host.session.values;
  }

  /** It is read once, so that DATE and TIME agree. */
  moment(): Moment {
    const { runtime, givenDate } = this.host.session;
    if (this.#moment) return this.#moment;
    const now = this.logic.clock.read(runtime.now());
    return (this.#moment = givenDate
      ? { date: readDate(givenDate) ?? now.date, time: now.time }
      : now);
  }

  textOf({ name }: RuleVariable, value: unknown): string {
    return findSlot(this.host.plan.variables, name)?.accept(value) ?? "";
  }

  awaits(field: string): boolean {
    return this.host.screen?.awaits(field) ?? false;
  }

  /** All that Try needs to do the same again. Take it before the run's changes are written. */
  trace(lines: Run["trace"]): Trace {
    const { variables, keywords } = this.logic.saved.uses;
    const pick = (values: Readonly<Record<string, unknown>>, names: readonly string[]) => {
      const wanted = new Set(names.map((name) => name.toUpperCase()));
      const entries = Object.entries(values).filter(([name]) => wanted.has(name.toUpperCase()));
      const text = (value: unknown) =>
        typeof value === "string" || typeof value === "number" ? String(value) : kindOf(value);
      return Object.fromEntries(entries.map(([name, value]) => [name, text(value ?? "")]));
    };
    const names = variables.map(({ name }) => name);
    const moment = this.#moment && { DATE: this.#moment.date, TIME: this.#moment.time };
    return {
      passed: pick(this.variables, names),
      before: this.before && pick(this.before, names),
      data: this.data,
      keywords: pick({ ...this.keywords, ...moment }, keywords),
      lines: lines?.slice(-mostLines),
    };
  }
}

/** The last of them, which are those that decided. */
const mostLines = 200;
