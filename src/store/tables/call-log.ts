import type { TracedLine } from "../../model/rules/run.ts";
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
  /** How many failures are folded into it. The other columns are those of the latest. */
  times: number;
  /** When the first of them was, or blank if there is only one. */
  since: string;
  /** Where a failure came from, a frame on each line, or blank. */
  stack: string;
};

export type NewEntry = Omit<LogEntry, "entry" | "stack"> & { stack?: string };

/** The parameters of a traced call as they went in, and as they came back if it succeeded. */
export interface Trace {
  passed: Record<string, string>;
  returned?: Record<string, string>;
  /** For a rule, `passed` has the variables that it names. These are the rest of what it saw. */
  before?: Record<string, string>;
  data?: string;
  keywords?: Record<string, string>;
  /** The lines that it took, when it is traced or on trial. */
  lines?: readonly TracedLine[];
}

/** In `calls`, marks an example of what a rule on trial would have done. */
export const trialCall = "*TRIAL";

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
    "times",
    "since",
    "stack",
  ],
  // Inserting entry 0 lets SQLite give the number.
  nullable: { entry: 0 },
});

/** An extension's failures are listed one by one until there are this many in a row. */
export const distinctFailures = 20;
const foldingMilliseconds = 60 * 60 * 1000;

/** A traced call is wanted for its own values. A rule always logs its values, so it is no guide. */
export const isFoldable = ({ outcome, trace, calls }: NewEntry) =>
  outcome === "failed" && (trace === "" || calls === "");

/** Which of an extension's latest entries, newest first, a new failure is folded with. */
export function findRepeated<E extends NewEntry>(latest: readonly E[], entry: NewEntry) {
  const like = latest.filter(
    (each) =>
      isFoldable(each) &&
      each.event === entry.event &&
      each.data === entry.data &&
      Date.parse(entry.at) - Date.parse(each.at) < foldingMilliseconds,
  );
  const same = like.find(({ message, user }) => message === entry.message && user === entry.user);
  return same ?? (like.length >= distinctFailures ? like[0] : undefined);
}

export function folded(earlier: NewEntry, later: NewEntry): NewEntry {
  return { ...later, times: earlier.times + later.times, since: earlier.since || earlier.at };
}

/** Adds entries, with repeated failures folded, and keeps the log within `keptEntries`. */
export function appendToLog(store: Store, entries: readonly NewEntry[]): void {
  if (entries.length === 0) return;
  for (const entry of entries) {
    const match = { program: entry.program, extension: entry.extension };
    const latest = { match, backwards: true, limit: distinctFailures };
    const earlier = isFoldable(entry) && findRepeated(callLog.select(store, latest), entry);
    callLog.insert(store, { stack: "", ...(earlier ? folded(earlier, entry) : entry), entry: 0 });
    if (earlier) callLog.delete(store, { entry: earlier.entry });
  }
  trim(store);
}

const trimSql = `
  WITH most AS (
    SELECT program, extension FROM F98X09 GROUP BY program, extension ORDER BY count(*) DESC LIMIT 1
  )
  DELETE FROM F98X09 WHERE entry IN (
    SELECT entry FROM most JOIN F98X09 USING (program, extension) ORDER BY entry LIMIT ? + 0
  )`;

/** The extension that has the most entries gives up its oldest, so none can push the rest out. */
function trim(store: Store): void {
  const count = store.get<{ count: number }>("SELECT count(*) AS count FROM F98X09")?.count ?? 0;
  let excess = count - keptEntries;
  while (excess > 0) excess -= store.run(trimSql, excess).changes;
}

/** A failure's message, less the words and the number that every such message has. */
export function failureReason(message: string): string {
  return message.replace(/^Extension \S+ failed: | \(\d+\)$/g, "");
}

export function traceOf({ trace }: LogEntry): Trace | undefined {
  return trace ? (JSON.parse(trace) as Trace) : undefined;
}
