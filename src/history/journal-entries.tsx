// The two lists of journal entries: those of one change, and those of one record.
import { formatStamp } from "../model/date.ts";
import { requireAuthority } from "../records/authority.ts";
import { readEntries, readRecordHistory, type EntryLine } from "../records/history.ts";
import { keyText, type AnyKind, type Line } from "../records/kind.ts";
import type { Change, Page } from "../store/tables/journal.ts";
import { List } from "../ui/list/list.tsx";
import type { Option } from "../ui/list/options.ts";
import { Shown } from "../ui/parts/prompt.tsx";
import type { Launch } from "../launcher/launcher.ts";
import { actions, revertOption, showDifferences, whence } from "./change.ts";
import { newestFirst } from "../lists/newest-first.ts";

function entryList(launch: Launch, read: (page: Page) => EntryLine[], ...more: Option<Change>[]) {
  const display: Option<EntryLine> = {
    key: "5",
    label: "Display before and after",
    short: "Display",
    run: (entry) => showDifferences(launch, entry),
  };
  return {
    id: launch.program,
    source() {
      requireAuthority(launch.operator, "inquire", launch);
      return newestFirst(({ entry }) => entry, read);
    },
    options: () => [display, ...more],
    primary: () => display,
  };
}

const action = { heading: "Action", width: 7, text: (entry: EntryLine) => actions[entry.action] };

export function entriesOfChange(launch: Launch, change: Change) {
  return new List<EntryLine>(launch.stack, {
    ...entryList(launch, (page) => readEntries(launch.operator, change.change, page)),
    title: "Records of a Change",
    heading: () => [
      <Shown label="Change" value={`${change.change}, at ${formatStamp(change.at)}`} />,
      <Shown label="By" value={whence(change)} />,
      <Shown label="What Was Done" value={change.summary} />,
    ],
    columns: [
      action,
      { heading: "Record", width: 20, text: (entry) => entry.title },
      { heading: "Key", width: 46, grows: true, text: (entry) => entry.key },
    ],
    empty: "A restore replaces everything, so the history holds none of its records.",
  });
}

export function historyOfRecord(launch: Launch, kind: AnyKind, key: Line) {
  const read = (page: Page) => readRecordHistory(launch.operator, kind, key, page);
  return new List<EntryLine>(launch.stack, {
    ...entryList(launch, read, revertOption(launch)),
    title: "History of a Record",
    heading: () => [<Shown label={kind.title} value={keyText(kind, key)} />],
    columns: [
      { heading: "Change", width: 6, align: "right", text: ({ change }) => String(change) },
      { heading: "Date       Time", width: 16, text: ({ at }) => formatStamp(at) },
      action,
      { heading: "By", width: 43, grows: true, text: whence },
    ],
    detail: { rows: 1, lines: (entry) => [entry.summary] },
    empty: "Nobody has changed it.",
  });
}
