import type { Size } from "./grid.ts";
import type { Key } from "./keys.ts";
import type { Abilities } from "./painter.ts";

export interface TerminalListener {
  keys(keys: readonly Key[]): void;
  /** The size has changed, or the screen has been drawn over. */
  invalidated(): void;
}

/** What screens run on: a real terminal, or the stand-in of a tape or a test. */
export interface Terminal extends Abilities {
  readonly size: Size;
  write(bytes: string): void;
  listen(listener: TerminalListener): void;
  /** Gives the terminal, in its ordinary state, to `work`, and takes it back afterwards. */
  lend<T>(work: () => Promise<T>): Promise<T>;
  /** While it is lent: writes lines, and waits for a key. A tape's terminal has nobody to wait for. */
  pause?(lines: readonly string[]): Promise<Key | undefined>;
}
