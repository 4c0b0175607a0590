import type { Message } from "../../model/message.ts";
import * as say from "../../model/messages/submitted.ts";
import { describeFailure } from "../call.ts";
import type { Runtime } from "../runtime.ts";
import { attempt } from "./attempt.ts";
import { Enrolment } from "./enrolment.ts";
import type { Claimed, Queue, Settled } from "./queue.ts";

export interface WorkOptions {
  /** How many calls it makes at a time. */
  readonly concurrency: number;
  readonly mostAttempts: number;
  /** It ends when nothing is due, and does not wait for a queue that cannot be read. */
  readonly once: boolean;
  readonly report: (message: Message) => void;
}

const pollMilliseconds = 200;

/** Makes submitted calls, until it is stopped. */
export class Worker {
  readonly counts = { made: 0, failed: 0 };
  #enrolment: Enrolment | undefined;
  readonly #settled: Settled[] = [];
  /** The IDs of the calls in progress. */
  readonly #running = new Set<string>();
  #stopping = false;
  #troubled = false;
  #wake = () => {};

  constructor(
    private readonly runtime: Runtime,
    private readonly queue: Queue,
    private readonly options: WorkOptions,
  ) {}

  async run(): Promise<void> {
    const { once, report } = this.options;
    for (;;) {
      try {
        const claimed = await this.#exchange();
        if (this.#troubled) report(say.queueRestored());
        this.#troubled = false;
        const idle = claimed + this.#running.size + this.#settled.length === 0;
        if (idle && (once || this.#stopping)) return await this.#enrolment?.end();
      } catch (thrown) {
        if (this.#running.size === 0 && (once || this.#stopping)) throw thrown;
        if (!this.#troubled) report(say.queueUnusable({ reason: describeFailure(thrown) }));
        this.#troubled = true;
      }
      await this.#rest();
    }
  }

  /** Claims no more. `run` ends when the calls in progress have. */
  stop(): void {
    this.#stopping = true;
    this.#wake();
  }

  async #exchange(): Promise<number> {
    const { queue, options } = this;
    if (!this.#enrolment || this.#enrolment.over) this.#enrolment = await Enrolment.begin(queue);
    const enrolment = this.#enrolment;
    await enrolment.beat();
    // An exchange that broke off may have claimed calls that it never handed over.
    if (this.#troubled)
      await queue.release(enrolment.id, [...this.#running, ...this.#settled.map(({ id }) => id)]);
    const settled = [...this.#settled];
    const wanted = this.#stopping ? 0 : options.concurrency - this.#running.size;
    const claimed = await queue.exchange(enrolment.id, settled, wanted);
    this.#settled.splice(0, settled.length);
    this.runtime.refresh();
    for (const call of claimed) void this.#make(call, enrolment);
    return claimed.length;
  }

  async #make(claimed: Claimed, enrolment: Enrolment): Promise<void> {
    const { runtime, options } = this;
    this.#running.add(claimed.id);
    const holdsFor = (seconds: number) => enrolment.covers(seconds);
    const settled = await attempt(claimed, { ...options, runtime, holdsFor });
    this.#running.delete(claimed.id);
    if (settled.state === "made") this.counts.made++;
    else if (settled.attempts >= claimed.attempts) this.counts.failed++;
    this.#settled.push(settled);
    this.#wake();
  }

  /** Until a call ends, and then a turn more, so that those that end together share an exchange. */
  async #rest(): Promise<void> {
    if (this.#settled.length === 0 || this.#troubled) {
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>(
        (wake) => (timer = setTimeout((this.#wake = wake), pollMilliseconds)),
      );
      clearTimeout(timer);
    }
    await new Promise(setImmediate);
  }
}
