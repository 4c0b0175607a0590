import { performance } from "node:perf_hooks";
import type { Values } from "../model/declaration.ts";
import { Refusal, show } from "../model/message.ts";
import * as say from "../model/messages/runtime.ts";
import type { Outcome, Trace } from "../store/tables/call-log.ts";
import type { Attached } from "./attached.ts";
import { Call, describeFailure, Rejection } from "./call.ts";
import type { Fired } from "./definition.ts";
import { movesOf } from "./moves.ts";
import { hindrance, type Step } from "./plan.ts";
import { shorten } from "./slot.ts";
import { stackOf } from "./stacks.ts";
import { isPromise, Waiting } from "./waiting.ts";
import type { Watch } from "./watchers.ts";

/** Calls an event's extensions in order. */
export function fire(
  host: Attached,
  steps: readonly Step[],
  event: string,
  data: string,
  before?: Values,
): Promise<Fired> {
  return new Promise((resolve) => new Firing(host, steps, event, data, before, resolve).advance());
}

/** The call in progress. */
interface Turn {
  readonly step: Step;
  readonly call: Call;
  parameters: Values;
  /** Kept only for a trace. */
  passed: Values | undefined;
  readonly watch: Watch | undefined;
}

/** The dispatch loop. It is no async function, so that a program that answers at once costs no await. */
class Firing extends Waiting {
  readonly #calls: Fired["calls"][number][] = [];
  #stopped = false;
  #fault = "";
  #told = "";
  #next = 0;
  #turn: Turn | undefined;
  /** When the last call ended, which is when the next begins. */
  #clock = 0;

  constructor(
    private readonly host: Attached,
    private readonly steps: readonly Step[],
    private readonly event: string,
    private readonly data: string,
    readonly before: Values | undefined,
    private readonly resolve: (fired: Fired) => void,
  ) {
    super();
  }

  advance(): void {
    const { host, steps, event, data } = this;
    while (!this.#stopped && this.#next < steps.length) {
      const step = steps[this.#next++] as Step;
      if (hindrance(step, data, host.session)) continue;
      this.#clock ||= performance.now();
      const call = new Call(host.session, step.linkage.callee, host.chain, event, data, step);
      const watch = host.session.runtime.watchers.begin(step.row);
      const turn: Turn = { step, call, parameters: call.callee.initial, passed: undefined, watch };
      let reply: unknown;
      try {
        if (step.fault) throw new Refusal(step.fault);
        turn.parameters = movesOf(step.linkage).pass(host.variables, call);
        if (step.row.trace === "Y") turn.passed = { ...turn.parameters };
        reply = watch ? startWatched(turn, watch) : call.start(turn.parameters);
        this.#turn = turn;
        if (isPromise(reply)) return this.wait(call, reply);
      } catch (thrown) {
        this.#fail(turn, thrown);
        continue;
      }
      this.#succeed(turn, reply);
    }
    this.resolve({
      calls: this.#calls,
      stopped: this.#stopped,
      message: this.#fault || this.#told,
    });
  }

  protected answered(reply: unknown): void {
    this.#succeed(this.#turn as Turn, reply);
    this.advance();
  }

  protected failed(thrown: unknown): void {
    this.#fail(this.#turn as Turn, thrown);
    this.advance();
  }

  #succeed(turn: Turn, reply: unknown): void {
    const { step, call, parameters } = turn;
    try {
      call.finish(parameters, reply);
      movesOf(step.linkage).copyBack(parameters, this.host.variables, call);
    } catch (thrown) {
      return this.#fail(turn, thrown);
    }
    if (call.message !== "") this.#told = call.message;
    this.#record(turn, "ok", call.message);
  }

  #fail(turn: Turn, thrown: unknown): void {
    const { extension, onError } = turn.step.row;
    const rejected = thrown instanceof Rejection;
    const message = rejected
      ? thrown.reason
      : show(say.extensionFailed({ extension, reason: describeFailure(thrown) }));
    this.#stopped = rejected || onError === "S";
    if (this.#stopped || !this.#fault) this.#fault = message;
    this.#record(turn, rejected ? "rejected" : "failed", message, thrown);
  }

  #record(turn: Turn, outcome: Outcome, message: string, thrown?: unknown): void {
    const { row, tally } = turn.step;
    const started = this.#clock;
    const ended = (this.#clock = performance.now());
    this.#calls.push({ extension: row.extension, outcome });
    // That says nothing of the extension's health.
    if (turn.call.withheld) return;
    this.host.session.runtime.log.count(tally, outcome, started, ended);
    const stack = outcome === "failed" ? stackOf(thrown, turn.call.folder) : "";
    if (outcome !== "ok" || turn.passed || turn.call.losses)
      logCall(turn, outcome, message, ended - started, stack);
    if (!turn.watch) return;
    const { program, event, extension, calls } = row;
    const { user, userId, role } = this.host.session;
    const where = { program, event, data: this.data, extension, calls, user, userId, role };
    const error = outcome === "failed" && { error: thrown, stack };
    turn.watch.end({ ...where, outcome, milliseconds: ended - started, message, ...error });
    // The listener's time is no part of the next call's.
    this.#clock = 0;
  }
}

function startWatched({ call, parameters }: Turn, watch: Watch): unknown {
  return watch.within(call, () => call.start(parameters));
}

function logCall(
  { step, call, parameters, passed }: Turn,
  outcome: Outcome,
  message: string,
  milliseconds: number,
  stack: string,
): void {
  const { user, role, runtime } = call.session;
  const { program, event, extension, data, calls } = step.row;
  const microseconds = Math.round(milliseconds * 1000);
  const common = { program, event, extension, data, calls, user, role, microseconds };
  for (const loss of call.losses ?? []) {
    runtime.log.add({ ...common, outcome: "loss", message: show(loss), trace: "" });
  }
  if (outcome === "ok" && !passed) return;
  const trace: Trace | undefined = passed && {
    passed,
    returned: outcome === "ok" ? parameters : undefined,
  };
  const brief = (_: string, value: unknown) =>
    typeof value === "string" ? shorten(value, 256) : value;
  runtime.log.add({
    ...common,
    outcome,
    message,
    stack,
    trace: trace ? JSON.stringify(trace, brief) : "",
  });
}
