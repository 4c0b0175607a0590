import { formatStamp, parseDate } from "../src/model/date.ts";
import { Refusal } from "../src/model/message.ts";
import { badDay } from "../src/model/messages/extending.ts";
import { kindNamed } from "../src/records/all-kinds.ts";
import { readChanges, readEntries, type ChangeLine } from "../src/records/history.ts";
import type { Line } from "../src/records/kind.ts";
import { userKind } from "../src/records/kinds/user.ts";
import { Input } from "../src/ui/input.ts";
import type { Option } from "../src/ui/list/options.ts";
import { Prompt } from "../src/ui/parts/prompt.tsx";
import type { Launch } from "../src/launcher/launcher.ts";
import { browse, filterInput } from "../src/lists/browse.ts";
import { revertOption, showDifferences, whence } from "../src/history/change.ts";
import { entriesOfChange, historyOfRecord } from "../src/history/journal-entries.tsx";
import { newestFirst } from "../src/lists/newest-first.ts";
import { people } from "./windows/people.ts";

const madeBy = { ...userKind.fields.user, label: "Changed By", help: "Who made the change." };

const aboutField = {
  label: "About",
  help: "Text in what was done, or in the key of a record that was changed, such as a program's name.",
  width: 40,
  upper: false,
};

const untilField = {
  label: "Until",
  help: "The last day to list, as 2011/04/25. Blank lists up to now.",
  width: 10,
  upper: true,
};

function endOf({ name, value }: Input): string | undefined {
  if (value.trim() === "") return undefined;
  const day = parseDate(value);
  if (!day) throw new Refusal({ ...badDay({ text: value }), field: name });
  return new Date(`${day.replaceAll("/", "-")}T24:00`).toISOString();
}

/** A summary is blank when it would name a record that the operator may not see. */
const whatWasDone = ({ summary }: ChangeLine) =>
  summary || "Option 5 shows the part that you may see";

/** With attributes `kind` and `key`, it is the history of that one record. */
export default function changeHistory(launch: Launch) {
  const { operator, stack } = launch;
  const { kind: name = "", key = "{}" } = launch.attributes;
  const kind = kindNamed(name);
  if (kind) return historyOfRecord(launch, kind, JSON.parse(key) as Line);

  const user = filterInput(launch, "user", madeBy, people.user);
  const [about, until] = [new Input("about", aboutField), new Input("until", untilField)];
  const display: Option<ChangeLine> = {
    key: "5",
    label: "Display what was changed",
    short: "Display",
    async run(change) {
      const [only] = readEntries(operator, change.change, { limit: 1 });
      if (only && change.entries === 1) await showDifferences(launch, only);
      else await stack.open(entriesOfChange(launch, change));
    },
  };

  return browse<ChangeLine>(launch, {
    filters: [user, about, until],
    heading: () => [
      // An old tape counts its tabs from the one filter.
      stack.hasKeys(2) ? (
        <>
          <Prompt input={user} lead={12} span={26} />
          <Prompt input={about} lead={7} width={20} span={31} />
          <Prompt input={until} lead={7} />
        </>
      ) : (
        <Prompt input={user} />
      ),
    ],
    source() {
      const filter = user.value.trim();
      const more = { about: about.value.trim(), before: endOf(until) };
      return newestFirst(
        ({ change }) => change,
        (page) => readChanges(operator, page, filter, more),
      );
    },
    columns: [
      { heading: "Change", width: 6, align: "right", text: ({ change }) => String(change) },
      { heading: "Date       Time", width: 16, text: ({ at }) => formatStamp(at) },
      { heading: "User", width: 10, text: (change) => change.user },
      { heading: "What Was Done", width: 40, grows: true, text: whatWasDone },
    ],
    detail: {
      rows: 2,
      lines: (change) => [whatWasDone(change), `Records: ${change.entries}  By: ${whence(change)}`],
    },
    empty: "No change matches.",
    options: () => [display, revertOption(launch)],
    primary: () => display,
  });
}
