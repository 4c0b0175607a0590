import type { Source, Touched } from "../store/parts/part.ts";
import type { Report } from "../store/report.ts";
import type { Store } from "../store/store.ts";
import type { Queue } from "./submitted/queue.ts";

/** Where a host's set-up comes from, and where what it has to tell goes. Nothing here may wait. */
export interface Origin {
  /** The environment's database, for a host on its machine. */
  readonly store?: Store;
  /** Is told when there may be a change to follow. */
  onStir: () => void;
  /** Whether there may be one now. Every sign-on asks, so it must be cheap. */
  stirred(): boolean;
  /** Throws unless the set-up can be read. */
  check(): void;
  /**
   * Runs `work` on the newest revision. It is given the parts that may have changed since the last
   * `work` that returned.
   */
  read<T>(work: (source: Source, touched: readonly Touched[]) => T): T;
  /** False while it would rather that the host went on gathering its next report. */
  readonly receptive?: boolean;
  /** Throws if it cannot take the report now. The `last` has no later chance. */
  deliver(report: Report, last: boolean): void;
  /** Where submitted calls wait. It is opened on first use, and may wait. */
  queue(): Promise<Queue>;
  close(): void | Promise<void>;
}
