// A program that keeps timing out would hold up every firing for its whole limit, so it is given
// a rest. A callee is prepared afresh when its program or extension changes, which ends the rest.
import { performance } from "node:perf_hooks";
import { limits } from "../model/limits.ts";
import { Refusal } from "../model/message.ts";
import { overloaded, resting } from "../model/messages/survival.ts";
import type { Program } from "../store/tables/programs.ts";

const [shortestRest, longestRest] = [5000, 30_000];

export class Breaker {
  /** Since the program last answered. */
  #timeOuts = 0;
  #rest = shortestRest;
  /** As performance.now(). */
  #until = 0;

  constructor(private readonly program: Program) {}

  /** Refuses a call while the program rests. After the rest, one call at a time is let through. */
  admit(): void {
    if (this.#timeOuts < limits.failuresInRow) return;
    const now = performance.now();
    if (now < this.#until) throw new Refusal(resting(this.program));
    this.#rest = Math.min(this.#rest * 2, longestRest);
    this.#until = now + this.program.timeout * 1000 + this.#rest;
  }

  timedOut(): void {
    this.#timeOuts++;
    this.#until = performance.now() + this.#rest;
  }

  answered(): void {
    this.#timeOuts = 0;
    this.#rest = shortestRest;
  }

  /** A rejection or an error that comes in time is an answer too, unless it was never asked. */
  threw(thrown: unknown): void {
    if (!(thrown instanceof Refusal && thrown.number === overloaded.number)) this.answered();
  }
}
