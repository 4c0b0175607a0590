import type { Values } from "../../model/declaration.ts";
import type { ProgramKind } from "../../model/program-kinds.ts";
import { invokeFollowed, runsHere } from "../call-guest.ts";
import type { Call } from "../call.ts";
import type { Callee, Invoke } from "../callee.ts";
import { readyForGuests } from "../guests.ts";
import type { Runtime } from "../runtime.ts";
import { requireDescriptors } from "./descriptors.ts";
import * as member from "./member.ts";

/** How one kind of program is called. */
interface Caller {
  prepare(callee: Callee, runtime: Runtime): Invoke | Promise<Invoke>;
}

type Callable = Exclude<ProgramKind, "HOST" | "RPG">;

/** A host loads only the kinds that it calls. */
const callers: Record<Callable, () => Caller | Promise<Caller>> = {
  MODULE: () => member,
  PROCEDURE: () => member,
  SCREEN: () => import("./interactive.ts"),
  EXTERNAL: () => import("./interactive.ts"),
  COMMAND: () => import("./command.ts"),
  RESIDENT: () => import("./resident.ts"),
  HTTP: () => import("./http.ts"),
  METHOD: () => import("./method.ts"),
};

/** The first call of a program prepares the function that later calls go straight to. */
export async function invokeFirst(parameters: Values, call: Call): Promise<unknown> {
  const { callee, session } = call;
  requireDescriptors(callee.program.program);
  const caller = await callers[callee.program.kind as Callable]();
  if (runsHere(call)) await readyForGuests();
  const prepareAndInvoke = async () => {
    callee.invoke = await caller.prepare(callee, session.runtime);
    return call.abandoned ? undefined : callee.invoke(parameters, call);
  };
  return invokeFollowed(prepareAndInvoke, parameters, call);
}
