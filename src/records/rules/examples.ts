// Kept tries, and running them again.
import type { KeywordValues } from "../../model/conditions/keywords.ts";
import { Lookups } from "../../model/decision-tables/lookups.ts";
import type { DecisionTable } from "../../model/decision-tables/table.ts";
import type { Message } from "../../model/message.ts";
import * as say from "../../model/messages/logic.ts";
import type { RuleScope, SavedRule } from "../../model/rules/scope.ts";
import { describeTried, tryRule } from "../../model/rules/try.ts";
import { readDecisionTable, readRuleScope, readSavedRule } from "../../store/rule-scope.ts";
import type { Store } from "../../store/store.ts";
import { ruleExamples, rules, type RuleKey } from "../../store/tables/rules.ts";
import { keyText } from "../kind.ts";
import type { ExtensionKey } from "./standing.ts";

/** All that a try depends on. Users stay behind when a rule travels, so it holds their values. */
export interface Given {
  readonly values: Readonly<Record<string, string>>;
  readonly before?: Readonly<Record<string, string>>;
  readonly keywords: KeywordValues;
  readonly date: string;
  readonly time: string;
  readonly data: string;
}

export function parseGiven(json: string): Given | undefined {
  const isValues = (value: unknown) =>
    typeof value === "object" &&
    value !== null &&
    Object.values(value).every((each) => typeof each === "string");
  try {
    const given = JSON.parse(json) as Given;
    const { values, before = {}, keywords, date, time, data } = given;
    const texts = [date, time, data].every((text) => typeof text === "string");
    return texts && [values, before, keywords].every(isValues) ? given : undefined;
  } catch {
    return undefined;
  }
}

/** Tries rules against one state of the set-up, which may include a table that is not yet saved. */
export class Trier {
  readonly #lookups = new Map<string, Lookups | undefined>();
  readonly #scopes = new Map<string, RuleScope>();

  constructor(
    private readonly store: Store,
    /** Whether an outcome may be told that a table's cells went into. */
    private readonly seesTables = true,
    private readonly unsaved?: DecisionTable,
  ) {}

  scope(program: string): RuleScope {
    const { store, unsaved } = this;
    let scope = this.#scopes.get(program);
    if (!scope) {
      const stored = readRuleScope(store, program);
      const others = stored.tables.filter(({ name }) => name !== unsaved?.name);
      scope = unsaved ? { ...stored, tables: [...others, unsaved] } : stored;
      this.#scopes.set(program, scope);
    }
    return scope;
  }

  run({ program, extension }: ExtensionKey, rule: SavedRule, given: Given) {
    const table = (name: string) => this.#table(name);
    return tryRule(rule, this.scope(program), { ...given, program, extension, table });
  }

  /** A warning for each example whose outcome is no longer the one that was kept. */
  changedExamples(key: RuleKey, unsavedRule?: SavedRule): Message[] {
    const { program, extension } = key;
    const examples = ruleExamples.where(this.store, { program, extension });
    const rule = examples.length > 0 && (unsavedRule ?? readSavedRule(this.store, key));
    if (!rule) return [];
    const withheld = !this.seesTables && rule.uses.tables.length > 0;
    return examples.flatMap(({ name, given: json, outcome: was }) => {
      const given = parseGiven(json);
      const now = given ? describeTried(this.run(key, rule, given)) : was;
      const told = { name, key: keyText(rules, key), was, now: withheld ? "(withheld)" : now };
      return now === was ? [] : [say.exampleChanged(told)];
    });
  }

  #table(name: string): Lookups | undefined {
    if (!this.#lookups.has(name)) {
      const table =
        name === this.unsaved?.name ? this.unsaved : readDecisionTable(this.store, name);
      this.#lookups.set(name, table && new Lookups(table));
    }
    return this.#lookups.get(name);
  }
}
