// A rule with its extension, as the screens and `p98x extend` save them: one change.
import { Refusal, type Message, type Problem } from "../../model/message.ts";
import * as say from "../../model/messages/logic.ts";
import type { RuleKey, StoredExample, StoredLine } from "../../store/tables/rules.ts";
import { examplesKind } from "../kinds/examples.ts";
import { extensionKind } from "../kinds/extension.ts";
import { ruleKind, type Rule } from "../kinds/rule.ts";
import type { Operator } from "../operator.ts";
import { put, remove, type SaveOptions, type Saved } from "../records.ts";
import { transact } from "../transaction.ts";
import { keyOfRule, type ExtensionKey } from "./standing.ts";

export type RuleDraft = RuleKey & {
  /** Left out, it stays as it is. */
  readonly description?: string;
  readonly lines: readonly StoredLine[];
};

/** Adds or replaces a rule, and makes it the extension's logic unless it is a version on trial. */
export function saveRule(operator: Operator, draft: RuleDraft, options?: SaveOptions): Saved<Rule> {
  const { store } = operator;
  return transact(operator, "", () => {
    const saved = put(operator, ruleKind, { ...draft, bindings: "" }, options);
    const { program, extension, stage } = saved.record;
    const before = extensionKind.read(store, { program, extension });
    if (stage && !before) {
      throw new Refusal({ ...say.versionFirst({ program, extension }), field: "stage" });
    }
    const replaced: Problem[] = !stage && before?.calls ? [say.replacesCall(before)] : [];
    if (options?.stopOnWarning && replaced[0]) throw new Refusal(replaced[0]);
    const description = draft.description ?? before?.description ?? "";
    if (before?.description === description && (stage || !before.calls)) return saved;
    const call = stage ? before : { calls: "", version: "" };
    const master = put(operator, extensionKind, { ...call, program, extension, description });
    return saved.changed ? saved : { ...saved, changed: master.changed, message: master.message };
  });
}

/** Deletes a version on trial. Or deletes the rule, with the extension and all that is its alone. */
export function deleteRule(operator: Operator, rule: Rule): Message {
  const { store } = operator;
  return transact(operator, "", () => {
    const master = extensionKind.read(store, rule);
    if (rule.stage === "" && !master?.calls) {
      if (master) remove(operator, extensionKind, master);
      dropRule(operator, keyOfRule(rule, "TRIAL"));
      dropExamples(operator, rule);
    }
    return remove(operator, ruleKind, rule);
  });
}

export function dropRule(operator: Operator, key: RuleKey): void {
  const rule = ruleKind.read(operator.store, key);
  if (rule) remove(operator, ruleKind, rule);
}

export function saveExamples(
  operator: Operator,
  key: ExtensionKey,
  lines: readonly StoredExample[],
): void {
  const { program, extension } = key;
  if (lines.length > 0) put(operator, examplesKind, { program, extension, lines: [...lines] });
  else dropExamples(operator, key);
}

export function dropExamples(operator: Operator, key: ExtensionKey): void {
  const examples = examplesKind.read(operator.store, key);
  if (examples) remove(operator, examplesKind, examples);
}
