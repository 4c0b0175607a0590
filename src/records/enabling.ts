import type { Flag } from "../model/field.ts";
import { Refusal, type Message } from "../model/message.ts";
import { notFound } from "../model/messages/records.ts";
import * as say from "../model/messages/workbench.ts";
import { keyText } from "./kind.ts";
import { eventExtensionKind as kind, type EventExtension } from "./kinds/event-extension.ts";
import type { Operator } from "./operator.ts";
import { change } from "./records.ts";
import { transact } from "./transaction.ts";

export interface Switch {
  readonly key: Pick<EventExtension, "program" | "event" | "extension" | "data">;
  readonly enabled: Flag;
}

/** Options 20 and 21. Hosts see all of the switches at one moment, or none of them. */
export function switchExtensions(operator: Operator, switches: readonly Switch[]): Message[] {
  const summary = switches.map((each) => outcome(each).text).join(" ");
  return transact(operator, summary, () =>
    switches.map((each) => {
      const { key, enabled } = each;
      const before = kind.read(operator.store, key);
      if (!before) throw new Refusal(notFound({ title: kind.title, key: keyText(kind, key) }));
      change(operator, kind, before, { ...before, enabled });
      return outcome(each);
    }),
  );
}

function outcome({ key, enabled }: Switch): Message {
  return (enabled === "Y" ? say.enabled : say.disabled)(key);
}
