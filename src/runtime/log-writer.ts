import { performance } from "node:perf_hooks";
import type { Store } from "../store/store.ts";
import { addCounts } from "../store/tables/call-counts.ts";
import { appendToLog, type LogEntry, type Outcome } from "../store/tables/call-log.ts";
import { shorten } from "./slot.ts";
import type { Tally } from "./tally.ts";

const mostPending = 2000;

/** Gathers the call log in memory, so that firing never writes to the database. */
export class LogWriter {
  #entries: Omit<LogEntry, "entry">[] = [];
  #tallies: Tally[] = [];

  /** `fixedClock` is a scripted demo's. */
  constructor(private readonly fixedClock: (() => Date) | undefined) {}

  get pending(): boolean {
    return this.#entries.length + this.#tallies.length > 0;
  }

  count(tally: Tally, outcome: Outcome, started: number, ended: number): void {
    if (tally.count === 0) this.#tallies.push(tally);
    tally.add(outcome, started, ended);
  }

  /** When too many wait, traces are dropped before faults, and the old before the new. */
  add(entry: Omit<LogEntry, "entry" | "at">): void {
    if (this.#entries.length >= mostPending) {
      const faults = this.#entries.filter(({ outcome }) => outcome !== "ok");
      this.#entries = faults.slice(-mostPending / 2);
    }
    const message = shorten(entry.message, 1000);
    this.#entries.push({ ...entry, message, at: this.#stamp(performance.now()) });
  }

  /** Writes all that waits. If that throws, it all waits still. */
  write(store: Store): void {
    store.write(() => {
      for (const tally of this.#tallies) addCounts(store, tally.toRow(this.#stamp));
      appendToLog(store, this.#entries);
    });
    for (const tally of this.#tallies) tally.reset();
    [this.#entries, this.#tallies] = [[], []];
  }

  readonly #stamp = (moment: number): string =>
    (this.fixedClock?.() ?? new Date(Date.now() - (performance.now() - moment))).toISOString();
}
