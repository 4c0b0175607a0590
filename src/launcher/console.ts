import { Console } from "node:console";
import { Writable } from "node:stream";

const listeners = new Set<(text: string) => void>();
let original: object | undefined;

/** False when nothing listens, as there is no screen. */
export function tellConsoleListeners(text: string): boolean {
  for (const each of listeners) each(text);
  return listeners.size > 0;
}

/** Sends what the console would print to `listener`, until the function that it returns is called. */
export function divertConsole(listener: (text: string) => void): () => void {
  if (listeners.size === 0) {
    const sink = new Writable({
      write(chunk, _encoding, done) {
        tellConsoleListeners(String(chunk));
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
