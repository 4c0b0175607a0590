import { isShippedEvent } from "../model/events.ts";
import * as say from "../model/messages/check.ts";
import { asAnyKind, keyText } from "../records/kind.ts";
import { conditionKind } from "../records/kinds/condition.ts";
import { decisionTableKind } from "../records/kinds/decision-table.ts";
import { eventKind } from "../records/kinds/event.ts";
import { extensionKind } from "../records/kinds/extension.ts";
import { mappingKind } from "../records/kinds/mapping.ts";
import { ruleKind } from "../records/kinds/rule.ts";
import type { Store } from "../store/store.ts";
import { about, type Finding } from "./finding.ts";

/** The kinds whose records have no effect until another refers to them. */
const kinds = [
  asAnyKind(eventKind),
  asAnyKind(mappingKind),
  asAnyKind(decisionTableKind),
  asAnyKind(ruleKind),
  asAnyKind(extensionKind),
  asAnyKind(conditionKind),
];

export function* findUnused(store: Store): Generator<Finding> {
  for (const kind of kinds) {
    for (const record of kind.keys(store)) {
      if (kind.name === eventKind.name && isShippedEvent(String(record.event))) continue;
      if (record.stage && extensionKind.read(store, record)) continue;
      if (kind.uses?.(store, record, 1).length) continue;
      yield about(kind, record, say.unused({ title: kind.title, key: keyText(kind, record) }));
    }
  }
}
