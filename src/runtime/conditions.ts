import type { KeywordValues } from "../model/conditions/keywords.ts";
import { parseCondition, type ConditionLine, type Test } from "../model/conditions/parse.ts";
import type { Store } from "../store/store.ts";
import { addresses } from "../store/tables/addresses.ts";
import { conditionLines } from "../store/tables/conditions.ts";
import { rolesOf } from "../store/tables/roles.ts";
import { users } from "../store/tables/users.ts";

/** A named condition as it was at one revision. It is parsed when it is first needed. */
export class Condition {
  readonly lines: ConditionLine[] = [];
  #tests: readonly Test[] | undefined;

  get tests(): readonly Test[] {
    return (this.#tests ??= parseCondition(this.lines).tests);
  }
}

export type Conditions = ReadonlyMap<string, Condition>;

export function readConditions(store: Store): Conditions {
  const conditions = new Map<string, Condition>();
  for (const line of conditionLines.select(store)) {
    const condition = conditions.get(line.condition) ?? new Condition();
    condition.lines.push(line);
    conditions.set(line.condition, condition);
  }
  return conditions;
}

/** What conditions can ask of a user, but for the date. A user who has one role signs on in it. */
export function readKeywords(store: Store, user: string, role: string): KeywordValues {
  const record = users.find(store, { user });
  const address = record && addresses.find(store, { address: record.address });
  const held = role ? [role] : rolesOf(store, user);
  return {
    ULUSER: user,
    ROSROL: held.length === 1 ? held[0] : "",
    ULAN8: record?.address,
    ULCO: record?.company,
    ULCTR: record?.country,
    ULLNGP: record?.language,
    ABAT1: address?.searchType,
    ABCNCD: address?.consolidation,
    ABLNGP: address?.language,
    ABMCU: address?.businessUnit,
    ABTAXC: address?.taxCode,
  };
}
