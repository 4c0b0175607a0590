// One attempt at a submitted call. What the queue gives is only data: the set-up says what is called.
import { performance } from "node:perf_hooks";
import { Refusal, show, type Message } from "../../model/message.ts";
import { extensionFailed } from "../../model/messages/runtime.ts";
import * as say from "../../model/messages/submitted.ts";
import { overloaded, resting } from "../../model/messages/survival.ts";
import { contentOf } from "../../store/tables/submitted-calls.ts";
import { Call, describeFailure, Rejection } from "../call.ts";
import { awaitCall, parametersFor } from "../direct-call.ts";
import type { Step } from "../plan.ts";
import type { Runtime } from "../runtime.ts";
import type { Claimed, Settled } from "./queue.ts";

export interface Attempting {
  readonly runtime: Runtime;
  readonly mostAttempts: number;
  readonly report: (message: Message) => void;
  /** Whether the call is still this worker's, and will be for that many seconds. */
  holdsFor(seconds: number): boolean | Promise<boolean>;
}

const longestWait = 60 * 60 * 1000;

/** A call that was never sent waits this long, and keeps its attempt. */
const postponement = 5000;

/** A second, and twice as long each time. A spread keeps calls that failed together apart. */
export function waitAfter(attempts: number): number {
  return Math.round(Math.min(1000 * 2 ** (attempts - 1), longestWait) * (1 + Math.random() / 5));
}

/** It never throws. */
export async function attempt(claimed: Claimed, worker: Attempting): Promise<Settled> {
  const { id, attempts, extension } = claimed;
  const { runtime, mostAttempts } = worker;
  const postponed = (message: string) =>
    ({ id, state: "waiting", attempts: attempts - 1, wait: postponement, message }) as const;
  const started = performance.now();
  let step: Step | undefined;
  let call: Call | undefined;
  try {
    // Otherwise a call that brings its worker down would do so for ever.
    if (attempts > mostAttempts) throw new Refusal(say.workerLost());
    step = findStep(runtime, claimed);
    const callee = step?.submitted;
    if (!step || !callee) throw new Refusal(say.notSubmitted(claimed));
    if (step.row.enabled !== "Y") return postponed(say.switchedOff(claimed).text);
    if (callee.fault) throw new Refusal(callee.fault);
    const content = contentOf(claimed);
    if (!content) throw new Refusal(say.contentDamaged());
    const parameters = parametersFor(callee, content.parameters);
    if (!(await worker.holdsFor(callee.program.timeout))) return postponed("");
    const { userId: user, keywords: values, chain, data } = content;
    call = new Call(runtime.signOn({ user, values }), callee, chain, claimed.event, data, step);
    call.submission = { id, at: claimed.at, attempt: attempts };
    await awaitCall(call, parameters);
    runtime.log.addMade(step.row);
    return { id, state: "made", attempts, wait: 0, message: "" };
  } catch (thrown) {
    const reason = describeFailure(thrown);
    const unsent = [resting.number, overloaded.number];
    if (thrown instanceof Refusal && unsent.includes(thrown.number)) return postponed(reason);
    const { program, event, data, user } = claimed;
    const where = {
      program,
      event,
      extension,
      data,
      calls: step?.row.calls ?? "",
      user,
      role: call?.role ?? "",
    };
    const microseconds = Math.round((performance.now() - started) * 1000);
    const message = show(extensionFailed({ extension, reason }));
    runtime.log.addAttempt(
      { ...where, outcome: "failed", microseconds, message, trace: "" },
      step?.tally,
    );
    // A rejection is deliberate, so asking again would only get another.
    const last = attempts >= mostAttempts || thrown instanceof Rejection;
    if (last) worker.report(say.gaveUp({ id, extension, reason }));
    const state = last ? "failed" : "waiting";
    return {
      id,
      state,
      attempts: Math.min(attempts, mostAttempts),
      wait: last ? 0 : waitAfter(attempts),
      message: reason,
    };
  }
}

function findStep({ setup }: Runtime, { program, event, extension, data }: Claimed) {
  const steps = setup.plan(program).current.steps.get(event);
  return steps?.find(({ row }) => row.extension === extension && row.data === data);
}
