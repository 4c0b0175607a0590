import type { Store } from "../store/store.ts";
import { eventExtensions, type EventExtensionRow } from "../store/tables/event-extensions.ts";
import { rules } from "../store/tables/rules.ts";
import { trials, triedRule } from "../store/tables/trials.ts";
import type { WorkbenchFilters } from "../store/workbench-query.ts";

/** The rows on which a rule is being tried, as far as the other filters keep them. */
export function rowsOnTrial(store: Store, filters: WorkbenchFilters): EventExtensionRow[] {
  const tried = [...trials.select(store), ...rules.where(store, { stage: "TRIAL" })];
  const keys = new Map(tried.map((key) => [`${key.program} ${key.extension}`, key]));
  return [...keys.values()]
    .flatMap(({ program, extension }) =>
      eventExtensions.select(store, {
        match: { program, extension },
        filters: { ...filters, enabled: "*" },
      }),
    )
    .filter((row) => triedRule(store, row));
}
