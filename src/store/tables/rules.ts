import type { Store } from "../store.ts";
import { Table } from "../table.ts";

/** Blank for the rule of an extension. TRIAL for a new version, which is tried beside its logic. */
export type Stage = "" | "TRIAL";

export type RuleKey = { program: string; extension: string; stage: Stage };

export type RuleHeader = RuleKey & {
  /** What its names meant when it was saved. */
  bindings: string;
  /** Of its lines. */
  digest: string;
};

export const rules = new Table<RuleHeader>({
  name: "rules",
  key: ["program", "extension", "stage"],
  others: ["bindings", "digest"],
});

export type StoredLine = { operation: string; expression: string };

export const ruleLines = new Table<RuleKey & StoredLine & { sequence: number }>({
  name: "rule_lines",
  key: ["program", "extension", "stage", "sequence"],
  others: ["operation", "expression"],
});

/** A decision table that a rule reads, or a program that it calls through a mapping's version. */
export type RuleUse = { kind: "table" | "call"; name: string; version: string };

export const ruleUses = new Table<RuleUse & RuleKey>({
  name: "rule_uses",
  key: ["kind", "name", "version", "program", "extension", "stage"],
  others: [],
});

export type StoredExample = { name: string; given: string; outcome: string };

export const ruleExamples = new Table<{ program: string; extension: string } & StoredExample>({
  name: "rule_examples",
  key: ["program", "extension", "name"],
  others: ["given", "outcome"],
});

export type StoredRule = RuleHeader & { lines: StoredLine[] };

export function readRule(store: Store, key: RuleKey): StoredRule | undefined {
  const header = rules.find(store, key);
  if (!header) return undefined;
  const { program, extension, stage } = header;
  const rows = ruleLines.where(store, { program, extension, stage });
  return { ...header, lines: rows.map(({ operation, expression }) => ({ operation, expression })) };
}
