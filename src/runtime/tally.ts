import type { CallCounts } from "../store/tables/call-counts.ts";
import type { CallKey, Outcome } from "../store/tables/call-log.ts";

/** The calls of one event extension that have not been written yet. Times are performance.now(). */
export class Tally {
  count = 0;
  /** It holds something that has not been written. */
  pending = false;
  /** The failures since the last call that did not fail. */
  failing = 0;
  #rejections = 0;
  #failures = 0;
  #milliseconds = 0;
  #slowest = 0;
  #ended = 0;
  #outcome: Outcome = "ok";

  constructor(readonly key: CallKey) {}

  add(outcome: Outcome, started: number, ended: number): void {
    const taken = ended - started;
    this.count++;
    if (outcome === "rejected") this.#rejections++;
    if (outcome === "failed") this.#failures++;
    this.failing = outcome === "failed" ? this.failing + 1 : 0;
    this.#milliseconds += taken;
    if (taken > this.#slowest) this.#slowest = taken;
    this.#ended = ended;
    this.#outcome = outcome;
  }

  /** A call that has been counted left something behind, which has now failed. */
  addStray(at: number): void {
    this.#failures++;
    this.#ended = at;
    this.#outcome = "failed";
  }

  toRow(stamp: (moment: number) => string): CallCounts {
    return {
      ...this.key,
      count: this.count,
      rejections: this.#rejections,
      failures: this.#failures,
      microseconds: Math.round(this.#milliseconds * 1000),
      slowest: Math.round(this.#slowest * 1000),
      lastAt: stamp(this.#ended),
      lastOutcome: this.#outcome,
      failing: this.failing,
    };
  }

  reset(): void {
    this.pending = false;
    this.failing = 0;
    this.count = this.#rejections = this.#failures = this.#milliseconds = this.#slowest = 0;
  }
}
