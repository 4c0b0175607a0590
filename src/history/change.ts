// What the lists of the change history do with one change, or one entry of it.
import { formatStamp } from "../model/date.ts";
import * as say from "../model/messages/operations.ts";
import type { Difference } from "../records/differences.ts";
import { readDifferences, type EntryLine } from "../records/history.ts";
import { revertChange } from "../records/revert.ts";
import { countEntries, type Change } from "../store/tables/journal.ts";
import { List } from "../ui/list/list.tsx";
import type { Option } from "../ui/list/options.ts";
import { confirm } from "../ui/windows/text.tsx";
import type { Launch } from "../launcher/launcher.ts";
import { labelled, table } from "../reports/report-lines.ts";
import { showReport } from "../reports/report.tsx";

export const actions = { add: "Added", change: "Changed", delete: "Deleted" } as const;

/** `CLERK as BUYER, from local`. */
export function whence({ user, role, origin }: Change): string {
  return `${user}${role && ` as ${role}`}, from ${origin}`;
}

export function revertOption({ operator, stack }: Launch): Option<Change> {
  return {
    key: "9",
    label: "Revert the change",
    short: "Revert",
    changes: true,
    async run({ change, user, at, summary }) {
      const count = countEntries(operator.store, change);
      const records = count === 1 ? "one record" : `${count} records`;
      const asked = say.confirmRevert({ change, user, when: formatStamp(at), records });
      const question = { ...asked, text: `${summary} ${asked.text}`.trim() };
      // A restore has no entries, and is refused with no question asked.
      if (count > 0 && !(await confirm(stack, "Confirm Revert", question, "Revert"))) return;
      const list = stack.panels.at(-1);
      const message = revertChange(operator, change, (done, total) =>
        list?.showProgress(say.reverting({ done, total })),
      );
      // The revert is the newest change, and would lie above the page.
      if (list instanceof List && stack.hasKeys(2)) list.showFirst();
      return message;
    },
  };
}

export function showDifferences(launch: Launch, entry: EntryLine): Promise<void> {
  const rows = readDifferences(launch.operator, entry.entry).map((difference) => {
    const { label, line } = difference;
    return [line ? `Line ${line} ${label}` : label, ...excerpts(difference)];
  });
  const heading = {
    Change: `${entry.change}, at ${formatStamp(entry.at)}`,
    By: whence(entry),
    [actions[entry.action]]: `${entry.title} ${entry.key}`,
  };
  return showReport(launch, "Before and After", (width) => [
    ...labelled(heading, width),
    "",
    ...table(["Field", "Before", "After"], rows, width),
  ]);
}

const longest = 600;

/** A long value, such as a file's content, is shown from just before the first difference. */
function excerpts({ before, after }: Difference): string[] {
  let same = 0;
  while (same < before.length && before[same] === after[same]) same++;
  const start = Math.max(before.length, after.length) > longest ? Math.max(0, same - 40) : 0;
  return [before, after].map((value) => {
    const end = start + longest;
    return (start > 0 ? "…" : "") + value.slice(start, end) + (value.length > end ? "…" : "");
  });
}
