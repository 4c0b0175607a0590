import type { Store } from "../store.ts";
import { Table } from "../table.ts";
import type { CallKey, Outcome } from "./call-log.ts";

export type CallCounts = CallKey & {
  count: number;
  rejections: number;
  failures: number;
  /** Of all calls together. */
  microseconds: number;
  slowest: number;
  lastAt: string;
  lastOutcome: Outcome;
  /** How many of the latest calls failed, in a row. */
  failing: number;
};

/** `callCounts.find(store, row)` takes a row of F98X01, and finds nothing until it is called. */
export const callCounts = new Table<CallCounts>({
  name: "call_counts",
  key: ["program", "extension", "event", "data"],
  others: [
    "count",
    "rejections",
    "failures",
    "microseconds",
    "slowest",
    "lastAt",
    "lastOutcome",
    "failing",
  ],
});

const addSql = `
  INSERT INTO call_counts SELECT program, extension, event, data, ?, ?, ?, ?, ?, ?, ?, ?
  FROM F98X01 WHERE program = ? AND extension = ? AND event = ? AND data = ?
  ON CONFLICT DO UPDATE SET
    count = count + excluded.count,
    rejections = rejections + excluded.rejections,
    failures = failures + excluded.failures,
    microseconds = microseconds + excluded.microseconds,
    slowest = max(slowest, excluded.slowest),
    failing = excluded.failing + iif(excluded.failing = excluded.count, failing, 0),
    last_at = max(last_at, excluded.last_at),
    last_outcome = iif(excluded.last_at >= last_at, excluded.last_outcome, last_outcome)`;

/** Adds one host's calls to the totals, unless the event extension has since been deleted. */
export function addCounts(store: Store, counts: CallCounts): void {
  const { key, columns } = callCounts;
  const order = [...columns.slice(key.length), ...key];
  store.run(addSql, ...order.map((column) => counts[column]));
}
