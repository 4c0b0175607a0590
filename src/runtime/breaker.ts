// A program that keeps timing out would hold up every firing for its whole limit, so it is given
// a rest. A callee is read afresh when the set-up changes, which ends the rest.
import { performance } from "node:perf_hooks";
import { limits } from "../model/limits.ts";
import { Refusal } from "../model/message.ts";
import { overloaded, resting } from "../model/messages/survival.ts";
import type { Callee } from "./callee.ts";

const [shortestRest, longestRest] = [5000, 30_000];

interface Breaker {
  timeOuts: number;
  rest: number;
  /** As performance.now(). */
  until: number;
}

/** Of the programs that have not answered since they timed out. */
const breakers = new WeakMap<Callee, Breaker>();
let anyTimedOut = false;

export function noteTimeOut(callee: Callee): void {
  const breaker = breakers.get(callee) ?? { timeOuts: 0, rest: shortestRest, until: 0 };
  breakers.set(callee, breaker);
  anyTimedOut = true;
  if (++breaker.timeOuts >= limits.failuresInRow) breaker.until = performance.now() + breaker.rest;
}

/** A rejection or an error that comes in time is an answer too. */
export function noteAnswer(callee: Callee, thrown?: unknown): void {
  if (!anyTimedOut) return;
  const unasked =
    thrown instanceof Refusal && [resting.number, overloaded.number].includes(thrown.number);
  if (!unasked) breakers.delete(callee);
}

/** Refuses a call while its program rests. After the rest, one call at a time is let through. */
export function admit(callee: Callee): void {
  const breaker = anyTimedOut ? breakers.get(callee) : undefined;
  if (!breaker || breaker.timeOuts < limits.failuresInRow) return;
  const now = performance.now();
  if (now < breaker.until) throw new Refusal(resting(callee.program));
  breaker.rest = Math.min(breaker.rest * 2, longestRest);
  breaker.until = now + callee.program.timeout * 1000 + breaker.rest;
}
