import type { Values } from "../model/declaration.ts";
import { limits } from "../model/limits.ts";
import { printable, Refusal, reasonOf, type Message } from "../model/message.ts";
import { extensionMayChange, resultUnknown } from "../model/messages/guards.ts";
import * as say from "../model/messages/runtime.ts";
import { invokeFollowed } from "./call-guest.ts";
import { folderOf } from "../store/place.ts";
import type { Callee } from "./callee.ts";
import { invokeFirst } from "./callers/callers.ts";
import type { CallContext } from "./definition.ts";
import type { Linkage } from "./linkage.ts";
import type { Step } from "./plan.ts";
import type { Session } from "./session.ts";
import { kindOf, shorten, type Losses } from "./slot.ts";
import type { Waiting } from "./waiting.ts";
import { inspectable } from "./inspectable.ts";

/** A program refused on purpose. It is a Refusal too, so a command line shows it as one. */
export class Rejection extends Refusal {
  readonly reason: string;

  constructor(program: string, given: unknown) {
    const reason = tidyText(given ?? "") || `${program} rejected the call.`;
    super(say.callRejected({ program, reason }));
    this.reason = reason;
  }
}

const tidyText = (given: unknown) => printable(shorten(reasonOf(given), 1000)).trim();

/** Why a call failed, in words, whatever was thrown. */
export function describeFailure(reason: unknown): string {
  const thrown = inspectable(reason);
  if (thrown instanceof Refusal) return thrown.problems[0].text;
  return (thrown instanceof Error || typeof thrown === "string") && tidyText(thrown)
    ? tidyText(thrown)
    : `It threw ${typeof thrown === "object" ? kindOf(thrown) : tidyText(thrown) || "no message"}.`;
}

/**
 * One call of one program. It is also the context that the program gets, so its functions are
 * getters: they can be destructured, and cost nothing until they are.
 */
export class Call implements CallContext, Losses {
  /** What the program told the host. */
  message = "";
  losses: Message[] | undefined;
  /** The parameters that it gave as null. */
  unknown: string[] | undefined;
  /** Set by a caller that has something to end when the call is given up. */
  onAbandon: (() => void) | undefined;
  /** What waits for the reply, for as long as it does. */
  waiting: Waiting | undefined;
  /** What an HTTP program is sent, so that its own spans join the host's trace. */
  traceHeaders: Record<string, string> | undefined;
  abandoned = false;
  submission: CallContext["submission"];
  #controller: AbortController | undefined;

  constructor(
    readonly session: Session,
    readonly callee: Callee,
    private readonly outer: readonly string[],
    readonly event: string,
    readonly data: string,
    /** The event extension that the call is made for. */
    public owner?: Pick<Step, "row" | "tally">,
  ) {}

  /** Starts the program. Gives its reply, or a promise of it. */
  start(parameters: Values): unknown {
    const { callee, outer } = this;
    if (callee.fault) throw new Refusal(callee.fault);
    if (this.withheld) throw new Refusal(extensionMayChange(callee.program));
    if (outer.length > 0) this.#checkChain();
    callee.breaker.admit();
    if (!callee.invoke) return invokeFirst(parameters, this);
    try {
      return invokeFollowed(callee.invoke, parameters, this);
    } catch (reason) {
      const thrown = inspectable(reason);
      callee.breaker.threw(thrown);
      throw thrown;
    }
  }

  /** Checks a reply, and lays it over the parameters that were passed. */
  finish(parameters: Values, reply: unknown): void {
    this.callee.breaker.answered();
    if (reply === undefined) return;
    if (typeof reply !== "object" || reply === null || Array.isArray(reply)) {
      throw new Refusal(say.badReply({ reason: `it is ${kindOf(reply)}, not parameters by name` }));
    }
    let size = 0;
    for (const name in reply) {
      const slot = this.callee.parameters.get(name);
      if (!slot) throw new Refusal(say.badReply({ reason: `${shorten(name)} is not a parameter` }));
      const value = (reply as Record<string, unknown>)[name];
      if (typeof value === "string" && (size += value.length) > limits.replyBytes) throw tooLarge();
      if (value === null) (this.unknown ??= []).push(name);
      parameters[name] = slot.take(value === null ? "" : value, slot.type, this);
    }
  }

  /** Refuses an unknown among the results that a mapping takes. */
  requireKnown({ outputs }: Linkage): void {
    const output = outputs.find(({ parameter }) => this.unknown?.includes(parameter.name));
    if (output) refuseUnknown(this.callee.program.program, [output.parameter.name]);
  }

  /** The time limit has passed, or there is another `cause` to wait no more. Gives the failure. */
  abandon(cause?: Refusal): Refusal {
    const { program, timeout: seconds } = this.callee.program;
    this.abandoned = true;
    this.onAbandon?.();
    const failure = cause ?? new Refusal(say.timedOut({ program, seconds }));
    this.#controller?.abort(failure);
    return failure;
  }

  lose(message: Message): void {
    (this.losses ??= []).push(message);
  }

  /** An extension's call that a read-only session may not make. A screen opens for viewing. */
  get withheld(): boolean {
    if (!this.session.readOnly || this.event === "") return false;
    const { kind, onlyReads } = this.callee.program;
    return kind !== "SCREEN" && onlyReads !== "Y";
  }

  /** A person is at the terminal, and may take as long as they like. */
  get interactive(): boolean {
    return /^(SCREEN|EXTERNAL)$/.test(this.callee.program.kind);
  }

  get user() {
    return this.session.user;
  }

  get userId() {
    return this.session.userId;
  }

  get role() {
    return this.session.role;
  }

  get language() {
    return this.session.language;
  }

  get folder() {
    return folderOf(this.session.runtime.place);
  }

  get now() {
    return this.session.runtime.now;
  }

  get chain() {
    return [...this.outer, this.callee.program.program];
  }

  get signal() {
    return this.abandoned
      ? AbortSignal.abort()
      : (this.#controller ??= new AbortController()).signal;
  }

  get reject(): CallContext["reject"] {
    return (message) => {
      throw new Rejection(this.callee.program.program, message);
    };
  }

  get inform(): CallContext["inform"] {
    return (message) => void (this.message = tidyText(message));
  }

  get call(): CallContext["call"] {
    return async (program, values) => {
      const { parameters, message, unknown } = await this.session.call(
        program,
        values,
        this.chain,
        this.signal,
      );
      refuseUnknown(program, unknown);
      this.message = message || this.message;
      return parameters;
    };
  }

  get attach(): CallContext["attach"] {
    return (declaration, values) =>
      this.session.attach(this.callee.member, declaration, values, this.chain);
  }

  get object(): CallContext["object"] {
    return <T>(name: string) => this.session.object(name) as Promise<T>;
  }

  #checkChain(): void {
    const chain = this.chain.join(" > ");
    if (this.outer.includes(this.callee.program.program))
      throw new Refusal(say.recursion({ chain }));
    if (this.outer.length >= limits.callDepth) {
      throw new Refusal(say.tooDeep({ limit: limits.callDepth, chain }));
    }
  }
}

/** For a caller that could not tell an unknown result from blank or zero. */
export function refuseUnknown(program: string, [parameter]: readonly string[] = []): void {
  if (parameter) throw new Refusal(resultUnknown({ program, parameter }));
}

export function tooLarge(): Refusal {
  return new Refusal(say.replyTooLarge({ limit: limits.replyBytes / 2 ** 20 }));
}
