import { evaluate, type Verdict } from "../model/conditions/evaluate.ts";
import type { KeywordValues } from "../model/conditions/keywords.ts";
import type { Message } from "../model/message.ts";
import type { Operator } from "../records/operator.ts";
import { prepareConditions, type Conditions } from "../runtime/conditions.ts";
import { Runtime, type Terminal } from "../runtime/runtime.ts";
import { Session } from "../runtime/session.ts";
import type { StoredConditionLine } from "../store/tables/conditions.ts";
import type { ProgramStack } from "../ui/stack.ts";

/** What conditions depend on, as it was when the operator signed on. */
export interface SignedOn {
  readonly values: KeywordValues;
  readonly conditions: readonly StoredConditionLine[];
}

export interface Hosting {
  readonly session: Session;
  close(): Promise<void>;
}

/** A sign-on that took place before the runtime was loaded. */
class EarlierSession extends Session {
  readonly #conditions: Conditions;

  constructor(runtime: Runtime, operator: Operator, { values, conditions }: SignedOn) {
    super(runtime, values, operator);
    this.#conditions = prepareConditions(conditions);
  }

  override verdict(name: string): Verdict {
    const condition = this.#conditions.get(name);
    return condition ? evaluate(condition.tests, this.values) : super.verdict(name);
  }
}

export function startHosting(
  stack: ProgramStack,
  operator: Operator,
  terminal: Terminal,
  signedOn: SignedOn,
): Hosting {
  const { environment } = operator;
  const runtime = new Runtime(environment, {
    now: environment.now,
    terminal,
    // The runtime may report while a screen is being drawn.
    report: (message) => queueMicrotask(() => report(stack, message)),
  });
  return {
    session: new EarlierSession(runtime, operator, signedOn),
    close: () => runtime.close(),
  };
}

/** It takes the message line only if that is free, and never drops keys as an error would. */
function report(stack: ProgramStack, message: Message): void {
  const warning = { ...message, severity: "warning" } as const;
  const top = stack.panels.at(-1);
  if (top?.messages.length !== 0) return stack.noteMessages([warning]);
  top.say(warning);
  stack.redraw();
}
