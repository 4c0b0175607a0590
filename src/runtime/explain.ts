import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Values } from "../model/declaration.ts";
import { tidyData, tidyEvent } from "../model/events.ts";
import { Refusal, type Message } from "../model/message.ts";
import * as say from "../model/messages/runtime.ts";
import { eventUnknown } from "../model/messages/setup.ts";
import { assign, attachExported, type Attached } from "./attached.ts";
import { describeFailure } from "./call.ts";
import type { Linkage } from "./linkage.ts";
import { movesOf } from "./moves.ts";
import { hindrance, type Step } from "./plan.ts";
import { explainRule, type ExplainedRule } from "./rules/explain-rule.ts";
import type { RuleLogic } from "./rules/logic.ts";
import { Scene } from "./rules/scene.ts";
import type { Session } from "./session.ts";

export interface ExplainedParameter {
  readonly name: string;
  readonly io: "I" | "O" | "B";
  /** The variable that it is mapped to, `literal`, or `initial value`. */
  readonly source: string;
  readonly value: string;
}

export interface Explained {
  readonly extension: string;
  readonly runs: boolean;
  readonly reason: string;
  readonly data: string;
  readonly sequence: number;
  readonly calls: string;
  /** As they would be passed, if no earlier call changed a variable. None when stranded. */
  readonly parameters: ExplainedParameter[];
  /** What its rule does with these values. `calls` is then blank. */
  readonly rule?: ExplainedRule;
  /** What a rule that is on trial here would do. */
  readonly trial?: ExplainedRule;
}

export interface Question {
  /** Without it, each extension is judged as if its own associated data had come. */
  readonly data?: string;
  /** The rest of the variables are blank or zero. */
  readonly values?: Readonly<Record<string, string>>;
  /** For a rule's BEFORE. */
  readonly before?: Readonly<Record<string, string>>;
  /** Whether the asker may inquire on a program's records. Only a trusted host leaves it out. */
  readonly sees?: (program: string) => boolean;
}

/** What firing an event would do for a sign-on, by the plan that firing uses. It calls nothing. */
export function explain(
  session: Session,
  program: string,
  typedEvent: string,
  question: Question = {},
): Explained[] {
  const event = tidyEvent(typedEvent);
  const host = attachExported(session, program, question.values ?? {});
  if (!session.runtime.setup.hasEvent(event)) throw new Refusal(eventUnknown({ event }));
  const { sees = () => true } = question;
  const before = question.before && assign(host.plan, {}, question.before);
  const stoppers: Step[] = [];
  return (host.plan.steps.get(event) ?? []).map((step) => {
    const { extension, sequence, calls, onError, condition } = step.row;
    const data = tidyData(event, question.data ?? step.row.data);
    const stopper = stoppers.find(({ row }) => row.data === "" || row.data === data);
    const run = (logic: RuleLogic, fault: Message | undefined) =>
      explainRule(new Scene(host, logic, data, before), fault, sees);
    const tried = !stopper && !hindrance(step, data, session, true) ? step.trial : undefined;
    const trial = tried && run(tried.logic, tried.fault);
    const rule = step.rule && run(step.rule, step.fault);
    const { parameters, fault } = step.linkage
      ? screened(rehearse(step.linkage, step.fault, host), sees)
      : {
          parameters: [],
          fault: rule?.outcome === "failed" ? rule.summary.replace(/^Fails. /, "") : undefined,
        };
    let whyNot = whyPassedOver(step, data, session, sees("P98X04"));
    if (!whyNot && stopper) whyNot = `Not reached: ${stopper.row.extension} stops the event.`;
    if (!whyNot && fault) {
      whyNot = `Fails, and ${onError === "S" ? "stops the event" : "the event goes on"}. ${fault}`;
      if (onError === "S") stoppers.push(step);
    }
    if (!whyNot && rule?.outcome === "rejected") stoppers.push(step);
    // Without the data, the extensions below may be those of another firing.
    if (!whyNot && (question.data !== undefined || step.row.data === ""))
      Object.assign(host.variables, rule?.changes);
    const why = condition ? `Condition ${condition} is true.` : "Enabled, with no condition.";
    const reason =
      whyNot ?? (step.submitted ? `${why} It is submitted, for a worker to call.` : why);
    const facts = {
      extension,
      runs: !whyNot,
      reason,
      data: step.row.data,
      sequence,
      calls,
      parameters,
    };
    // A rule that is only on trial is shown once.
    return {
      ...facts,
      ...(rule && step.rule !== tried?.logic && { rule }),
      ...(trial && { trial }),
    };
  });
}

type Rehearsal = { parameters: ExplainedParameter[]; fault?: string };

/** Parameters come from the mapping, and so does much of what a fault says. */
function screened(rehearsal: Rehearsal, sees: (program: string) => boolean): Rehearsal {
  if (sees("P98X11")) return rehearsal;
  return {
    parameters: [],
    fault: rehearsal.fault && "The cause needs inquire authority for P98X11.",
  };
}

function whyPassedOver(
  step: Step,
  data: string,
  session: Session,
  seesLines: boolean,
): string | undefined {
  const { row } = step;
  switch (hindrance(step, data, session, step.trial !== undefined)) {
    case "data":
      return `Its associated data is ${row.data}, not ${data || "blank"}.`;
    case undefined:
      return row.enabled === "Y"
        ? undefined
        : "It is on trial, so it changes nothing and stops nothing.";
    case "disabled":
      return "It is disabled.";
    case "owned":
      return `The base program uses ${row.data} itself.`;
    case "condition": {
      if (!seesLines) return `Condition ${row.condition} is false.`;
      const lines = session
        .verdict(row.condition)
        .failed.map(
          ({ test, value }) =>
            `line ${test.line + 1}, ${test.text}, met ${value ? `'${value}'` : "a blank"}`,
        );
      return `Condition ${row.condition} is false: ${lines.join("; ")}.`;
    }
  }
}

/** The parameters of the call, and what is already known to make it fail. */
function rehearse(linkage: Linkage, fault: Message | undefined, host: Attached): Rehearsal {
  const { callee } = linkage;
  if (fault) {
    const cause = fault === callee.fault ? "" : "It is stranded by a stale mapping or event: ";
    return { parameters: [], fault: cause + fault.text };
  }
  let passed: Values;
  try {
    passed = movesOf(linkage).pass(host.variables, { lose() {} });
  } catch (thrown) {
    return { parameters: [], fault: describeFailure(thrown) };
  }
  const bindings = [...linkage.inputs, ...linkage.outputs];
  const parameters = Object.entries(passed).map(([name, value]) => {
    const bound = bindings.find(({ parameter }) => parameter.name === name);
    const source = bound ? (bound.variable?.name ?? "literal") : "initial value";
    return { name, io: bound?.value.io ?? "I", source, value };
  });
  const objectLost =
    callee.object && !existsSync(join(host.session.runtime.place.folder, "objects", callee.object));
  return { parameters, fault: objectLost ? say.objectMissing(callee).text : undefined };
}
