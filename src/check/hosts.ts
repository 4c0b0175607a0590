import * as say from "../model/messages/hosts.ts";
import { keyText } from "../records/kind.ts";
import { eventExtensionKind as kind } from "../records/kinds/event-extension.ts";
import { preparePlan } from "../runtime/plan.ts";
import { Shape, type HostItem } from "../runtime/shape.ts";
import { sourceOf } from "../store/parts/part.ts";
import type { Store } from "../store/store.ts";
import { currentDeclarations } from "../store/tables/host-declarations.ts";
import { about, type Finding } from "./finding.ts";

/** The enabled extensions that fail on a host of the program, by the plan that the host has. */
export function* checkHosts(store: Store, program: string): Generator<Finding> {
  const declarations = currentDeclarations(store, program);
  for (const items of new Set(declarations.map(({ items }) => items))) {
    const [first, ...others] = declarations.filter((each) => each.items === items);
    const hosts = `host ${first?.host}${others.length > 0 ? ` and ${others.length} more` : ""}`;
    const plan = preparePlan(sourceOf(store), program, new Shape(JSON.parse(items) as HostItem[]));
    for (const { row, unmet: difference } of [...plan.steps.values()].flat()) {
      if (!difference || row.enabled !== "Y") continue;
      yield about(kind, row, say.hostMismatch({ key: keyText(kind, row), hosts, difference }));
    }
  }
}
