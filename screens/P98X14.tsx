import * as say from "../src/model/messages/logic.ts";
import { decisionTableKind, type TableRecord } from "../src/records/kinds/decision-table.ts";
import { decisionTables } from "../src/store/tables/decision-tables.ts";
import type { Maintenance } from "../src/ui/form/maintenance.tsx";
import { Input } from "../src/ui/input.ts";
import { Prompt } from "../src/ui/parts/prompt.tsx";
import { ask } from "../src/ui/windows/form.tsx";
import type { Launch } from "../src/launcher/launcher.ts";
import { steps } from "../src/launcher/steps/steps.ts";
import { maintain } from "../src/forms/maintain.ts";
import { fileActions } from "../src/logic/table-files.tsx";
import { TableGrid } from "../src/logic/table-grid.tsx";
import { tableLookup } from "./windows/lookup.ts";

const sought = {
  label: "Find",
  help: "The cursor goes to the next row that has this text, in any letter case.",
  width: 40,
  upper: false,
};

export default function decisionTable(launch: Launch) {
  const text = new Input("find", sought);

  async function find() {
    const layout = () => [<Prompt input={text} lead={7} />];
    if (!(await ask(launch.stack, { title: "Find a Row", layout, accept: () => true }))) return;
    const row = grid.find(text.value.trim());
    if (row < 0) form.say(say.noRowHas({ text: text.value.trim() }));
    else form.editor.moveTo(grid.reveal(row));
  }

  const form: Maintenance<TableRecord> = maintain(launch, decisionTableKind, {
    windows: {
      name: tableLookup({ title: "Decision Tables", adds: steps.table }, decisionTables, "name"),
    },
    layout: () => [
      <Prompt input={form.input("name")} />,
      <Prompt input={form.input("description")} />,
    ],
    lines: { columns: [], own: (owner) => new TableGrid(owner) },
    actions: () => [
      ...fileActions(launch, form),
      { key: "F5", label: "Find a row", short: "Find", menu: "Navigation", run: find },
      ...grid.actions(),
    ],
  });
  const grid = form.lines as TableGrid;
  return form;
}
