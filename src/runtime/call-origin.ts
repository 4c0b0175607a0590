import type { Values } from "../model/declaration.ts";
import { Refusal, type Message } from "../model/message.ts";
import type { Call } from "./call.ts";
import type { Invoke } from "./callee.ts";
import { currentOrigin, followsOrigins, runAs, type Origin } from "./foreign.ts";

/** Whether a call runs a member's or a plug-in's code at once, in this process. */
export function runsHere({ callee }: Call): boolean {
  const { kind } = callee.program;
  return kind === "MODULE" || kind === "PROCEDURE" || kind === "METHOD";
}

/** Invokes a program so that what it leaves behind can be laid at its extension's door. */
export function invokeFollowed(invoke: Invoke, parameters: Values, call: Call): unknown {
  if (!followsOrigins()) return invoke(parameters, call);
  const outer = currentOrigin();
  if (outer instanceof CallOrigin) call.owner ??= outer.call.owner;
  if (runsHere(call)) return new CallOrigin(call).run(() => invoke(parameters, call));
  return outer ? runAs(undefined, () => invoke(parameters, call)) : invoke(parameters, call);
}

class CallOrigin implements Origin {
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

  blame(fault: Message, fatal: boolean): void {
    const { call } = this;
    if (fatal && this.#starting) this.#failure = new Refusal(fault);
    else if (fatal && call.waiting) call.waiting.giveUp(new Refusal(fault));
    else call.session.runtime.log.addStray(call, fault);
  }
}
