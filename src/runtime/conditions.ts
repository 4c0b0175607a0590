import type { KeywordValues } from "../model/conditions/keywords.ts";
import { parseCondition, type ConditionLine, type Test } from "../model/conditions/parse.ts";
import { sourceOf, type Source } from "../store/parts/part.ts";
import { conditionsPart, userPart } from "../store/parts/site.ts";
import type { Store } from "../store/store.ts";

/** A named condition as it was at one revision. It is parsed when it is first needed. */
export class Condition {
  readonly lines: ConditionLine[] = [];
  #tests: readonly Test[] | undefined;

  get tests(): readonly Test[] {
    return (this.#tests ??= parseCondition(this.lines).tests);
  }
}

export type Conditions = ReadonlyMap<string, Condition>;

export function prepareConditions(source: Source): Conditions {
  const conditions = new Map<string, Condition>();
  for (const line of source.get(conditionsPart) ?? []) {
    const condition = conditions.get(line.condition) ?? new Condition();
    condition.lines.push(line);
    conditions.set(line.condition, condition);
  }
  return conditions;
}

export function readConditions(store: Store): Conditions {
  return prepareConditions(sourceOf(store));
}

/** What conditions can ask of a user, but for the date. */
export function readKeywords(store: Store, user: string, role: string): KeywordValues {
  const known = userPart.read(store, user);
  return { ...known, ULUSER: user, ROSROL: role || (known?.ROSROL ?? "") };
}
