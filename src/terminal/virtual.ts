import { KeyDecoder } from "./decoder.ts";
import type { Size } from "./grid.ts";
import type { Terminal, TerminalListener } from "./terminal.ts";

/** A terminal that a program types on. Its bytes pass through the real decoder. */
export class VirtualTerminal implements Terminal {
  colour = true;
  unicode = true;
  readonly #decoder = new KeyDecoder();
  #listener: TerminalListener | undefined;

  constructor(
    public size: Size,
    readonly write: (bytes: string) => void,
  ) {}

  /** `now` is the sender's own time, in milliseconds, if it keeps one. */
  send(bytes: Buffer | string, now?: number): void {
    this.#listener?.keys(this.#decoder.push(bytes, now));
  }

  resize(size: Size): void {
    this.size = size;
    this.#listener?.invalidated();
  }

  listen(listener: TerminalListener): void {
    this.#listener = listener;
  }

  async lend<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } finally {
      this.#listener?.invalidated();
    }
  }
}
