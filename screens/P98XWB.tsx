import { formatDate, formatTime } from "../src/model/date.ts";
import { tidyEvent } from "../src/model/events.ts";
import { limits } from "../src/model/limits.ts";
import { Refusal } from "../src/model/message.ts";
import * as say from "../src/model/messages/workbench.ts";
import * as dictionary from "../src/records/dictionary.ts";
import { eventExtensionKind } from "../src/records/kinds/event-extension.ts";
import type { Operator } from "../src/records/operator.ts";
import type { Store } from "../src/store/store.ts";
import { callCounts } from "../src/store/tables/call-counts.ts";
import type { EventExtensionRow } from "../src/store/tables/event-extensions.ts";
import { extensionLogic } from "../src/store/tables/extensions.ts";
import { pad } from "../src/terminal/width.ts";
import { standard } from "../src/ui/action.ts";
import { Input } from "../src/ui/input.ts";
import { Prompt } from "../src/ui/parts/prompt.tsx";
import { Words } from "../src/ui/parts/text.tsx";
import type { Launch } from "../src/launcher/launcher.ts";
import { browse, filterInput } from "../src/lists/browse.ts";
import {
  describeCondition,
  describeEvent,
  describeExtension,
  describeProgram,
} from "../src/records/describe.ts";
import { openHistory } from "../src/forms/history.ts";
import { Switchboard } from "../src/workbench/switchboard.ts";
import { rowId, workbenchRows } from "../src/workbench/rows.ts";
import { lookups } from "./windows/lookups.ts";

const enabledFilter = {
  ...eventExtensionKind.fields.enabled,
  help: "Which extensions to list. Blank means N.",
  choices: { Y: "Enabled", N: "Disabled", "*": "All" },
};

export default function extensionsWorkbench(launch: Launch) {
  const { operator } = launch;
  const { store } = operator;
  const program = filterInput(launch, "program", dictionary.program, lookups.program);
  const event = filterInput(launch, "event", dictionary.event, lookups.event);
  const calls = filterInput(launch, "calls", dictionary.calls, lookups.calls);
  const condition = filterInput(
    launch,
    "condition",
    eventExtensionKind.fields.condition,
    lookups.condition,
  );
  const enabled = new Input("enabled", enabledFilter, "Y");
  const board = new Switchboard(operator);

  return browse<EventExtensionRow>(launch, {
    filters: [program, event, enabled, calls, condition],
    heading: () => [
      <>
        <Prompt input={program} lead={17} span={32} />
        <Prompt input={event} lead={17} span={30} />
        <Prompt input={enabled} lead={12} note="" />
      </>,
      <>
        <Prompt input={calls} lead={17} span={32} />
        <Prompt input={condition} lead={17} span={30} />
        <Words heading>{board.holding ? `Holding ${board.held.size}` : ""}</Words>
      </>,
    ],
    source() {
      const flag = enabled.value || "N";
      if (!Object.hasOwn(enabledFilter.choices, flag)) {
        throw new Refusal({ ...say.badEnabledFilter(), field: "enabled" });
      }
      board.switched.clear();
      const filters = {
        program: program.value.trim(),
        event: tidyEvent(event.value),
        calls: calls.value.trim(),
        condition: condition.value.trim(),
        enabled: flag,
      };
      return workbenchRows(store, filters, board.switched);
    },
    columns: [
      { heading: "Program\nName", width: 10, text: (row) => row.program },
      { heading: "Event\nID", width: 8, text: (row) => row.event },
      { heading: "Event\nSeq #", width: 5, align: "right", text: (row) => String(row.sequence) },
      { heading: "Extension\nName", width: 10, text: (row) => row.extension },
      {
        heading: "E\nN",
        width: 1,
        text: (row) => board.held.get(rowId(row))?.enabled ?? row.enabled,
      },
      { heading: "Field\nName", width: 10, text: (row) => row.data },
      { heading: "Named\nCondition", width: 10, text: (row) => row.condition },
      {
        heading: "Last Call",
        width: 14,
        grows: true,
        text: (row) => (board.held.has(rowId(row)) ? "(held)" : lastCallOf(operator, row)),
      },
    ],
    detail: { rows: 3, lines: (row) => detailOf(store, row) },
    empty: "No extension matches. Enabled Y/N * lists the disabled ones too.",
    options: () => board.options(),
    actions: (list) => [
      ...board.actions(list),
      standard("history", () => list.onRow((row) => openHistory(launch, eventExtensionKind, row))),
    ],
    linkColumns: (row) => ({
      ...row,
      group: row.event.slice(0, 4),
      number: row.event.slice(4),
      version: extensionLogic.find(store, row)?.version ?? "",
    }),
    unsaved: () => board.held.size > 0,
  });
}

function detailOf(store: Store, row: EventExtensionRow): string[] {
  const { program, event, extension, condition, calls } = row;
  const version = extensionLogic.find(store, row)?.version ?? "";
  const line = (left: string, right: string) => `${pad(left, 36)} ${right}`;
  return [
    line(`Pgm:  ${describeProgram(store, program)}`, `Event: ${describeEvent(store, event)}`),
    line(
      `Ext:  ${describeExtension(store, program, extension)}`,
      condition && `Cond:  ${describeCondition(store, condition)}`,
    ),
    line(`Call: ${calls}, mapping ${version}`, countsOf(store, row)),
  ];
}

/** The time of today's last call, or the day of an earlier one, and how it ended. */
function lastCallOf({ store, environment }: Operator, row: EventExtensionRow): string {
  const counts = callCounts.find(store, row);
  if (!counts) return "";
  const at = new Date(counts.lastAt);
  const today = formatDate(at) === formatDate(environment.now());
  const outcome = counts.failing >= limits.failuresInRow ? "FAILING" : counts.lastOutcome;
  return `${today ? formatTime(at) : formatDate(at).slice(5)} ${outcome}`;
}

function countsOf(store: Store, row: EventExtensionRow): string {
  const counts = callCounts.find(store, row);
  if (!counts) return "Calls: none";
  const { count, failures, failing, microseconds } = counts;
  if (failing >= limits.failuresInRow) return `Calls: ${count}, the last ${failing} failed`;
  return `Calls: ${count}, ${failures} failed, mean ${(microseconds / count / 1000).toFixed(1)} ms`;
}
