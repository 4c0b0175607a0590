import { performance } from "node:perf_hooks";
import { show, type Message } from "../model/message.ts";
import type { Report } from "../store/report.ts";
import type { CallKey, NewEntry, Outcome } from "../store/tables/call-log.ts";
import { Alarms } from "./alarms.ts";
import type { Call } from "./call.ts";
import { PendingEntries } from "./pending-entries.ts";
import type { Trial } from "./rules/trial.ts";
import { shorten } from "./slot.ts";
import type { Tally } from "./tally.ts";

type Logged = Omit<NewEntry, "at" | "times" | "since">;

/** Gathers the call log in memory, so that firing never writes to the database. */
export class LogWriter {
  #entries = new PendingEntries();
  #tallies: Tally[] = [];
  #trials: Trial[] = [];
  readonly #alarms: Alarms;

  /** `fixedClock` is a scripted demo's. */
  constructor(
    private readonly fixedClock: (() => Date) | undefined,
    report: (message: Message) => void,
  ) {
    this.#alarms = new Alarms(report);
  }

  get pending(): boolean {
    return this.#entries.size + this.#tallies.length + this.#trials.length > 0;
  }

  count(tally: Tally, outcome: Outcome, started: number, ended: number): void {
    // Only the first call since a write, or one that follows a failure, can end a run of them.
    if (tally.count === 0 || tally.failing > 0) {
      this.#hold(tally);
      if (outcome !== "failed") this.#alarms.worked(tally.key);
    }
    tally.add(outcome, started, ended);
  }

  add(entry: Logged): void {
    this.#append(entry);
    if (entry.outcome === "failed") this.#alarms.failed(entry, entry.message);
  }

  /** A worker's attempt has failed. The call was counted when it was submitted. */
  addAttempt(entry: Logged, tally: Tally | undefined): void {
    this.add(entry);
    if (tally) this.#hold(tally).addStray(performance.now());
  }

  addMade(key: CallKey): void {
    this.#alarms.worked(key);
  }

  /** A trial has counts to be written. */
  holdTrial(trial: Trial): void {
    this.#trials.push(trial);
  }

  /** What a trial would have done. Even a failure is no cause for alarm. */
  addExample(entry: Logged): void {
    this.#append(entry);
  }

  /** Something that a call left behind has failed. A call by name has no extension to blame. */
  addStray({ owner, callee, user, role }: Call, fault: Message, stack: string): void {
    const { program: calls } = callee.program;
    const { program = calls, event = "", extension = "", data = "" } = owner?.row ?? {};
    const where = { program, event, extension, data, calls, user, role, stack };
    this.#append({ ...where, outcome: "failed", microseconds: 0, message: show(fault), trace: "" });
    if (owner) this.#hold(owner.tally).addStray(performance.now());
    this.#alarms.raise(`${calls} ${fault.number}`, fault);
  }

  /** Hands over all that waits. If that throws, it all waits still. */
  write(deliver: (report: Omit<Report, "declarations">) => void): void {
    const counts = this.#tallies.map((tally) => tally.toRow(this.#stamp));
    const trials = this.#trials.map((trial) => trial.toRow(this.#stamp(performance.now())));
    deliver({ counts, trials, entries: this.#entries.list(), dropped: this.#entries.dropped });
    for (const counted of [...this.#tallies, ...this.#trials]) counted.reset();
    [this.#entries, this.#tallies, this.#trials] = [new PendingEntries(), [], []];
  }

  #hold(tally: Tally): Tally {
    if (!tally.pending) this.#tallies.push(tally);
    tally.pending = true;
    return tally;
  }

  #append(entry: Logged): void {
    const [message, at] = [shorten(entry.message, 1000), this.#stamp(performance.now())];
    this.#entries.add({ ...entry, message, at, times: 1, since: "" });
  }

  readonly #stamp = (moment: number): string =>
    (this.fixedClock?.() ?? new Date(Date.now() - (performance.now() - moment))).toISOString();
}
