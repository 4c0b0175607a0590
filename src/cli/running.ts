import { Refusal } from "../model/message.ts";
import { mayChange } from "../model/messages/launcher.ts";
import { requireAuthority } from "../records/authority.ts";
import { programs } from "../store/tables/programs.ts";
import type { Context } from "./context.ts";

export const isMethod = (name: string) => name.includes(".");

/**
 * Every command that calls a program, or fires one of its events, asks here first. A local one is a
 * trusted host. Over SSH it can do no more than its user could on the screens.
 */
export async function requireRun(
  context: Context,
  name: string,
  firing?: { event: string; data?: string },
): Promise<void> {
  const program = name.toUpperCase();
  const onlyReads = () => programs.find(context.environment.store, { program })?.onlyReads === "Y";
  if (context.options.readOnly && (firing || !onlyReads()))
    throw new Refusal(mayChange({ program }));
  if (!context.options.remote) return;
  const { operator } = context;
  // A script object has no authority record of its own, so that of their screen governs all.
  requireAuthority(operator, "run", { program: isMethod(name) ? "P98XSO" : program });
  const { requireOffered } = await import("../menus/site-menus.ts");
  requireOffered(operator, program);
  const { callDenial, eventDenial } = await import("../records/running.ts");
  const denied = firing ? eventDenial(operator, program, firing) : callDenial(operator, program);
  if (denied) throw new Refusal(denied);
}
