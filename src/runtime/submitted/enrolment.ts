import { performance } from "node:perf_hooks";
import { limits } from "../../model/limits.ts";
import { beatMilliseconds, hasEnded, thisMachine } from "../../store/tables/workers.ts";
import type { Queue } from "./queue.ts";

/** What an enrolment lasts beyond the time limit of a call that starts now. */
const marginMilliseconds = 15_000;

/**
 * A worker's right to the calls that it has claimed. It outlasts their time limits, so a worker
 * that is cut off has given a call up before another can take it. One that has died is dismissed
 * at once by any other on its machine.
 */
export class Enrolment {
  readonly id = crypto.randomUUID();
  over = false;
  #seconds: number = limits.callSeconds;
  /** As performance.now(), taken before the queue was asked. */
  #renewed = -Infinity;
  #until = -Infinity;
  #last: Promise<unknown> = Promise.resolve();

  private constructor(private readonly queue: Queue) {}

  static async begin(queue: Queue): Promise<Enrolment> {
    const enrolment = new Enrolment(queue);
    const worker = { worker: enrolment.id, machine: thisMachine(), pid: process.pid };
    await queue.enrol(worker, marginMilliseconds);
    return enrolment;
  }

  /** Says that the worker is running, if that is due, and frees the calls of those that are not. */
  async beat(): Promise<void> {
    if (performance.now() - this.#renewed < beatMilliseconds) return;
    await this.#renew();
    await this.queue.dismiss(hasEnded);
  }

  /** Whether it lasts that long from now, once it has been renewed if need be. */
  async covers(seconds: number): Promise<boolean> {
    const lasts = () =>
      !this.over && performance.now() + seconds * 1000 + marginMilliseconds / 2 < this.#until;
    this.#seconds = Math.max(this.#seconds, seconds);
    if (!lasts()) await this.#renew().catch(() => {});
    return lasts();
  }

  end(): Promise<void> {
    return this.queue.dismiss(({ worker }) => worker === this.id);
  }

  /** One at a time, so that a shorter term never overwrites a longer. */
  #renew(): Promise<void> {
    const renewal = this.#last.then(async () => {
      const [now, term] = [performance.now(), this.#seconds * 1000 + marginMilliseconds];
      if (await this.queue.renew(this.id, term)) [this.#renewed, this.#until] = [now, now + term];
      else this.over = true;
    });
    this.#last = renewal.catch(() => {});
    return renewal;
  }
}
