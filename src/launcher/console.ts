import { Console } from "node:console";
import { Writable } from "node:stream";

const listeners = new Set<(text: string) => void>();
let original: object | undefined;

/** Sends what the console would print to `listener`, until the function that it returns is called. */
export function divertConsole(listener: (text: string) => void): () => void {
  if (listeners.size === 0) {
    const sink = new Writable({
      write(chunk, _encoding, done) {
        for (const each of listeners) each(String(chunk));
        done();
      },
    });
    original = { ...console };
    Object.assign(console, new Console(sink));
  }
  listeners.add(listener);
  return () => {
    if (listeners.delete(listener) && listeners.size === 0) Object.assign(console, original);
  };
}
