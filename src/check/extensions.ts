import { isKeyOrOption } from "../model/events.ts";
import { mappingProblems } from "../model/mapping.ts";
import * as say from "../model/messages/check.ts";
import { keyText } from "../records/kind.ts";
import { eventExtensionKind as kind } from "../records/kinds/event-extension.ts";
import { mappingKind } from "../records/kinds/mapping.ts";
import { preparePlan, type Step } from "../runtime/plan.ts";
import { sourceOf } from "../store/parts/part.ts";
import type { Store } from "../store/store.ts";
import { eventExtensions, type EventExtensionRow } from "../store/tables/event-extensions.ts";
import { mappingEnds, mappings, mappingValues } from "../store/tables/mappings.ts";
import { programs } from "../store/tables/programs.ts";
import { about, type Finding } from "./finding.ts";
import { checkHosts } from "./hosts.ts";

export function* checkMappings(store: Store): Generator<Finding> {
  for (const mapping of mappings.scan(store)) {
    const ends = mappingEnds(store, mapping.program, mapping.calls);
    const problems = mappingProblems(mappingValues.where(store, mapping), ends);
    const key = keyText(mappingKind, mapping);
    for (const { text: reason } of problems.filter(({ severity }) => severity === "error")) {
      yield about(mappingKind, mapping, say.mappingStranded({ key, reason }));
    }
  }
}

/** It reads the plan that firing uses, so the two cannot disagree. */
export function* checkExtensions(store: Store): Generator<Finding> {
  for (const { program, kind: programKind } of programs.scan(store)) {
    if (eventExtensions.where(store, { program }, 1).length === 0) continue;
    const plan = preparePlan(sourceOf(store), program);
    for (const [event, steps] of plan.steps) {
      for (const { row, owned, fault } of steps) {
        const key = keyText(kind, row);
        // p98x never fires an RPG program's events, so what it calls need not be callable.
        const fires = row.enabled === "Y" && programKind !== "RPG";
        if (!plan.placed.has(event)) yield about(kind, row, say.extensionStranded({ key }));
        else if (owned) yield about(kind, row, say.keyOwned(row));
        else if (fault && fires) yield about(kind, row, say.callsFail({ key, reason: fault.text }));
      }
      if (isKeyOrOption(event)) yield* sharedKeys(steps);
    }
    yield* checkHosts(store, program);
  }
}

function* sharedKeys(steps: readonly Step[]): Generator<Finding> {
  const byKey = new Map<string, EventExtensionRow[]>();
  for (const { row, owned } of steps) {
    if (row.enabled === "N" || owned) continue;
    const rows = byKey.get(row.data) ?? [];
    rows.push(row);
    byKey.set(row.data, rows);
  }
  for (const rows of byKey.values()) {
    const [, second] = rows;
    const extensions = rows.map(({ extension }) => extension).join(", ");
    if (second) yield about(kind, second, say.keyShared({ ...second, extensions }));
  }
}
