// Who may have a program's code run, when it is not on a trusted host's word.
import { shippedEvents, tidyData, tidyEvent } from "../model/events.ts";
import type { Message } from "../model/message.ts";
import { callNotGranted } from "../model/messages/guards.ts";
import { authorities } from "../store/tables/authorities.ts";
import { eventExtensions } from "../store/tables/event-extensions.ts";
import { events } from "../store/tables/events.ts";
import { programs } from "../store/tables/programs.ts";
import { ruleUses } from "../store/tables/rules.ts";
import { denial, type Right } from "./authority.ts";
import type { Operator } from "./operator.ts";

const updates = new Map<string, Right>([
  ["A", "add"],
  ["C", "change"],
  ["D", "delete"],
]);

const mayUpdate = (operator: Operator, program: string) =>
  [...updates.values()].some((right) => !denial(operator, right, { program }));

/** Run alone opens a screen. What its extensions fetch is for those with a right to its records. */
export function recordsDenial(operator: Operator, program: string): Message | undefined {
  const denied = denial(operator, "inquire", { program });
  return denied && mayUpdate(operator, program) ? undefined : denied;
}

/** An event that carries an action needs the right to take it. An unknown action needs all three. */
export function eventDenial(
  operator: Operator,
  program: string,
  { event: typed, data = "" }: { event: string; data?: string },
): Message | undefined {
  const { store } = operator;
  const event = tidyEvent(typed);
  if (events.find(store, { event })?.fieldName.toUpperCase() !== "ACTION") {
    const isScreen = programs.find(store, { program })?.kind === "SCREEN";
    return isScreen ? recordsDenial(operator, program) : undefined;
  }
  const right = updates.get(tidyData(event, data));
  const needed = right ? [right] : [...updates.values()];
  return needed.map((each) => denial(operator, each, { program })).find(Boolean);
}

/** A program that update events call is not a way round the rights that those events need. */
export function callDenial(operator: Operator, calls: string): Message | undefined {
  const { store, user, role } = operator;
  if (programs.find(store, { program: calls })?.onlyReads === "Y") return undefined;
  const named = (subject: string) => authorities.find(store, { subject, program: calls })?.run;
  if ([user, role, "*PUBLIC"].map(named).includes("Y")) return undefined;
  const rules = ruleUses.where(store, { kind: "call", name: calls }, 1000);
  const callers = [shippedEvents.beforeUpdate, shippedEvents.afterUpdate].flatMap((event) => [
    ...eventExtensions.where(store, { calls, event }, 1000),
    ...rules.flatMap(({ program, extension }) =>
      eventExtensions.where(store, { program, extension, event }, 1),
    ),
  ]);
  const allowed = callers.length === 0 || callers.some((row) => mayUpdate(operator, row.program));
  return allowed ? undefined : callNotGranted({ program: calls, user });
}
