import type { Store } from "../store.ts";
import { Table } from "../table.ts";

export type Outcome = "ok" | "rejected" | "failed";

export type CallKey = { program: string; event: string; extension: string; data: string };

export type LogEntry = CallKey & {
  entry: number;
  at: string;
  calls: string;
  user: string;
  role: string;
  outcome: Outcome | "loss";
  microseconds: number;
  message: string;
  /** JSON of a `Trace`, or blank. */
  trace: string;
};

/** The parameters of a traced call as they went in, and as they came back if it succeeded. */
export interface Trace {
  passed: Record<string, string>;
  returned?: Record<string, string>;
}

export const keptEntries = 10_000;

export const callLog = new Table<LogEntry>({
  name: "F98X09",
  key: ["entry"],
  others: [
    "at",
    "program",
    "event",
    "extension",
    "data",
    "calls",
    "user",
    "role",
    "outcome",
    "microseconds",
    "message",
    "trace",
  ],
  // Inserting entry 0 lets SQLite give the number.
  nullable: { entry: 0 },
});

/** Adds entries, and drops the oldest beyond `keptEntries`. */
export function appendToLog(store: Store, entries: readonly Omit<LogEntry, "entry">[]): void {
  if (entries.length === 0) return;
  for (const entry of entries) callLog.insert(store, { ...entry, entry: 0 });
  store.run("DELETE FROM F98X09 WHERE entry <= (SELECT max(entry) FROM F98X09) - ?", keptEntries);
}

export function traceOf({ trace }: LogEntry): Trace | undefined {
  return trace ? (JSON.parse(trace) as Trace) : undefined;
}
