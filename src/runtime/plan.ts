import { itemsOf, type Declared } from "../model/declaration.ts";
import { isKeyOrOption } from "../model/events.ts";
import { fieldTypeOf } from "../model/mapping.ts";
import { Refusal, type Message } from "../model/message.ts";
import { eventNotExported, programUnknown } from "../model/messages/setup.ts";
import type { Store } from "../store/store.ts";
import { compiles, declarationOf, ownedByBase } from "../store/tables/compiles.ts";
import {
  eventExtensions,
  firingOrder,
  type EventExtensionRow,
} from "../store/tables/event-extensions.ts";
import { exportedItems } from "../store/tables/exported-items.ts";
import { extensionLogic } from "../store/tables/extensions.ts";
import { programs } from "../store/tables/programs.ts";
import { readLinkage, type Linkage } from "./linkage.ts";
import { Slot } from "./slot.ts";
import { Tally } from "./tally.ts";

/** One event extension, ready to be called. */
export interface Step {
  readonly row: EventExtensionRow;
  /** Its key or option is the base program's. */
  readonly owned: boolean;
  readonly linkage: Linkage;
  /** Why every call of it fails: it is stranded, or its program cannot be called. */
  readonly fault: Message | undefined;
  readonly tally: Tally;
}

/** All that firing a program's events needs, as of one revision of the set-up. */
export interface Plan {
  readonly program: string;
  readonly declared: Declared | undefined;
  /** The events that it places. */
  readonly placed: ReadonlySet<string>;
  /** The variables that it exports. */
  readonly exported: ReadonlyMap<string, Slot>;
  /** Those, and the rest that it declares. */
  readonly variables: ReadonlyMap<string, Slot>;
  /** For each event that it places or has extensions for, those extensions in firing order. */
  readonly steps: ReadonlyMap<string, readonly Step[]>;
}

export function readPlan(store: Store, program: string): Plan {
  if (!programs.find(store, { program })) throw new Refusal(programUnknown({ program }));
  const { declared } = declarationOf(compiles.find(store, { program }));
  const items = declared ? itemsOf(declared) : [];
  const variables = new Map(items.map((item) => [item.name, new Slot(item.name, item)]));
  const [placed, exported] = [new Set<string>(), new Map<string, Slot>()];
  for (const item of exportedItems.where(store, { program })) {
    const type = fieldTypeOf(item);
    if (item.itemType === "E") placed.add(item.name);
    else if (type) exported.set(item.name, variables.get(item.name) ?? new Slot(item.name, type));
  }

  const owns = ownedByBase(store, program);
  const logic = extensionLogic.where(store, { program });
  const versions = new Map(logic.map(({ extension, version }) => [extension, version]));
  const linkages = new Map<string, Linkage>();
  const steps = new Map<string, Step[]>([...placed].map((event) => [event, []]));
  for (const row of eventExtensions.select(store, { match: { program }, order: firingOrder })) {
    const { calls, event } = row;
    const version = versions.get(row.extension) ?? "";
    const key = `${calls} ${version}`;
    const linkage = linkages.get(key) ?? readLinkage(store, { program, calls, version }, exported);
    linkages.set(key, linkage);
    const owned = isKeyOrOption(event) && owns.includes(row.data);
    const fault = placed.has(event) ? linkage.fault : eventNotExported(row);
    if (!steps.has(event)) steps.set(event, []);
    steps.get(event)?.push({ row, owned, linkage, fault, tally: new Tally(row) });
  }
  return {
    program,
    declared,
    placed,
    exported,
    variables: new Map([...variables, ...exported]),
    steps,
  };
}

/** Why a step is passed over. Firing, explain and the F24 window all decide by this. */
export function hindrance(
  { row, owned }: Step,
  data: string,
  session: { meets(condition: string): boolean },
) {
  if (row.data !== "" && row.data !== data) return "data";
  if (row.enabled !== "Y") return "disabled";
  if (owned) return "owned";
  if (row.condition !== "" && !session.meets(row.condition)) return "condition";
  return undefined;
}
