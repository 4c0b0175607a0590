import type { Values } from "../model/declaration.ts";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/launcher.ts";
import { Maintenance } from "../ui/form/maintenance.tsx";
import type { Panel } from "../ui/panel.ts";
import { problemsOf } from "../ui/stack.ts";
import { confirm } from "../ui/windows/text.tsx";
import type { Handle } from "./handle.ts";

/** A program that is open, and the data key that it was started with. */
export interface Instance {
  readonly program: string;
  readonly panel: Panel;
  readonly handle: Handle;
  readonly key: Readonly<Values> | undefined;
}

const same = (a = "", b = "") => a.trim().toUpperCase() === b.trim().toUpperCase();

/** A form's data key is that of the record that it is on now, which may not be its first. */
export function hasKey({ panel, key: started }: Instance, key: Readonly<Values> = {}): boolean {
  const given = new Map(Object.entries(key).map(([name, value]) => [name.toUpperCase(), value]));
  const matches = (held: [name: string, value: string][]) =>
    held.length > 0 &&
    held.every(
      ([name, value]) =>
        given.has(name.toUpperCase()) && same(given.get(name.toUpperCase()), value),
    );
  if (panel instanceof Maintenance) {
    return panel.onRecord && matches(panel.records.key.map((name) => [name, panel.value(name)]));
  }
  return given.size === Object.keys(started ?? {}).length && matches(Object.entries(started ?? {}));
}

/**
 * Closes the screens above a running instance, once the operator has agreed to lose any typing on
 * them. `retarget` then moves the instance to another record, so its own typing is at stake too.
 */
export async function returnTo(
  { program, panel }: Instance,
  retarget: (() => Promise<void>) | undefined,
): Promise<void> {
  const { stack } = panel;
  const above = stack.panels.slice(stack.panels.indexOf(panel) + 1);
  const losing = (retarget ? [panel, ...above] : above).filter((each) => each.unsaved?.());
  const question = say.confirmReturn({ program, unsaved: losing.map(({ id }) => id).join(", ") });
  if (losing.length > 0 && !(await confirm(stack, "Unsaved Typing", question, "Discard"))) {
    throw new Refusal(say.alreadyOpen({ program }));
  }
  if (above[0]) stack.close(above[0]);
  try {
    if (retarget && panel instanceof Maintenance) {
      panel.present(undefined);
      panel.action.value = "I";
    }
    await retarget?.();
    if (panel.messages[0]?.severity !== "error") panel.say(say.returnedTo({ program }));
  } catch (thrown) {
    panel.say(...problemsOf(thrown));
  }
  stack.redraw();
}
