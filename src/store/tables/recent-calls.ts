import type { Store } from "../store.ts";
import { Table } from "../table.ts";
import type { CallKey } from "./call-log.ts";

/** Triggers on call_counts write it. */
const recentCalls = new Table<CallKey & { period: number; count: number }>({
  name: "recent_calls",
  key: ["program", "extension", "event", "data", "period"],
  others: ["count"],
});

export const periodOf = (moment: Date) => Math.floor(moment.getTime() / 600_000);

/** The calls of an event extension in each ten minutes of the last hour, oldest first. */
export function lastHour(store: Store, { program, extension, event, data }: CallKey, now: Date) {
  const rows = recentCalls.where(store, { program, extension, event, data });
  const countIn = (wanted: number) => rows.find(({ period }) => period === wanted)?.count ?? 0;
  return [5, 4, 3, 2, 1, 0].map((ago) => countIn(periodOf(now) - ago));
}
