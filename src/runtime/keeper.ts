import { reasonOf, type Message } from "../model/message.ts";
import * as say from "../model/messages/runtime.ts";

interface Kept {
  readonly version: string;
  readonly thing: object & { retire?(): Promise<void> };
}

/** Holds what outlives a call: loaded members and kept-alive processes. */
export class Keeper {
  readonly #kept = new Map<string, Kept>();
  readonly #retiring = new Set<Promise<void>>();

  constructor(private readonly report: (message: Message) => void) {}

  /**
   * The thing of that name. It is started on first use, and replaced when its version changes.
   * `start` is given the end of the one that it replaces.
   */
  keep<T extends object>(name: string, version: string, start: (replaced?: Promise<void>) => T): T {
    const kept = this.#kept.get(name);
    if (kept?.version === version) return kept.thing as T;
    const thing = start(kept && this.#retire(name, kept));
    this.#kept.set(name, { version, thing });
    return thing;
  }

  /** Drops a thing that failed to start, so that the next use tries again. */
  forget(thing: object): void {
    for (const [name, kept] of this.#kept) if (kept.thing === thing) this.#kept.delete(name);
  }

  async close(): Promise<void> {
    for (const [name, kept] of this.#kept) void this.#retire(name, kept);
    this.#kept.clear();
    await Promise.all(this.#retiring);
  }

  #retire(program: string, { thing }: Kept): Promise<void> | undefined {
    const retiring: Promise<void> | undefined = thing
      .retire?.()
      .catch((thrown) => this.report(say.shutDownFailed({ program, reason: reasonOf(thrown) })))
      .finally(() => retiring && this.#retiring.delete(retiring));
    if (retiring) this.#retiring.add(retiring);
    return retiring;
  }
}
