import type { Values } from "../model/declaration.ts";
import { Refusal, type Message } from "../model/message.ts";
import type { Call } from "./call.ts";
import type { Invoke } from "./callee.ts";
import { currentGuest, followsGuests, runAs, type Guest } from "./guests.ts";
import { causedBy, stackOf } from "./stacks.ts";

/** Whether a call runs a member's or a plug-in's code, in this process. */
export function runsHere({ callee }: Call): boolean {
  const { kind } = callee.program;
  return kind === "MODULE" || kind === "PROCEDURE" || kind === "METHOD" || kind === "SCREEN";
}

/** Invokes a program so that what it leaves behind can be laid at its extension's door. */
export function invokeFollowed(invoke: Invoke, parameters: Values, call: Call): unknown {
  if (!followsGuests()) return invoke(parameters, call);
  const outer = currentGuest();
  if (outer instanceof CallGuest) call.owner ??= outer.call.owner;
  if (runsHere(call)) return new CallGuest(call).run(() => invoke(parameters, call));
  return outer ? runAs(undefined, () => invoke(parameters, call)) : invoke(parameters, call);
}

class CallGuest implements Guest {
  #starting = true;
  #failure: Refusal | undefined;

  constructor(readonly call: Call) {}

  get program(): string {
    return this.call.callee.program.program;
  }

  /** A program that catches its own `process.exit` has still not consented. */
  run(work: () => unknown): unknown {
    try {
      const reply = runAs(this, work);
      if (this.#failure) throw this.#failure;
      return reply;
    } finally {
      this.#starting = false;
    }
  }

  blame(fault: Message, fatal: boolean, thrown: unknown): void {
    const { call } = this;
    const { log, place } = call.session.runtime;
    // A screen stays open, and its operator decides how it ends.
    const ends = fatal && !call.interactive;
    if (ends && this.#starting) this.#failure = causedBy(thrown, new Refusal(fault));
    else if (ends && call.waiting) call.waiting.giveUp(causedBy(thrown, new Refusal(fault)));
    else log.addStray(call, fault, stackOf(thrown, place.folder));
  }
}
