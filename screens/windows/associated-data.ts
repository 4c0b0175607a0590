import { isFieldEvent, isKeyOrOption, shippedEvents, tidyEvent } from "../../src/model/events.ts";
import type { Store } from "../../src/store/store.ts";
import { ownedByBase } from "../../src/store/tables/compiles.ts";
import { eventExtensions, firingOrder } from "../../src/store/tables/event-extensions.ts";
import { events } from "../../src/store/tables/events.ts";
import { chooseCode, type Code } from "../../src/ui/windows/codes.ts";
import { codeWindow, type Lookup } from "./lookup.ts";
import { needed } from "./lookups.ts";
import { exportedVariables } from "./P98XSXW.ts";

const actions: Code[] = [
  ["A", "Add"],
  ["C", "Change"],
  ["D", "Delete"],
  ["", "Blank: all three"],
];

/** Every key or option, with what has it already. */
function keysOrOptions(store: Store, program: string, event: string): Code[] {
  const [letter, count] = event === shippedEvents.functionKey ? ["F", 24] : ["S", 99];
  const owned = ownedByBase(store, program);
  const rows = eventExtensions.select(store, { match: { program, event }, order: firingOrder });
  return Array.from({ length: count }, (_, index) => {
    const data = letter + String(index + 1).padStart(2, "0");
    const user = rows.find((row) => row.data === data)?.extension;
    return [
      data,
      owned.includes(data) ? "Used by the base program" : user ? `Used by ${user}` : "Free",
    ];
  });
}

const choose = (codes: readonly Code[]) => codeWindow("Associated Data", () => codes);

/** What the associated data can be depends on the event. */
export const associatedData: Lookup = async (launch, input, sibling) => {
  const { store } = launch.operator;
  const event = tidyEvent(needed(sibling, "event"));
  const open = (window: Lookup) => window(launch, input, sibling);
  if (isKeyOrOption(event))
    return open(choose(keysOrOptions(store, needed(sibling, "program"), event)));
  if (isFieldEvent(event)) return open(exportedVariables);
  if (events.find(store, { event })?.fieldName === "ACTION") return open(choose(actions));
  return chooseCode(launch.stack, input);
};
