import { formatDate } from "../model/date.ts";
import type { Operator } from "../records/operator.ts";
import type { Terminal } from "../runtime/runtime.ts";
import type { Session } from "../runtime/session.ts";
import { readKeywords } from "../store/parts/site.ts";
import { conditionLines } from "../store/tables/conditions.ts";
import type { ProgramStack } from "../ui/stack.ts";
import type { Hosting, SignedOn } from "./hosting.ts";

/** A session's one sign-on to the runtime, which is loaded only when a program needs it. */
export class Host {
  readonly #signedOn: SignedOn;
  #hosting: Hosting | undefined;

  constructor(
    private readonly stack: ProgramStack,
    private readonly operator: Operator,
    private readonly terminal: Terminal,
  ) {
    const { store, user, role, environment } = operator;
    // Conditions hold from sign-on, so all that they depend on is read now.
    this.#signedOn = store.read(() => ({
      values: { ...readKeywords(store, user, role), DATE: formatDate(environment.now()) },
      conditions: conditionLines.select(store),
    }));
  }

  /** The sign-on, with the set-up as it is at this moment. */
  async session(): Promise<Session> {
    const { startHosting } = await import("./hosting.ts");
    this.#hosting ??= startHosting(this.stack, this.operator, this.terminal, this.#signedOn);
    this.#hosting.session.runtime.refresh();
    return this.#hosting.session;
  }

  /** Lets the next screen see the calls that have just been made. */
  writeLog(): void {
    this.#hosting?.session.runtime.writeLog();
  }

  /** Takes up the set-up as it is now, without waiting for the timer. */
  refresh(): void {
    this.#hosting?.session.runtime.refresh();
  }

  async close(): Promise<void> {
    await this.#hosting?.close();
  }
}
