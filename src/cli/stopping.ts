import { constants } from "node:os";
import { exit } from "../terminal/own.ts";

let stop: (() => void) | undefined;

/** Exiting, unlike dying of the signal, writes the call log and ends called processes. */
export function endOnSignals(lastWords: () => Promise<unknown> | undefined): void {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.on(signal, () => {
      const first = stop;
      stop = undefined;
      if (first) return first();
      void Promise.resolve(lastWords()).finally(() => exit(128 + constants.signals[signal]));
    });
  }
}

/** Gives the first signal to `listener`, to end the command in order. A second ends it as usual. */
export function stopOnSignals(listener: () => void): void {
  stop = listener;
}

export const stopsInOrder = () => stop !== undefined;
