import { findNamed } from "../model/mapping.ts";
import { readSavedRule } from "../store/rule-scope.ts";
import type { Store } from "../store/store.ts";
import { eventExtensions, firingOrder } from "../store/tables/event-extensions.ts";
import type { ExportedItem } from "../store/tables/exported-items.ts";
import { mappings, mappingValues } from "../store/tables/mappings.ts";
import { rules } from "../store/tables/rules.ts";
import { usedBy, type Use } from "./kind.ts";

/** The event extensions on an exported event, or the mappings and rules that name a variable. */
export function itemUses(
  store: Store,
  { program, itemType, name }: ExportedItem,
  limit: number,
): Use[] {
  if (itemType === "E") {
    const rows = eventExtensions.select(store, {
      match: { program, event: name },
      order: firingOrder,
      limit,
    });
    return usedBy("event-extension", eventExtensions.key, rows);
  }
  const values = mappingValues.where(store, { program, valueType: "V", value: name }, limit);
  // One mapping may pass a variable to several parameters.
  const distinct = new Map(values.map((value) => [`${value.calls} ${value.version}`, value]));
  const naming = rules
    .where(store, { program })
    .filter((key) => findNamed(readSavedRule(store, key)?.uses.variables ?? [], name));
  return [
    ...usedBy("mapping", mappings.key, [...distinct.values()]),
    ...usedBy("rule", rules.key, naming.slice(0, limit)),
  ];
}
