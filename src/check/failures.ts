import { limits } from "../model/limits.ts";
import { keepsFailing } from "../model/messages/survival.ts";
import { eventExtensionKind } from "../records/kinds/event-extension.ts";
import type { Store } from "../store/store.ts";
import { callCounts } from "../store/tables/call-counts.ts";
import { callLog, failureReason } from "../store/tables/call-log.ts";
import { eventExtensions } from "../store/tables/event-extensions.ts";
import { about, type Finding } from "./finding.ts";

/** The enabled extensions whose latest calls all failed. `withReasons` quotes the call log. */
export function* checkFailures(store: Store, withReasons: boolean): Generator<Finding> {
  for (const counts of callCounts.scan(store, { match: { lastOutcome: "failed" } })) {
    const { program, extension, event, data, failing: count } = counts;
    if (count < limits.failuresInRow || eventExtensions.find(store, counts)?.enabled !== "Y")
      continue;
    const match = { program, extension, event, data, outcome: "failed" } as const;
    const [last] = withReasons ? callLog.select(store, { match, backwards: true, limit: 1 }) : [];
    const reason = last ? failureReason(last.message) : "see the call log.";
    yield about(eventExtensionKind, counts, keepsFailing({ program, extension, count, reason }));
  }
}
