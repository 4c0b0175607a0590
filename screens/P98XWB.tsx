import { tidyEvent } from "../src/model/events.ts";
import { Refusal } from "../src/model/message.ts";
import { ruleHasNoMapping } from "../src/model/messages/logic.ts";
import * as say from "../src/model/messages/workbench.ts";
import { nameIn } from "../src/model/text.ts";
import { denial } from "../src/records/authority.ts";
import * as dictionary from "../src/records/dictionary.ts";
import { eventExtensionKind } from "../src/records/kinds/event-extension.ts";
import { ruleToTry } from "../src/records/rules/standing.ts";
import { FleetStatus } from "../src/store/fleet-status.ts";
import type { EventExtensionRow } from "../src/store/tables/event-extensions.ts";
import { extensionLogic } from "../src/store/tables/extensions.ts";
import { standard } from "../src/ui/action.ts";
import { Input } from "../src/ui/input.ts";
import { Prompt } from "../src/ui/parts/prompt.tsx";
import { Words } from "../src/ui/parts/text.tsx";
import type { Launch } from "../src/launcher/launcher.ts";
import { browse, filterInput } from "../src/lists/browse.ts";
import { openHistory } from "../src/forms/history.ts";
import { openLogic } from "../src/forms/open-logic.ts";
import { Switchboard } from "../src/workbench/switchboard.ts";
import { stateOf } from "../src/workbench/activity.ts";
import { rowLayout } from "../src/workbench/columns.ts";
import { rowId, WorkbenchRows } from "../src/workbench/rows.ts";
import { rowsOnTrial } from "../src/workbench/trials.ts";
import { lookups } from "./windows/lookups.ts";

const enabledFilter = {
  ...eventExtensionKind.fields.enabled,
  help: "Which extensions to list. Blank means N.",
  choices: { Y: "Enabled", N: "Disabled", T: "On trial", "*": "All" },
};

const searchField = {
  label: "Search",
  help: "Words that a row must have, each in any name or description: of its extension, program, event, condition or called program.",
  width: 57,
  upper: false,
};

export default function extensionsWorkbench(launch: Launch) {
  const { operator } = launch;
  const { store, environment } = operator;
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
  const search = new Input("search", searchField);
  const board = new Switchboard(operator);
  let rows: WorkbenchRows | undefined;
  let state = stateOf(environment);
  let hosts = new FleetStatus(store).summary();

  return browse<EventExtensionRow>(launch, {
    filters: [program, event, enabled, calls, condition, search],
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
    // It is a field only while it is in use, so Tab and the arrows pass the filters as ever.
    underHeading: ({ editor }) =>
      search.value || editor.focus === search ? (
        <Prompt input={search} lead={17} width={57} />
      ) : (
        <>
          <Words>{"F16=Search".padEnd(hosts.text ? 32 : 0)}</Words>
          <Words heading={hosts.well} tone={hosts.well ? undefined : "warning"}>
            {hosts.text}
          </Words>
        </>
      ),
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
      rows = new WorkbenchRows(store, filters, search.value.trim(), board.switched);
      for (const row of flag === "T" ? rowsOnTrial(store, filters) : []) {
        if (rows.hides(row)) board.switched.set(rowId(row), row);
      }
      return rows;
    },
    ...rowLayout(environment, board),
    footnote() {
      if (!rows || rows.filters.enabled === "T") return "";
      const unseen = rowsOnTrial(store, rows.filters).filter((row) => rows?.hides(row)).length;
      return hiddenNote(rows) + (unseen > 0 ? ` Enabled T lists ${unseen} on trial.` : "");
    },
    follow(inUse) {
      const [earlier, { text }] = [state, hosts];
      [state, hosts] = [stateOf(environment), new FleetStatus(store).summary()];
      if (state !== earlier) rows?.hold(inUse);
      return state !== earlier || hosts.text !== text;
    },
    status: () => hosts,
    empty: () =>
      `No extension matches.${rows?.filters.enabled === "*" ? "" : " Enabled Y/N * lists the others too."}`,
    options: () => [
      ...board.options(),
      {
        key: "9",
        label: "Edit the logic",
        short: "Logic",
        priority: -1,
        run: (row) => openLogic(launch, row),
      },
    ],
    actions: (list) => [
      ...board.actions(list),
      {
        key: "F13",
        label: "New extension (P98XNE)",
        short: "New",
        priority: 1,
        changes: true,
        unavailable: denial(operator, "add", eventExtensionKind),
        run() {
          const attributes = { program: nameIn(program.value) };
          return list.thenReload(() => launch.launcher.launch("P98XNE", { attributes }));
        },
      },
      {
        key: "F16",
        label: "Search names and descriptions",
        menu: "Navigation",
        run: () => list.editor.moveTo(search),
      },
      standard("history", () => list.onRow((row) => openHistory(launch, eventExtensionKind, row))),
    ],
    linkColumns: (row) => ({
      ...row,
      group: row.event.slice(0, 4),
      number: row.event.slice(4),
      version: extensionLogic.find(store, row)?.version ?? "",
    }),
    deadEnd(opened, row, option) {
      const ofCondition = opened === "P98X04" && option === "08";
      if (ofCondition && !row.condition && launch.stack.hasKeys(2)) return say.noCondition(row);
      const ofCalls = opened === "P98X11" || opened === "P98016";
      return ofCalls && !row.calls && ruleToTry(store, row) ? ruleHasNoMapping(row) : undefined;
    },
    unsaved: () => board.held.size > 0,
  });
}

function hiddenNote({ hidden: { count, exact }, filters }: WorkbenchRows): string {
  if (count === 0) return exact ? "" : "The Enabled filter may hide some rows.";
  const rows = `${filters.enabled === "Y" ? "disabled" : "enabled"} ${count === 1 ? "row" : "rows"}`;
  return `The Enabled filter hides ${exact ? "" : "at least "}${count} ${rows}.`;
}
