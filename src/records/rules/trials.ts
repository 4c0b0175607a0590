// Putting a rule on trial, and making a tried version live.
import { Refusal, type Message } from "../../model/message.ts";
import * as say from "../../model/messages/logic.ts";
import { eventExtensions } from "../../store/tables/event-extensions.ts";
import type { CallKey } from "../../store/tables/call-log.ts";
import { extensionKind } from "../kinds/extension.ts";
import { eventExtensionKind } from "../kinds/event-extension.ts";
import { ruleKind } from "../kinds/rule.ts";
import type { Operator } from "../operator.ts";
import { change, inquire, put, remove, type SaveOptions } from "../records.ts";
import { transact } from "../transaction.ts";
import { saveRule, type RuleDraft } from "./saving.ts";
import { isEnabled, keyOfRule, ruleToTry, type ExtensionKey } from "./standing.ts";

/** Option 22. A live row is never switched off by it. */
export function putOnTrial(operator: Operator, key: CallKey): Message {
  return transact(operator, say.onTrial(key).text, () => {
    const before = inquire(operator, eventExtensionKind, key);
    if (before.enabled === "N") {
      change(operator, eventExtensionKind, before, { ...before, trial: "Y" });
      return say.onTrial(key);
    }
    const stage = ruleToTry(operator.store, key)?.stage;
    if (stage === "TRIAL") return say.besideLive(key);
    throw new Refusal((stage === undefined ? say.notRule : say.liveAlready)(key));
  });
}

/** Saves a rule so that it is only tried: beside what is live, or else on each of its events. */
export function saveOnTrial(operator: Operator, draft: RuleDraft, options?: SaveOptions) {
  const { store } = operator;
  const { program, extension } = draft;
  return transact(operator, say.onTrial(draft).text, () => {
    const live = isEnabled(store, draft);
    const saved = saveRule(operator, { ...draft, stage: stageOfTrial(operator, draft) }, options);
    if (live) return { ...saved, message: say.besideLive(draft) };
    const rows = eventExtensions.where(store, { program, extension });
    for (const row of rows) putOnTrial(operator, row);
    return { ...saved, message: (rows.length > 0 ? say.onTrial : say.notTied)(draft) };
  });
}

/** Where a rule is kept that is only to be tried. It never takes the place of a call, either. */
export function stageOfTrial({ store }: Operator, key: ExtensionKey): RuleDraft["stage"] {
  const beside = isEnabled(store, key) || extensionKind.read(store, key)?.calls;
  return beside || ruleToTry(store, key)?.stage ? "TRIAL" : "";
}

/** Makes the extension's new version its logic. */
export function promote(operator: Operator, key: ExtensionKey): void {
  const newer = ruleKind.read(operator.store, keyOfRule(key, "TRIAL"));
  const master = newer && extensionKind.read(operator.store, key);
  if (!newer || !master) return;
  transact(operator, "", (transaction) => {
    // Whoever may enable a rule that another wrote may also make its new version live.
    transaction.require("change", eventExtensionKind);
    transaction.waiving(ruleKind.program, () => {
      put(operator, ruleKind, { ...newer, stage: "" });
      change(operator, extensionKind, master, { ...master, calls: "", version: "" });
      remove(operator, ruleKind, newer);
    });
  });
}
