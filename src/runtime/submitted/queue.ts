import type { Submitted } from "../../store/tables/submitted-calls.ts";
import type { WorkerProcess } from "../../store/tables/workers.ts";

/** A call that a worker holds. `attempts` counts the one that it is about to make. */
export type Claimed = Submitted & { readonly attempts: number };

/** What a worker did with a call. One that is not `made` is released. */
export interface Settled {
  readonly id: string;
  readonly state: "made" | "waiting" | "failed";
  readonly attempts: number;
  /** Milliseconds until it is due again. */
  readonly wait: number;
  readonly message: string;
}

/** Where submitted calls wait. A call is held for as long as its worker is enrolled. */
export interface Queue {
  /** Resolves once the calls are durable: all of them, or none. Adding one again changes nothing. */
  add(calls: readonly Submitted[]): Promise<void>;
  enrol(worker: WorkerProcess, milliseconds: number): Promise<void>;
  /** Extends an enrolment. False if it is over, and the worker holds nothing any more. */
  renew(worker: string, milliseconds: number): Promise<boolean>;
  /** Ends the enrolments that have run out, and those that `hasEnded` picks. */
  dismiss(hasEnded: (worker: WorkerProcess) => boolean): Promise<void>;
  /** Records what became of some calls, and claims up to `wanted` of those that are due. */
  exchange(worker: string, settled: readonly Settled[], wanted: number): Promise<Claimed[]>;
  /** Frees all that a worker holds, except the calls that are `kept`. */
  release(worker: string, kept: readonly string[]): Promise<void>;
  close(): void | Promise<void>;
}
