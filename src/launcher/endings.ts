import { setTimeout } from "node:timers/promises";

/** How long all the program end events of an interrupted session may take together. */
const endingMilliseconds = 3000;

/** The ends of the members that are open, for a session that is interrupted. */
export class Endings {
  /** The session is over, so nothing may have the terminal. */
  begun = false;
  readonly #open = new Set<() => Promise<unknown>>();

  /** Gives `end` as a function that runs it once, whether the program or the session asks first. */
  add<T>(end: () => Promise<T>): () => Promise<T> {
    let ending: Promise<T> | undefined;
    const once = () => (ending ??= end().finally(() => this.#open.delete(once)));
    this.#open.add(once);
    return once;
  }

  /** Ends them from the top down. Nobody is there to be told of a fault, and the call log has it. */
  async all(): Promise<void> {
    this.begun = true;
    if (this.#open.size === 0) return;
    const limit = new AbortController();
    const inTurn = async () => {
      for (const end of [...this.#open].reverse()) await end().catch(() => {});
    };
    await Promise.race([inTurn(), setTimeout(endingMilliseconds, 0, { signal: limit.signal })]);
    limit.abort();
  }
}
