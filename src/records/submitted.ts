// What an operator can do to a submitted call. The publisher passes it on for one in PostgreSQL.
import { Refusal, show, type Message } from "../model/message.ts";
import * as say from "../model/messages/submitted.ts";
import type { Store } from "../store/store.ts";
import { appendToLog } from "../store/tables/call-log.ts";
import { eventExtensions } from "../store/tables/event-extensions.ts";
import {
  contentOf,
  countSubmitted,
  submittedCalls,
  type SubmittedCall,
} from "../store/tables/submitted-calls.ts";
import { countRunning, hasEnded, workers } from "../store/tables/workers.ts";
import { requireAuthority } from "./authority.ts";
import type { Operator } from "./operator.ts";

export const submittedGuard = { program: "P98XSB" };

export function retryCalls(operator: Operator, ids: readonly string[]): Message {
  const { store } = operator;
  return store.write(() => {
    requireAuthority(operator, "change", submittedGuard);
    for (const call of ids.map((id) => findFree(store, id))) {
      const request = call.queue === "local" ? "" : "retry";
      const due = new Date().toISOString();
      submittedCalls.update(store, call, {
        ...call,
        state: "waiting",
        attempts: 0,
        due,
        worker: "",
        request,
      });
    }
    return say.retried({ count: ids.length });
  });
}

/** The call log says who cancelled it, and keeps its parameters as a trace. */
export function cancelCall(operator: Operator, id: string): Message {
  const { store, user, role, environment } = operator;
  return store.write(() => {
    requireAuthority(operator, "delete", submittedGuard);
    const call = findFree(store, id);
    // Cancelling twice drops the copy of a call whose publisher has gone for good.
    const gone = call.queue === "local" || call.request === "cancel";
    if (gone) submittedCalls.delete(store, { id });
    else submittedCalls.update(store, call, { ...call, request: "cancel" });
    const { program, event, extension, data } = call;
    const calls = eventExtensions.find(store, call)?.calls ?? "";
    const [message, at] = [say.cancelled({ id, user }), environment.now().toISOString()];
    const trace = JSON.stringify({ passed: contentOf(call)?.parameters ?? {} });
    const where = { at, program, event, extension, data, calls, user, role, microseconds: 0 };
    appendToLog(store, [
      { ...where, outcome: "failed", message: show(message), trace, times: 1, since: "" },
    ]);
    return gone ? message : say.cancelAsked();
  });
}

export function isHeld(store: Store, { worker }: SubmittedCall): boolean {
  const holder = worker ? workers.find(store, { worker }) : undefined;
  return holder !== undefined && holder.expires > new Date().toISOString() && !hasEnded(holder);
}

function findFree(store: Store, id: string): SubmittedCall {
  const call = submittedCalls.find(store, { id });
  if (!call) throw new Refusal(say.callGone());
  if (isHeld(store, call)) throw new Refusal(say.callHeld());
  return call;
}

/** A warning for each queue in which calls wait, and no worker runs. */
export function missingWorkers(store: Store): Message[] {
  return countSubmitted(store, "waiting")
    .filter(({ queue }) => countRunning(store, queue) === 0)
    .map(({ queue }) => (queue === "local" ? say.noWorker() : say.noFleetWorker()));
}
