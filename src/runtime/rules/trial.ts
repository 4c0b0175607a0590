// A rule on trial runs on real firings, changes nothing and stops nothing.
import { performance } from "node:perf_hooks";
import type { Values } from "../../model/declaration.ts";
import { Refusal, type Message } from "../../model/message.ts";
import type { Run } from "../../model/rules/run.ts";
import { describeTried, rehearseRule } from "../../model/rules/try.ts";
import { trialCall, type CallKey } from "../../store/tables/call-log.ts";
import type { TrialCounts } from "../../store/tables/trials.ts";
import type { Attached } from "../attached.ts";
import { describeFailure } from "../call.ts";
import { writeTrace } from "../turn.ts";
import type { RuleLogic } from "./logic.ts";
import { Scene } from "./scene.ts";

type Finding = "rejections" | "failures" | "warnings" | "changes";

const noCounts = () => ({ count: 0, rejections: 0, warnings: 0, changes: 0, failures: 0 });

/** So many examples of each finding are logged in each period, so that a trial cannot flood the log. */
const [mostExamples, examplePeriod] = [20, 60_000];

/** A rule on trial at one event extension, and its counts that have not been written yet. */
export class Trial {
  #counts = noCounts();
  #examples = { ...noCounts(), since: -Infinity };

  constructor(
    private readonly key: CallKey,
    readonly logic: RuleLogic,
    /** Why every run of it fails, besides being stranded. */
    readonly fault: Message | undefined,
  ) {}

  run(host: Attached, data: string, before: Values | undefined): void {
    const scene = new Scene(host, this.logic, data, before);
    if (this.#counts.count++ === 0) host.session.runtime.log.holdTrial(this);
    let run: Run;
    try {
      if (this.fault) throw new Refusal(this.fault);
      run = this.logic.prepared.start(scene, false);
      this.logic.prepared.advance(run);
    } catch (thrown) {
      this.#counts.failures++;
      return this.#keepExample("failures", scene, describeFailure(thrown));
    }
    const findings: Finding[] = run.halt === "rejected" ? ["rejections"] : [];
    if (run.halt !== "rejected" && run.warnings) findings.push("warnings");
    if (run.halt !== "rejected" && this.logic.prepared.changes(run)) findings.push("changes");
    for (const finding of findings) this.#counts[finding]++;
    if (findings[0]) this.#keepExample(findings[0], scene);
  }

  toRow(lastAt: string): TrialCounts {
    const { program, event, extension, data } = this.key;
    return {
      program,
      event,
      extension,
      data,
      digest: this.logic.saved.digest,
      ...this.#counts,
      lastAt,
    };
  }

  reset(): void {
    this.#counts = noCounts();
  }

  #keepExample(finding: Finding, scene: Scene, failure?: string): void {
    const now = performance.now();
    if (now - this.#examples.since > examplePeriod) this.#examples = { ...noCounts(), since: now };
    if (this.#examples[finding]++ >= mostExamples) return;
    const tried = failure === undefined ? rehearseRule(this.logic.prepared, scene) : undefined;
    const { program, event, extension, data } = this.key;
    const { user, role, runtime } = scene.host.session;
    runtime.log.addExample({
      ...{ program, event, extension, data, calls: trialCall, user, role, microseconds: 0 },
      outcome: tried?.outcome ?? "failed",
      message: `On trial: ${tried ? describeTried(tried) : `Fails. ${failure}`}`,
      trace: writeTrace({ ...scene.trace(tried?.trace.slice()), returned: tried?.changes }),
    });
  }
}
