import { formatStamp } from "../src/model/date.ts";
import { programUnknown } from "../src/model/messages/setup.ts";
import { nameIn } from "../src/model/text.ts";
import * as dictionary from "../src/records/dictionary.ts";
import { itemUses } from "../src/records/item-uses.ts";
import { compileKind } from "../src/records/kinds/compile.ts";
import type { Store } from "../src/store/store.ts";
import { compiles } from "../src/store/tables/compiles.ts";
import { programs } from "../src/store/tables/programs.ts";
import { exportedItems, type ExportedItem } from "../src/store/tables/exported-items.ts";
import { standard } from "../src/ui/action.ts";
import { Prompt } from "../src/ui/parts/prompt.tsx";
import type { Launch } from "../src/launcher/launcher.ts";
import { browse, filterInput } from "../src/lists/browse.ts";
import { describeProgram } from "../src/records/describe.ts";
import { openHistory } from "../src/forms/history.ts";
import { tableSource } from "../src/lists/sources.ts";
import { lookups } from "./windows/lookups.ts";
import { showUses } from "./windows/where-used.ts";

const typeFilter = {
  label: "Exported Type",
  help: "E lists the events that the source places, and V the variables that it exports.",
  width: 1,
  upper: true,
  choices: { E: "Events", V: "Variables", "*": "All" },
};

export default function programExportedItems(launch: Launch) {
  const { store } = launch.operator;
  const program = filterInput(launch, "program", dictionary.program, lookups.program);
  const itemType = filterInput(launch, "itemType", typeFilter);
  const number = (item: ExportedItem, value: number) =>
    item.itemType === "V" ? String(value) : "";
  const whereUsed = (item: ExportedItem) =>
    showUses(launch, item.name, (limit) => itemUses(store, item, limit));

  return browse<ExportedItem>(launch, {
    filters: [program, itemType],
    heading: () => [
      <Prompt input={program} note={describeProgram(store, program.value)} />,
      <Prompt input={itemType} />,
    ],
    source: () =>
      tableSource(store, exportedItems, {
        filters: { program: program.value.trim(), itemType: itemType.value },
      }),
    columns: [
      { heading: "Program\nName", width: 10, text: (item) => item.program },
      { heading: "E\nV", width: 1, text: (item) => item.itemType },
      { heading: "Exported\nItem", width: 10, grows: true, text: (item) => item.name },
      { heading: "I\nO", width: 1, text: (item) => item.io },
      { heading: "Dta\nTyp", width: 3, text: (item) => item.type },
      {
        heading: "Data\nSize",
        width: 5,
        align: "right",
        text: (item) => number(item, item.length),
      },
      { heading: "Dec", width: 3, align: "right", text: (item) => number(item, item.decimals) },
      { heading: "Description", width: 24, grows: true, text: (item) => item.description },
      {
        heading: "Update\nDate",
        width: 10,
        text: (item) => formatStamp(item.updated).slice(0, 10),
      },
    ],
    empty: () => whyEmpty(store, nameIn(program.value)),
    options: () => [
      {
        key: "2",
        label: "Program Exports",
        short: "Exports",
        run: ({ program }) => launch.launcher.launch("P98X02", { key: { program } }),
      },
      { key: "5", label: "Where used", short: "Where Used", run: whereUsed },
    ],
    actions: (list) => [
      standard("whereUsed", () => list.onRow(whereUsed)),
      standard("history", () => list.onRow((item) => openHistory(launch, compileKind, item))),
    ],
  });
}

function whyEmpty(store: Store, program: string): string {
  if (program && !programs.find(store, { program })) return programUnknown({ program }).text;
  return program && compiles.find(store, { program })?.result === "ok"
    ? `The last compile of ${program} found no such item.`
    : "No item matches. A successful compile in P9801 fills this list.";
}
