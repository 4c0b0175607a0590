import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { mappingProblems } from "../model/mapping.ts";
import type { Message } from "../model/message.ts";
import { eventNotExported } from "../model/messages/setup.ts";
import { objectMissing } from "../model/messages/transfer.ts";
import { asAnyKind, keyText } from "../records/kind.ts";
import type { AnyKind, AnyRecord, Line, RecordKind } from "../records/kind.ts";
import type { Compiled } from "../records/kinds/compile.ts";
import { eventExtensionKind, type EventExtension } from "../records/kinds/event-extension.ts";
import { mappingKind, type Mapping } from "../records/kinds/mapping.ts";
import { ruleKind, type Rule } from "../records/kinds/rule.ts";
import { keyOfRule, whyRuleStranded } from "../records/rules/standing.ts";
import { stagedFiles } from "../records/transaction.ts";
import type { Store } from "../store/store.ts";
import { eventExtensions } from "../store/tables/event-extensions.ts";
import { exportsEvent } from "../store/tables/exported-items.ts";
import { extensionLogic } from "../store/tables/extensions.ts";
import { mappingEnds } from "../store/tables/mappings.ts";

/** Why a stored record no longer agrees with its programs, or undefined when it does. */
export function whyStranded(store: Store, kind: AnyKind, record: AnyRecord): Message | undefined {
  switch (kind.name) {
    case "event-extension": {
      const { program, event } = record as EventExtension;
      return exportsEvent(store, program, event) ? undefined : eventNotExported({ program, event });
    }
    case "mapping": {
      const { program, calls, lines } = record as Mapping;
      const problems = mappingProblems(lines, mappingEnds(store, program, calls));
      return problems.find(({ severity }) => severity === "error");
    }
    case "rule":
      return whyRuleStranded(store, record as Rule);
    case "compile": {
      const { program, object } = record as Compiled;
      const path = `objects/${object}`;
      const there = stagedFiles(store)?.get(path) ?? existsSync(join(dirname(store.file), path));
      return object === "" || there ? undefined : objectMissing({ program, object });
    }
    default:
      return undefined;
  }
}

/** The keys of all stranded event extensions, without reading the others. */
export function extensionsOfUnexportedEvents(store: Store): Line[] {
  return store.all<Line>(`SELECT program, event, extension, data FROM F98X01 WHERE NOT EXISTS
    (SELECT 1 FROM F98X12 WHERE program = F98X01.program AND item_type = 'E' AND name = event)`);
}

/** A program's enabled event extensions that fail every call, by key, each with its reason. */
export function failingExtensions(store: Store, program: string): [string, Message][] {
  const why = <R>(kind: RecordKind<R>, key: Partial<R>) => {
    const record = kind.read(store, key);
    return record && whyStranded(store, asAnyKind(kind), record);
  };
  return eventExtensions.where(store, { program, enabled: "Y" }).flatMap((row) => {
    const logic = extensionLogic.find(store, row);
    const fault =
      why(eventExtensionKind, row) ??
      (logic?.calls ? why(mappingKind, logic) : why(ruleKind, keyOfRule(row)));
    return fault ? [[keyText(eventExtensions, row), fault]] : [];
  });
}
