import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { mappingProblems } from "../model/mapping.ts";
import type { Message } from "../model/message.ts";
import { eventNotExported } from "../model/messages/setup.ts";
import { objectMissing } from "../model/messages/transfer.ts";
import type { AnyKind, AnyRecord, Line } from "../records/kind.ts";
import type { Compiled } from "../records/kinds/compile.ts";
import type { EventExtension } from "../records/kinds/event-extension.ts";
import type { Mapping } from "../records/kinds/mapping.ts";
import type { Rule } from "../records/kinds/rule.ts";
import { whyRuleStranded } from "../records/rules/standing.ts";
import { stagedFiles } from "../records/transaction.ts";
import type { Store } from "../store/store.ts";
import { exportsEvent } from "../store/tables/exported-items.ts";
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
