// Where a rule stands: live, on trial or neither, and sound or stranded.
import type { Problem } from "../../model/message.ts";
import { strandedBy } from "../../model/rules/saved.ts";
import type { RuleScope } from "../../model/rules/scope.ts";
import { readRuleScope, readSavedRule } from "../../store/rule-scope.ts";
import type { Store } from "../../store/store.ts";
import { eventExtensions } from "../../store/tables/event-extensions.ts";
import { extensionLogic } from "../../store/tables/extensions.ts";
import { rules, ruleUses, type RuleKey } from "../../store/tables/rules.ts";
import { openTransaction } from "../transaction.ts";

export type ExtensionKey = { program: string; extension: string };

export const keyOfRule = ({ program, extension }: ExtensionKey, stage: RuleKey["stage"] = "") => ({
  program,
  extension,
  stage,
});

export function isEnabled(store: Store, { program, extension }: ExtensionKey): boolean {
  return eventExtensions.where(store, { program, extension }).some((row) => row.enabled === "Y");
}

/** Whether the rule is its extension's logic. Otherwise it is on trial, or waits to be named. */
export function isLogic(store: Store, key: RuleKey): boolean {
  return key.stage === "" && extensionLogic.find(store, key)?.calls === "";
}

export function isLive(store: Store, key: RuleKey): boolean {
  return isLogic(store, key) && isEnabled(store, key);
}

/** Changing what is live takes the authority that switching it on does. */
export function requireLiveAuthority(store: Store): void {
  openTransaction(store)?.require("change", { program: "P98X01" });
}

export function hasCall(store: Store, key: RuleKey): boolean {
  return ruleUses.where(store, { ...keyOfRule(key, key.stage), kind: "call" }, 1).length > 0;
}

/** The rule that a trial of the extension runs: its new version, or else its own. */
export function ruleToTry(store: Store, key: ExtensionKey): RuleKey | undefined {
  const [newer, own] = [keyOfRule(key, "TRIAL"), keyOfRule(key)];
  return rules.find(store, newer) ? newer : isLogic(store, own) ? own : undefined;
}

/** Why a stored rule no longer agrees with what it names, or undefined when it does. */
export function whyRuleStranded(
  store: Store,
  key: RuleKey,
  scope: RuleScope = readRuleScope(store, key.program),
): Problem | undefined {
  const saved = readSavedRule(store, key);
  return saved && strandedBy(saved, scope)[0];
}
