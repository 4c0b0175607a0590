// Keeps a member or a plug-in from ending the process that it shares with its host.
import { syncBuiltinESMExports } from "node:module";
import { Refusal, type Message } from "../model/message.ts";
import * as say from "../model/messages/survival.ts";
import { describeFailure } from "./call.ts";
import { currentGuest, followGuests, runAs, type Guest } from "./guests.ts";
import { inspectable } from "./inspectable.ts";

export interface Containment {
  /** Is told of a fault that belongs to no call. */
  readonly report: (fault: Message) => void;
  /** Who is blamed when the guest is not known. Without one, that is the host's own affair. */
  readonly otherwise?: Guest;
}

/** Unwinds the code that asked to exit. It has been blamed already. */
class ExitRefused extends Refusal {}

let containment: Containment | undefined;

/** It adds no listener, and the host's own listeners hear only of the host's own faults. */
export function containStrays(wanted: Containment): void {
  if (!containment) {
    followGuests();
    interceptFaults();
    interceptExit("exit");
    interceptExit("abort");
    syncBuiltinESMExports();
  }
  containment = wanted;
}

const culprit = () => currentGuest() ?? containment?.otherwise;

function blame(guest: Guest, fault: Message, fatal: boolean, thrown: unknown): void {
  runAs(undefined, () =>
    guest.blame ? guest.blame(fault, fatal, thrown) : containment?.report(fault),
  );
}

const faults = new Map<unknown, typeof say.uncaught | typeof say.unawaited | undefined>([
  ["unhandledRejection", say.unawaited],
  ["uncaughtException", say.uncaught],
  ["uncaughtExceptionMonitor", undefined],
  ["rejectionHandled", undefined],
]);

type Emit = (this: unknown, event: unknown, ...values: unknown[]) => boolean;

/** Packages such as signal-exit replace `emit` and later put back what they found, so it stays on top. */
function interceptFaults(): void {
  let emit = intercepting(Reflect.get(process, "emit") as Emit);
  const set = (replacement: Emit) => (emit = intercepting(replacement));
  Object.defineProperty(process, "emit", { configurable: true, get: () => emit, set });
}

function intercepting(emit: Emit): Emit {
  return function (event, ...values) {
    const guest = faults.has(event) && culprit();
    if (!guest) return emit.call(this, event, ...values);
    const [describe, thrown] = [faults.get(event), inspectable(values[0])];
    if (describe && !(thrown instanceof ExitRefused)) {
      const fault = describe({ program: guest.program, reason: describeFailure(thrown) });
      blame(guest, fault, event === "uncaughtException", thrown);
    }
    return true;
  };
}

function interceptExit(method: "exit" | "abort"): void {
  const end = process[method].bind(process) as (...values: unknown[]) => never;
  process[method] = (...values: unknown[]) => {
    const guest = culprit();
    if (!guest) return end(...values);
    const fault = say.exitRefused({ program: guest.program, method });
    const refusal = new ExitRefused(fault);
    blame(guest, fault, true, refusal);
    throw refusal;
  };
}
