// METHOD: a script object's method. It gets the parameters in order, and RESULT gets what it returns.
import { limits } from "../../model/limits.ts";
import { Refusal } from "../../model/message.ts";
import * as say from "../../model/messages/runtime.ts";
import { describeFailure } from "../call.ts";
import type { Callee, Invoke } from "../callee.ts";
import { runGuest } from "../guests.ts";
import type { Runtime } from "../runtime.ts";
import { ScriptObjects } from "../script-objects/script-objects.ts";
import { resultText } from "../script-objects/values.ts";
import type { Session } from "../session.ts";
import { findSlot } from "../slot.ts";
import { causedBy } from "../stacks.ts";
import { inTime } from "../waiting.ts";

const instances = new WeakMap<Session, ScriptObjects>();

export function objectsOf(session: Session): ScriptObjects {
  const objects =
    instances.get(session) ?? new ScriptObjects(environmentOf(session.runtime), session);
  instances.set(session, objects);
  return objects;
}

/** Its currencies are a getter, because an operator may change them during a sign-on. */
function environmentOf({ place, setup }: Runtime) {
  return {
    ...place,
    get currencies() {
      return setup.general.currencies;
    },
  };
}

/** Calls `Object.Method`, which need not be in the repository, and gives its result as text. */
export async function callMethod(
  session: Session,
  target: string,
  values: readonly string[],
): Promise<string> {
  const call = runGuest(target, () => objectsOf(session).call(target, values)).catch((thrown) => {
    if (thrown instanceof Refusal) throw thrown;
    throw causedBy(
      thrown,
      new Refusal(say.callFailed({ program: target, reason: describeFailure(thrown) })),
    );
  });
  return resultText(await inTime(call, target, limits.callSeconds));
}

export function prepare({ program, parameters: slots }: Callee): Invoke {
  const result = findSlot(slots, "RESULT")?.name;
  const names = [...slots.keys()].filter((name) => name !== result);
  return async (parameters, { session }) => {
    const value = await objectsOf(session).call(
      program.target,
      names.map((name) => parameters[name]),
    );
    return result && { [result]: resultText(value) };
  };
}
