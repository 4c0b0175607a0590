// METHOD: a script object's method. It gets the parameters in order, and RESULT gets what it returns.
import type { Callee, Invoke } from "../callee.ts";
import type { Runtime } from "../runtime.ts";
import { ScriptObjects } from "../script-objects/script-objects.ts";
import { resultText } from "../script-objects/values.ts";
import type { Session } from "../session.ts";
import { findSlot } from "../slot.ts";

const instances = new WeakMap<Session, ScriptObjects>();

export function objectsOf(session: Session): ScriptObjects {
  const objects =
    instances.get(session) ?? new ScriptObjects(environmentOf(session.runtime), session);
  instances.set(session, objects);
  return objects;
}

/** Its store is a getter, because a restore makes the runtime connect again. */
function environmentOf({ place, now, setup }: Runtime) {
  return {
    ...place,
    now,
    get store() {
      return setup.store;
    },
  };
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
