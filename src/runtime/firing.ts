import { performance } from "node:perf_hooks";
import type { Values } from "../model/declaration.ts";
import { shippedEvents } from "../model/events.ts";
import { Refusal, show } from "../model/message.ts";
import * as say from "../model/messages/runtime.ts";
import type { Outcome } from "../store/tables/call-log.ts";
import type { Attached } from "./attached.ts";
import { Call, describeFailure, Rejection } from "./call.ts";
import type { Fired, Warning } from "./definition.ts";
import type { Linkage } from "./linkage.ts";
import { movesOf } from "./moves.ts";
import { hindrance, type Step } from "./plan.ts";
import type { RuleLogic } from "./rules/logic.ts";
import { RuleTurn } from "./rules/rule-turn.ts";
import { Scene } from "./rules/scene.ts";
import { CallTurn, tellOf, type Turn } from "./turn.ts";
import { isPromise, Waiting } from "./waiting.ts";
import type { Watch } from "./watchers.ts";
import { inspectable } from "./inspectable.ts";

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

/** The dispatch loop. It is no async function, so that a program that answers at once costs no await. */
class Firing extends Waiting {
  readonly #calls: Fired["calls"][number][] = [];
  #stopped = false;
  #fault = "";
  #told = "";
  #field = "";
  #warnings: Warning[] | undefined;
  /** A screen has a warning to show. Rules still run, so that one Enter brings all they say. */
  #held = false;
  /** The variables whose latest result was given as unknown. */
  #unknown: Set<string> | undefined;
  #next = 0;
  #turn: CallTurn | undefined;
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
    const { host, steps, data } = this;
    while (!this.#stopped && this.#next < steps.length) {
      const step = steps[this.#next++] as Step;
      // It comes first, so it sees what the live version sees, even if that stops the event.
      if (step.trial && !hindrance(step, data, host.session, true)) {
        step.trial.run(host, data, this.before);
        this.#clock = 0;
      }
      if (hindrance(step, data, host.session)) continue;
      if (this.#held && !step.rule) break;
      this.#clock ||= performance.now();
      const waits = step.rule
        ? this.#startRule(step, step.rule)
        : this.#startCall(step, step.linkage);
      if (waits) return;
    }
    const fired: { -readonly [Key in keyof Fired]: Fired[Key] } = {
      calls: this.#calls,
      stopped: this.#stopped,
      message: this.#fault || this.#told,
    };
    if (this.#field) fired.field = this.#field;
    if (this.#warnings) fired.warnings = this.#warnings;
    if (this.#unknown?.size) fired.unknown = [...this.#unknown];
    this.resolve(fired);
  }

  protected answered(reply: unknown): void {
    this.#succeed(this.#turn as CallTurn, reply);
    this.advance();
  }

  protected failed(thrown: unknown): void {
    this.#fail(this.#turn as CallTurn, thrown);
    this.advance();
  }

  /** True when the firing must wait. */
  #startCall(step: Step, linkage: Linkage): boolean {
    const { host, event, data } = this;
    const call = new Call(host.session, linkage.callee, host.chain, event, data, step);
    const watch = host.session.runtime.watchers.begin(step.row);
    const turn = new CallTurn(step, call, watch);
    let reply: unknown;
    try {
      if (step.fault) throw new Refusal(step.fault);
      turn.parameters = movesOf(linkage).pass(host.variables, call);
      if (step.row.trace === "Y") turn.trace = { passed: { ...turn.parameters } };
      reply = watch ? startWatched(turn, watch) : call.start(turn.parameters);
      this.#turn = turn;
      if (isPromise(reply)) {
        this.wait(call, reply);
        return true;
      }
    } catch (thrown) {
      this.#fail(turn, thrown);
      return false;
    }
    this.#succeed(turn, reply);
    return false;
  }

  #succeed(turn: CallTurn, reply: unknown): void {
    const { step, call, parameters } = turn;
    try {
      call.finish(parameters, reply);
      if (call.unknown && this.event === shippedEvents.beforeUpdate)
        call.requireKnown(step.linkage as Linkage);
      movesOf(step.linkage as Linkage).copyBack(parameters, this.host.variables, call);
    } catch (thrown) {
      return this.#fail(turn, thrown);
    }
    if (call.unknown || this.#unknown) this.#noteUnknown(turn);
    if (turn.trace) turn.trace.returned = parameters;
    if (call.message !== "") this.#told = call.message;
    this.#record(turn, "ok", call.message);
  }

  #noteUnknown({ step, call }: CallTurn): void {
    const unknown = (this.#unknown ??= new Set());
    for (const { parameter, variable } of step.linkage?.outputs ?? []) {
      if (call.unknown?.includes(parameter.name)) unknown.add(variable.name);
      else unknown.delete(variable.name);
    }
  }

  /** True when the firing must wait. */
  #startRule(step: Step, rule: RuleLogic): boolean {
    const { host } = this;
    const scene = new Scene(host, rule, this.data, this.before);
    const watch = host.session.runtime.watchers.begin(step.row);
    const turn = new RuleTurn(step, scene, this.event, watch, this.#held);
    let calling: Promise<void> | undefined;
    try {
      calling = turn.start();
    } catch (thrown) {
      this.#failRule(turn, thrown);
      return false;
    }
    if (calling) this.#awaitRule(turn, calling);
    else this.#endRule(turn);
    return calling !== undefined;
  }

  #awaitRule(turn: RuleTurn, calling: Promise<void>): void {
    void calling
      .then(
        () => this.#endRule(turn),
        (thrown) => this.#failRule(turn, thrown),
      )
      .then(() => this.advance());
  }

  #endRule(turn: RuleTurn): void {
    const { halt, message, field, warnings } = turn.end();
    if (warnings) {
      (this.#warnings ??= []).push(...turn.warnings);
      this.#held = turn.held;
    }
    if (halt === "rejected") [this.#stopped, this.#fault, this.#field] = [true, message, field];
    else if (message !== "") this.#told = message;
    this.#record(turn, halt === "rejected" ? "rejected" : "ok", message);
  }

  #failRule(turn: RuleTurn, thrown: unknown): void {
    turn.abandon();
    this.#fail(turn, thrown);
  }

  #fail(turn: Turn, reason: unknown): void {
    const thrown = inspectable(reason);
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
    const { session } = this.host;
    const started = this.#clock;
    const ended = (this.#clock = performance.now());
    this.#calls.push({ extension: row.extension, outcome });
    if (turn.withheld) return;
    session.runtime.log.count(tally, outcome, started, ended);
    if (outcome === "ok" && !turn.trace && !turn.losses && !turn.watch) return;
    tellOf(session, turn, outcome, message, ended - started, thrown);
    // The listener's time is no part of the next call's.
    if (turn.watch) this.#clock = 0;
  }
}

function startWatched({ call, parameters }: CallTurn, watch: Watch): unknown {
  return watch.within(call, () => call.start(parameters));
}
