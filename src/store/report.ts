import type { Store } from "./store.ts";
import { addCounts, type CallCounts } from "./tables/call-counts.ts";
import { appendToLog, type NewEntry } from "./tables/call-log.ts";
import { noteDeclaration, type HostDeclaration } from "./tables/host-declarations.ts";
import { addTrialCounts, type TrialCounts } from "./tables/trials.ts";

/** All that a host has to tell. It is plain data, because it may come from another machine. */
export interface Report {
  readonly counts: readonly CallCounts[];
  readonly trials: readonly TrialCounts[];
  readonly entries: readonly NewEntry[];
  readonly declarations: readonly HostDeclaration[];
  /** How many entries there was no room for. */
  readonly dropped?: number;
}

export function storeReport(store: Store, report: Report): void {
  store.write(() => {
    for (const counts of report.counts) addCounts(store, counts);
    for (const counts of report.trials) addTrialCounts(store, counts);
    appendToLog(store, report.entries);
    for (const declaration of report.declarations) noteDeclaration(store, declaration);
  });
}
