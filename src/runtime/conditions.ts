import { parseCondition, type ConditionLine, type Test } from "../model/conditions/parse.ts";
import type { StoredConditionLine } from "../store/tables/conditions.ts";

/** A named condition as it was at one revision. It is parsed when it is first needed. */
export class Condition {
  readonly lines: ConditionLine[] = [];
  #tests: readonly Test[] | undefined;

  get tests(): readonly Test[] {
    return (this.#tests ??= parseCondition(this.lines).tests);
  }
}

export type Conditions = ReadonlyMap<string, Condition>;

export function prepareConditions(lines: readonly StoredConditionLine[] = []): Conditions {
  const conditions = new Map<string, Condition>();
  for (const line of lines) {
    const condition = conditions.get(line.condition) ?? new Condition();
    condition.lines.push(line);
    conditions.set(line.condition, condition);
  }
  return conditions;
}
