import type { Values } from "../../model/declaration.ts";
import { Refusal, type Message } from "../../model/message.ts";
import { failedAt } from "../../model/messages/rules.ts";
import type { Run } from "../../model/rules/run.ts";
import type { Mapping } from "../../model/rules/scope.ts";
import type { Trace } from "../../store/tables/call-log.ts";
import { Call, describeFailure, Rejection } from "../call.ts";
import type { Warning } from "../definition.ts";
import type { Step } from "../plan.ts";
import { causedBy } from "../stacks.ts";
import type { Turn } from "../turn.ts";
import type { Watch } from "../watchers.ts";
import { callThrough } from "./rule-call.ts";
import type { Scene } from "./scene.ts";

/** One live rule's part in a firing. The host's variables change only at its `end`. */
export class RuleTurn implements Turn {
  losses: Message[] | undefined;
  withheld = false;
  trace: Trace | undefined;
  /** None when the rule could not start. */
  #run: Run | undefined;
  /** What its Calls have changed. */
  #returned: Values | undefined;

  constructor(
    readonly step: Step,
    private readonly scene: Scene,
    private readonly event: string,
    readonly watch: Watch | undefined,
    /** A screen has a warning to show, so no program may be called yet. */
    private readonly heldAlready: boolean,
  ) {}

  /** Gives a promise only when the rule reaches a Call. A failure is thrown. */
  start(): Promise<void> | undefined {
    if (this.step.fault) throw new Refusal(this.step.fault);
    const { prepared } = this.scene.logic;
    const run = (this.#run = prepared.start(this.scene, this.step.row.trace === "Y"));
    return prepared.advance(run) === "calling" && !this.held ? this.#makeCalls(run) : undefined;
  }

  get data(): string {
    return this.scene.data;
  }

  get warnings(): Warning[] {
    const { extension } = this.step.row;
    return this.#run?.warnings?.map((warning) => ({ extension, ...warning })) ?? [];
  }

  get held(): boolean {
    const { screen } = this.scene.host;
    // The screen is asked about each, since it notes what it has shown.
    const unseen = screen ? this.warnings.filter((warning) => screen.holds(warning)) : [];
    return this.heldAlready || unseen.length > 0;
  }

  /** The rule has halted without a fault. If it ran to its end, its changes are written. */
  end(): Run {
    const run = this.#run as Run;
    const { host, variables } = this.scene;
    if (run.trace || run.halt === "rejected") {
      this.trace = { ...this.scene.trace(run.trace), returned: this.#commit(run, {}) };
    }
    this.#commit(run, variables);
    if (run.effects) host.screen?.apply(this.step.row, run.effects);
    return run;
  }

  /** The rule has failed. Its values are logged even without a trace, so that Try can use them. */
  abandon(): void {
    this.trace = this.scene.trace(this.#run?.trace);
  }

  #commit(run: Run, variables: Values): Values {
    if (run.halt !== "ended") return variables;
    if (this.#returned) Object.assign(variables, this.#returned);
    this.scene.logic.prepared.commit(run, variables);
    return variables;
  }

  async #makeCalls(run: Run): Promise<void> {
    const { host, logic, data } = this.scene;
    const atStart = { ...host.variables };
    const variables = { ...atStart };
    do {
      logic.prepared.commit(run, variables);
      const linkage = logic.linkageOf(run.call as Mapping);
      const call = new Call(host.session, linkage.callee, host.chain, this.event, data, this.step);
      try {
        await callThrough(linkage, call, variables, this.watch);
      } catch (thrown) {
        if (thrown instanceof Rejection) throw thrown;
        throw causedBy(
          thrown,
          new Refusal(failedAt({ line: run.line + 1, reason: describeFailure(thrown) })),
        );
      } finally {
        this.withheld = call.withheld;
        if (call.losses) (this.losses ??= []).push(...call.losses);
      }
      run.message = call.message || run.message;
      logic.prepared.resume(run, variables);
    } while (logic.prepared.advance(run) === "calling" && !this.held);
    const changed = Object.entries(variables).filter(([name, value]) => value !== atStart[name]);
    this.#returned = Object.fromEntries(changed);
  }
}
