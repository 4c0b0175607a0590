import { currentFormat, checkFormat } from "../migrations.ts";
import type { Store } from "../store.ts";
import { submittedCalls } from "../tables/submitted-calls.ts";
import { workers } from "../tables/workers.ts";

/**
 * Puts the live queue in place of a backup's. Its calls were acknowledged, and those of the backup
 * that it lacks have been made.
 */
export function carrySubmitted(live: Store, copy: Store): void {
  if (checkFormat(live) !== currentFormat) return;
  copy.write(() => {
    submittedCalls.delete(copy, {});
    workers.delete(copy, {});
    for (const worker of workers.scan(live)) workers.insert(copy, worker);
    for (const call of submittedCalls.scan(live)) submittedCalls.insert(copy, call);
  });
}
