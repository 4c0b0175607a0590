import { setImmediate } from "node:timers/promises";
import { Refusal } from "../model/message.ts";
import * as ofEnvironment from "../model/messages/environment.ts";

export interface Pacing {
  /** Called before each item. The event loop turns often enough for a screen to repaint. */
  readonly onProgress?: (done: number, total: number, item: string) => void;
  /** Ends the run with the signal's reason, before anything is written. */
  readonly signal?: AbortSignal;
}

/** Does `work` for each item in turn, without holding the event loop for long. */
export async function paced<T, R>(
  items: readonly T[],
  nameOf: (item: T) => string,
  { onProgress, signal }: Pacing,
  work: (item: T) => R | Promise<R>,
): Promise<R[]> {
  const results: R[] = [];
  let due = 0;
  for (const item of items) {
    onProgress?.(results.length, items.length, nameOf(item));
    if (performance.now() >= due) {
      await setImmediate();
      due = performance.now() + 25;
    }
    signal?.throwIfAborted();
    results.push(await work(item));
  }
  return results;
}

/** A refusal that one item of a run can be left out for. A fault of the database ends the run. */
export function refusalOfItem(thrown: unknown): Refusal {
  const ends = (refusal: Refusal) =>
    Object.values(ofEnvironment).some(({ number }) => number === refusal.number);
  if (thrown instanceof Refusal && !ends(thrown)) return thrown;
  throw thrown;
}
