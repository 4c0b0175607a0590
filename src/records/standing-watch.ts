import { Refusal } from "../model/message.ts";
import { sessionEnded } from "../model/messages/guards.ts";
import type { Environment } from "../store/environment.ts";
import { standing } from "./operator.ts";

/** Half of the second within which a session must end. */
const interval = 500;

/** Ends an open session once its user is disabled or deleted, or its SSH key is removed. */
export class StandingWatch {
  readonly #timer: NodeJS.Timeout;

  constructor(
    private readonly environment: Environment,
    private readonly who: { readonly user: string; readonly key?: string },
    private readonly end: (why: Refusal) => void,
  ) {
    this.#timer = setInterval(() => {
      try {
        this.admits();
      } catch {
        // While the database cannot be read, all that needs authority is refused with the cause.
      }
    }, interval).unref();
  }

  /** Looks now, without waiting for the timer. */
  admits(): boolean {
    const found = standing(this.environment, this.who.user, this.who.key);
    if (!("severity" in found)) return true;
    this.stop();
    this.end(new Refusal(found, [sessionEnded()]));
    return false;
  }

  stop(): void {
    clearInterval(this.#timer);
  }
}
