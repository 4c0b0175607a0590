// One event extension's part in a firing, and how it is counted, logged and watched.
import type { Values } from "../model/declaration.ts";
import { show, type Message } from "../model/message.ts";
import type { Outcome, Trace } from "../store/tables/call-log.ts";
import type { Call } from "./call.ts";
import type { Step } from "./plan.ts";
import type { Session } from "./session.ts";
import { shorten } from "./slot.ts";
import { stackOf } from "./stacks.ts";
import type { Watch } from "./watchers.ts";

export interface Turn {
  readonly step: Step;
  readonly watch: Watch | undefined;
  readonly data: string;
  readonly losses: readonly Message[] | undefined;
  /** The session may not make its call, which says nothing of the extension's health. */
  readonly withheld: boolean;
  /** A turn that went well is logged only if it has one of these, or losses. */
  readonly trace: Trace | undefined;
}

/** The turn of an extension that is one call. */
export class CallTurn implements Turn {
  parameters: Values;
  trace: Trace | undefined;

  constructor(
    readonly step: Step,
    readonly call: Call,
    readonly watch: Watch | undefined,
  ) {
    this.parameters = call.callee.initial;
  }

  get data() {
    return this.call.data;
  }

  get losses() {
    return this.call.losses;
  }

  get withheld() {
    return this.call.withheld;
  }
}

export function writeTrace(trace: Trace | undefined): string {
  const brief = (_: string, value: unknown) =>
    typeof value === "string" ? shorten(value, 256) : value;
  return trace ? JSON.stringify(trace, brief) : "";
}

/** Writes a turn to the call log, if it belongs there, and tells whoever watches. */
export function tellOf(
  session: Session,
  turn: Turn,
  outcome: Outcome,
  message: string,
  milliseconds: number,
  thrown: unknown,
): void {
  const { user, userId, role, runtime } = session;
  const { program, event, extension, data, calls } = turn.step.row;
  const stack = outcome === "failed" ? stackOf(thrown, runtime.place.folder) : "";
  const where = { program, event, extension, calls, user, role };
  const logged = { ...where, data, microseconds: Math.round(milliseconds * 1000) };
  for (const loss of turn.losses ?? []) {
    runtime.log.add({ ...logged, outcome: "loss", message: show(loss), trace: "" });
  }
  if (outcome !== "ok" || turn.trace) {
    runtime.log.add({ ...logged, outcome, message, stack, trace: writeTrace(turn.trace) });
  }
  const error = outcome === "failed" && { error: thrown, stack };
  turn.watch?.end({ ...where, data: turn.data, userId, outcome, milliseconds, message, ...error });
}
