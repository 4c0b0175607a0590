import { shippedEvents } from "../model/events.ts";
import { Refusal } from "../model/message.ts";
import { keyNotActive, unknownOption } from "../model/messages/screens.ts";
import type { Action } from "../ui/action.ts";
import type { Command } from "./definition.ts";
import { extendingActions } from "./extending.ts";
import type { Member } from "./member.ts";

export const { functionKey, selectionOption } = shippedEvents;

/** A member's own keys or options, and then those that its extensions answer at this moment. */
export function commandsOf(
  member: Member,
  event: typeof functionKey | typeof selectionOption,
  own: Readonly<Record<string, Command>> = {},
): Action[] {
  const keyOf = (name: string) =>
    `${event === functionKey ? "F" : ""}${Number(name.replace(/^\D/, ""))}`;
  const actions = Object.entries(own).map(([name, { label, short, needs, run }]): Action => ({
    key: keyOf(name),
    // That mark is for extensions.
    label: label.replace(/^>+/, ""),
    short,
    changes: needs !== undefined && needs !== "inquire",
    unavailable: needs && member.denial(needs),
    run: () => member.run(run),
  }));

  const { attached } = member;
  attached.session.runtime.refresh();
  const offers = attached.offers(event);
  for (const data of new Set(offers.map((offer) => offer.data))) {
    const key = keyOf(data);
    const answering = offers.filter((offer) => offer.data === data);
    const texts = answering.map(({ text }) => text).filter(Boolean);
    const label = texts.join(", ") || answering.map(({ extension }) => extension).join(", ");
    const run = async () => {
      member.requireFreshRow?.();
      // It may have been disabled while a window that lists it was open.
      if ((await member.fire(event, data)).calls.length > 0) return;
      throw new Refusal(
        event === functionKey ? keyNotActive({ key }) : unknownOption({ option: key }),
      );
    };
    actions.push({ key, label: `>${label}`, unavailable: member.lookUpDenial(), run });
  }
  return actions;
}

/** The function keys of a screen. `around` runs each with whatever else the variables must hold. */
export function keyActions(
  member: Member,
  around: (run: () => unknown) => unknown = (run) => run(),
): Action[] {
  const keys = commandsOf(member, functionKey, member.definition.keys).map((action) => ({
    ...action,
    run: () =>
      member.obey(() => {
        member.fields.require();
        return around(() => action.run());
      }),
  }));
  return [...keys, ...extendingActions(member, around)];
}
