// Node handles a signal between turns of its loop, so a program that never yields would make the
// process deaf. While a guest's code runs the handlers are off, and a signal simply ends the process.
import { createHook } from "node:async_hooks";
import { performance } from "node:perf_hooks";
import { currentGuest, onEntry, runAs } from "../../runtime/guests.ts";
import { isEnding, isLent, leavingSequence } from "../../terminal/tty.ts";
import { stopsInOrder } from "../stopping.ts";

/** Changing handlers costs more than a call, so a busy process does it no oftener than this. */
const busyMilliseconds = 20;

let off = false;
let restoredAt = -Infinity;

export function yieldSignals(): void {
  onEntry(takeOff);
  createHook({ before: () => void (off || (currentGuest() && takeOff())) }).enable();
}

function takeOff(): void {
  // A worker is asked once to end in order. If it is stuck, its service manager kills it.
  if (off || stopsInOrder()) return;
  off = true;
  // Ctrl+C is meant for the program that has been lent the terminal.
  const signals = ["SIGTERM", ...(isLent() ? [] : ["SIGINT"])];
  // A hang-up must fire a screen's end events. If that session is stuck, the watchdog ends it.
  if (!leavingSequence()) signals.push("SIGHUP");
  // Ink listens for the watchdog's alarm, which only a session that is ending may outlive.
  if (!isEnding()) signals.push("SIGALRM");
  const handlers = signals.map((signal) => [signal, process.rawListeners(signal)] as const);
  for (const signal of signals) process.removeAllListeners(signal);
  const restore = () => {
    for (const [signal, listeners] of handlers) {
      for (const listener of listeners) process.on(signal, listener as () => void);
    }
    [off, restoredAt] = [false, performance.now()];
  };
  // A screen is never that busy, and a signal that met no handler would fire no end event.
  const busy = !leavingSequence() && performance.now() - restoredAt < busyMilliseconds;
  runAs(undefined, () =>
    busy ? setTimeout(restore, busyMilliseconds).unref() : setImmediate(restore),
  );
}
