import { sha256 } from "../../model/digest.ts";
import { choiceField, textField } from "../../model/field.ts";
import * as say from "../../model/messages/logic.ts";
import { operations } from "../../model/rules/lines.ts";
import { savedRuleOf } from "../../store/rule-scope.ts";
import type { Store } from "../../store/store.ts";
import type { Query } from "../../store/table.ts";
import { extensionLogic } from "../../store/tables/extensions.ts";
import { readRule, ruleLines, rules, ruleUses } from "../../store/tables/rules.ts";
import type { RuleHeader, RuleKey, RuleUse, StoredLine } from "../../store/tables/rules.ts";
import { trialCounts, trials } from "../../store/tables/trials.ts";
import * as dictionary from "../dictionary.ts";
import type { Edits } from "../edits.ts";
import { usedBy, type RecordKind } from "../kind.ts";
import { Trier } from "../rules/examples.ts";
import { resolveRule } from "../rules/resolve.ts";
import { isLive, isLogic, keyOfRule, requireLiveAuthority, ruleToTry } from "../rules/standing.ts";
import { openTransaction } from "../transaction.ts";

export type Rule = RuleKey & { bindings: string; lines: StoredLine[] };

export const ruleKind: RecordKind<Rule> = {
  name: "rule",
  title: "Rule",
  table: rules.name,
  key: rules.key,
  program: "P98X13",
  fields: {
    program: dictionary.program,
    extension: dictionary.extension,
    stage: choiceField(
      "Version",
      "Blank for the rule itself. TRIAL for a new version, which is tried beside what is live.",
      { TRIAL: "A new version, on trial" },
      "",
    ),
    bindings: textField("Bindings", "What the rule's names meant when it was saved, as JSON.", {
      width: 10_000_000,
    }),
  },
  lineFields: {
    operation: {
      ...textField("Operation", "What the line does. A line with none continues the one above.", {
        width: 12,
      }),
      choices: operations,
    },
    expression: textField(
      "Expression",
      "What the operation works on, as in VDAG GT 10000. F1 offers what fits at the cursor.",
      { width: 70_000, keepLeading: true },
    ),
  },
  // Blank lines set a rule's parts apart, and keep a file's line numbers true.
  ignoresLine: () => false,
  read(store, key) {
    const rule = readRule(store, { stage: "", ...key } as RuleKey);
    return rule && { ...keyOfRule(rule, rule.stage), bindings: rule.bindings, lines: rule.lines };
  },
  keys: (store, query) => rules.select(store, query as Query<RuleHeader>),
  write(store, record, before) {
    if (before) erase(store, before);
    const key = keyOfRule(record, record.stage);
    const { bindings, lines } = record;
    rules.insert(store, { ...key, bindings, digest: digestOf(record) });
    lines.forEach((line, index) =>
      ruleLines.insert(store, { ...key, ...line, sequence: index + 1 }),
    );
    for (const use of usesOf(record)) ruleUses.insert(store, { ...key, ...use });
  },
  erase,
  check(record, edits, before) {
    const { store } = edits;
    if (!edits.requireProgram(record.program)) return;
    const trier = new Trier(store, edits.sees("P98X14"));
    const saved = resolveRule(record, trier.scope(record.program), edits);
    if (edits.errors.length > 0) return;
    Object.assign(record, { lines: saved.lines, bindings: JSON.stringify(saved.uses) });
    if (before?.bindings === record.bindings && digestOf(before) === digestOf(record)) return;
    if (saved.uses.calls.length > 0) checkCalls(record, edits, before);
    if (isLive(store, record)) requireLiveAuthority(store);
    for (const message of trier.changedExamples(record, saved)) edits.mark(message);
  },
  uses: (store, record) =>
    isLogic(store, record) ? usedBy("extension", extensionLogic.key, [record]) : [],
};

function digestOf({ lines }: Rule): string {
  return sha256(JSON.stringify(lines.map((line) => [line.operation, line.expression]))).slice(
    0,
    32,
  );
}

function erase(store: Store, record: Rule): void {
  const key = keyOfRule(record, record.stage);
  const { program, extension } = key;
  trialCounts.delete(store, { program, extension, digest: digestOf(record) });
  ruleUses.delete(store, key);
  ruleLines.delete(store, key);
  rules.delete(store, key);
}

function usesOf(record: Rule): RuleUse[] {
  const { tables, calls } = savedRuleOf(record).uses;
  const uses: RuleUse[] = [
    ...tables.map(({ name }) => ({ kind: "table" as const, name, version: "" })),
    ...calls.map(({ calls: name, version }) => ({ kind: "call" as const, name, version })),
  ];
  return [...new Map(uses.map((use) => [JSON.stringify(use), use])).values()];
}

function checkCalls(record: Rule, edits: Edits, before: Rule | undefined): void {
  const { store } = edits;
  const { program, extension, stage, lines } = record;
  openTransaction(store)?.require(before ? "change" : "add", { program: "P98X03" });
  const tried =
    ruleToTry(store, record)?.stage === "" && trials.where(store, { program, extension }, 1).length;
  if (stage === "TRIAL" || tried) {
    const line = lines.findIndex(({ operation }) => operation === "Call");
    edits.mark({ ...say.callOnTrial(), column: 0 }, "operation", line);
  }
}
