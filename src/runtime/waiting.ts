import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/runtime.ts";
import type { Call } from "./call.ts";
import { inspectable } from "./inspectable.ts";

/** Calls that have begun to wait since the last sweep. */
const untimed: Waiting[] = [];
let nextSweep: NodeJS.Timeout | undefined;
const sweepMilliseconds = 50;

/**
 * Waits for a call's reply, within its time limit. A timer costs more than most calls do, so only
 * a call that is still waiting at the next sweep gets one.
 */
export abstract class Waiting {
  #call: Call | undefined;
  #place = -1;
  #timer: NodeJS.Timeout | undefined;

  protected abstract answered(reply: unknown): void;
  protected abstract failed(thrown: unknown): void;

  /** Calls `answered` or `failed`, once. */
  protected wait(call: Call, reply: PromiseLike<unknown>): void {
    this.#call = call;
    call.waiting = this;
    this.#place = untimed.push(this) - 1;
    nextSweep ??= setTimeout(Waiting.#sweep, sweepMilliseconds);
    Promise.resolve(reply).then(
      (value) => this.#stop(call) && this.answered(value),
      (reason) => {
        if (!this.#stop(call)) return;
        const thrown = inspectable(reason);
        call.callee.breaker.threw(thrown);
        this.failed(thrown);
      },
    );
  }

  /** Stops waiting, and ends whatever the call started. */
  giveUp(cause?: Refusal): void {
    const call = this.#call;
    if (call && this.#stop(call)) this.failed(call.abandon(cause));
  }

  #timeOut(call: Call): void {
    this.#stop(call);
    const failure = call.abandon();
    if (failure.number === say.timedOut.number) call.callee.breaker.timedOut();
    this.failed(failure);
  }

  /** False when the call has been given up already. */
  #stop(call: Call): boolean {
    if (this.#call !== call) return false;
    this.#call = call.waiting = undefined;
    if (this.#place < 0) {
      clearTimeout(this.#timer);
      return true;
    }
    const last = untimed.pop();
    if (last && last !== this) untimed[(last.#place = this.#place)] = last;
    return true;
  }

  static #sweep(this: void): void {
    nextSweep = undefined;
    for (const waiting of untimed.splice(0)) {
      waiting.#place = -1;
      const call = waiting.#call;
      if (!call || call.interactive) continue;
      waiting.#timer = setTimeout(() => waiting.#timeOut(call), call.callee.program.timeout * 1000);
    }
  }
}

class Answer extends Waiting {
  constructor(
    call: Call,
    reply: PromiseLike<unknown>,
    protected readonly answered: (reply: unknown) => void,
    protected readonly failed: (thrown: unknown) => void,
  ) {
    super();
    this.wait(call, reply);
  }
}

/** A call's reply, unless its time runs out or it is given up. */
export function replyTo(call: Call, reply: PromiseLike<unknown>): Promise<unknown> {
  return new Promise((resolve, reject) => new Answer(call, reply, resolve, reject));
}

/** Lets the process end now, if all that keeps it is a sweep with nothing to do. */
export function cancelIdleSweep(): void {
  if (untimed.length > 0) return;
  clearTimeout(nextSweep);
  nextSweep = undefined;
}

/** A plain time limit, for work that is not on the firing path. */
export function inTime<T>(work: T | Promise<T>, program: string, seconds: number): Promise<T> {
  let timer: NodeJS.Timeout;
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(
      () => reject(new Refusal(say.timedOut({ program, seconds }))),
      seconds * 1000,
    );
  });
  return Promise.race([work, late]).finally(() => clearTimeout(timer));
}

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as { then?: unknown } | null | undefined)?.then === "function";
}
