import { disabledBy } from "../model/messages/operations.ts";
import { describeDisabling, type EntryLine } from "../records/history.ts";
import type { Action } from "../ui/action.ts";
import { List } from "../ui/list/list.tsx";
import { listSource } from "../ui/pager.ts";
import { select } from "../ui/windows/select.tsx";
import type { Launch } from "../launcher/launcher.ts";

/** Leads from an explanation to the change history, at a change that disabled an extension. */
export function disablingAction(
  { stack, launcher }: Launch,
  entries: readonly EntryLine[],
  afterwards: () => unknown,
): Action {
  const choose = () =>
    select(stack, {
      title: "Disabled Extensions",
      width: 72,
      source: listSource(entries, ({ key }) => key),
      text: (entry) => `${entry.key.split(" ").slice(2).join(" ")}: ${describeDisabling(entry)}`,
    });
  async function run() {
    const entry = entries.length === 1 ? entries[0] : await choose();
    if (!entry) return;
    await launcher.launch("P98X08", {
      prepare(panel) {
        if (panel instanceof List) panel.startAt(entry);
        panel.say(disabledBy(entry));
      },
    });
    await afterwards();
  }
  return {
    key: "F6",
    label: "Go to the change that disabled it",
    short: "Who Disabled",
    menu: "Navigation",
    run,
  };
}
