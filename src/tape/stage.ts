import { KeyDecoder } from "../terminal/decoder.ts";
import type { Size } from "../terminal/grid.ts";
import type { Terminal } from "../terminal/terminal.ts";
import { VirtualTerminal } from "../terminal/virtual.ts";
import type { SignOn } from "./steps.ts";
import type { Screen } from "./view.ts";

/** What a tape needs of the screens. */
export interface Session {
  readonly stack: {
    readonly display: Screen;
    readonly panels: readonly unknown[];
    idle(): Promise<void>;
  };
  readonly ended: Promise<unknown>;
  /** Does now what timers would soon do: tells others of its calls, and follows their changes. */
  catchUp(): void;
}

export type StartSession = (terminal: Terminal, signOn: SignOn) => Session;

export interface StageHooks {
  /** The screen has changed, perhaps in the middle of a key's work. */
  readonly drawn: () => void;
  /** The real terminal, for a program that needs one. */
  readonly lender: Pick<Terminal, "lend"> | undefined;
}

/** One sign-on of a tape: the real screens on a terminal that the tape types on. */
export class Stage {
  readonly #terminal: VirtualTerminal;
  readonly #session: Session;
  readonly #decoder = new KeyDecoder();

  constructor(start: StartSession, signOn: SignOn, size: Size, { drawn, lender }: StageHooks) {
    const terminal = (this.#terminal = new VirtualTerminal(size, drawn));
    const lend = terminal.lend.bind(terminal);
    if (lender) terminal.lend = (work) => lend(() => lender.lend(work));
    this.#session = start(terminal, signOn);
    // `settle` throws it.
    this.#session.ended.catch(() => {});
  }

  get screen(): Screen {
    return this.#session.stack.display;
  }

  /** Once it has settled. */
  get signedOff(): boolean {
    return this.#session.stack.panels.length === 0;
  }

  /** Waits until every key has been handled. Throws what ended the session, if that was a fault. */
  async settle(): Promise<void> {
    await this.#session.stack.idle();
    if (this.signedOff) await this.#session.ended;
  }

  /** Gives the names of the keys that the bytes complete. */
  async send(bytes: string, time: number): Promise<string[]> {
    this.#terminal.send(bytes, time);
    await this.settle();
    if (bytes === interrupt) await this.#session.ended;
    return this.#decoder.push(bytes, time).flatMap((key) => (key.kind === "key" ? key.name : []));
  }

  async catchUp(): Promise<void> {
    if (!this.signedOff) this.#session.catchUp();
    await this.#session.stack.idle();
  }

  resize(size: Size): void {
    this.#terminal.resize(size);
  }

  /** Signs off from wherever the tape has got to. */
  async close(): Promise<void> {
    this.#terminal.send(interrupt);
    await this.#session.ended.catch(() => {});
  }
}

const interrupt = "\x03";
