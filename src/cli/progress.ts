import { printable } from "../model/message.ts";

export interface Progress {
  readonly update: (done: number, total: number, item?: string) => void;
  /** Takes the line off a terminal until the next update, so that something else can be written. */
  readonly clear: () => void;
}

/**
 * Shows how far a long run is, on stderr: one line that is rewritten on a terminal, and a line now
 * and then in a log. A short run shows nothing.
 */
export function showProgress(label: string): Progress {
  const { isTTY } = process.stderr;
  // A terminal that does not know its size says 0.
  const columns = process.stderr.columns || 80;
  const interval = isTTY ? 100 : 1000;
  let due = performance.now() + interval;
  let shown = false;
  return {
    update(done, total, item = "") {
      if (done >= total || performance.now() < due) return;
      due = performance.now() + interval;
      shown = true;
      const line = printable(`${label} ${done} of ${total} ${item}`).trimEnd();
      process.stderr.write(isTTY ? `\r${line.slice(0, columns - 1)}\x1b[K` : `${line}\n`);
    },
    clear() {
      if (!shown || !isTTY) return;
      process.stderr.write("\r\x1b[K");
      [shown, due] = [false, 0];
    },
  };
}
