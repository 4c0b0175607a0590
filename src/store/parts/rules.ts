import type { DecisionTable } from "../../model/decision-tables/table.ts";
import type { SavedRule } from "../../model/rules/scope.ts";
import { readDecisionTable, readSavedRule } from "../rule-scope.ts";
import type { Store } from "../store.ts";
import { decisionTables } from "../tables/decision-tables.ts";
import type { EventExtensionRow } from "../tables/event-extensions.ts";
import { rules, type Stage } from "../tables/rules.ts";
import { triedRule } from "../tables/trials.ts";
import { byFirstWord, type Part } from "./part.ts";

export interface RuleData extends SavedRule {
  readonly extension: string;
  readonly stage: Stage;
  readonly digest: string;
}

/** What a program's part has of its rules. */
export interface RulesData {
  readonly rules: readonly RuleData[];
  /** By the index of an event extension's row, the stage of the rule that is tried there. */
  readonly tried: Readonly<Record<number, Stage>>;
}

export function readRules(
  store: Store,
  program: string,
  rows: readonly EventExtensionRow[],
): RulesData {
  const found = rules.where(store, { program }).flatMap(({ extension, stage }) => {
    const saved = readSavedRule(store, { program, extension, stage });
    return saved ? { ...saved, extension, stage } : [];
  });
  const ruled = new Set(found.map(({ extension }) => extension));
  const tried: Record<number, Stage> = {};
  rows.forEach((row, index) => {
    const rule = ruled.has(row.extension) ? triedRule(store, row) : undefined;
    if (rule) tried[index] = rule.stage;
  });
  return { rules: found, tried };
}

export const tablePart: Part<DecisionTable> = {
  kind: "table",
  names: (store) => decisionTables.select(store).map(({ name }) => name),
  read: readDecisionTable,
  touches: { "decision-table": byFirstWord },
};
