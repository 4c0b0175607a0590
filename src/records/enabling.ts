import { Refusal, type Message } from "../model/message.ts";
import { madeLive, onTrial } from "../model/messages/logic.ts";
import { notFound } from "../model/messages/records.ts";
import * as say from "../model/messages/workbench.ts";
import { keyText } from "./kind.ts";
import { eventExtensionKind as kind, type EventExtension } from "./kinds/event-extension.ts";
import type { Operator } from "./operator.ts";
import { change } from "./records.ts";
import { ruleToTry } from "./rules/standing.ts";
import { promote, putOnTrial } from "./rules/trials.ts";
import { transact } from "./transaction.ts";

export interface Switch {
  readonly key: Pick<EventExtension, "program" | "event" | "extension" | "data">;
  /** T puts it on trial. */
  readonly enabled: "Y" | "N" | "T";
}

/** Options 20, 21 and 22. Hosts see all of the switches at one moment, or none of them. */
export function switchExtensions(operator: Operator, switches: readonly Switch[]): Message[] {
  const summary = switches.map((each) => outcome(operator, each).text).join(" ");
  return transact(operator, summary, () =>
    switches.map((each) => {
      const { key, enabled } = each;
      const before = kind.read(operator.store, key);
      if (!before) throw new Refusal(notFound({ title: kind.title, key: keyText(kind, key) }));
      if (enabled === "T") return putOnTrial(operator, key);
      const message = outcome(operator, each);
      if (promotes(operator, each)) promote(operator, key);
      change(operator, kind, before, { ...before, enabled, trial: "" });
      return message;
    }),
  );
}

/** Only a row that is trying the new version makes it live. Any other is just enabled. */
function promotes({ store }: Operator, { key, enabled }: Switch): boolean {
  const row = enabled === "Y" && ruleToTry(store, key)?.stage === "TRIAL" && kind.read(store, key);
  return row ? row.enabled === "Y" || row.trial === "Y" : false;
}

function outcome(operator: Operator, each: Switch): Message {
  const told = { Y: say.enabled, N: say.disabled, T: onTrial }[each.enabled];
  return (promotes(operator, each) ? madeLive : told)(each.key);
}
