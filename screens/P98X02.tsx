import { Refusal } from "../src/model/message.ts";
import { saveExportsFirst } from "../src/model/messages/extending.ts";
import { exportsKind } from "../src/records/kinds/exports.ts";
import { programs } from "../src/store/tables/programs.ts";
import { Prompt } from "../src/ui/parts/prompt.tsx";
import type { Launch } from "../src/launcher/launcher.ts";
import { describeProgram } from "../src/records/describe.ts";
import { forAdministrators } from "../src/forms/administrator.ts";
import { maintain } from "../src/forms/maintain.ts";
import { compileAndShow } from "../src/reports/editing.ts";

export default function programExports(launch: Launch) {
  const { store } = launch.operator;
  return maintain(launch, exportsKind, {
    layout: (form) => [
      <Prompt input={form.input("program")} note={describeProgram(store, form.value("program"))} />,
    ],
    lines: {
      columns: [
        { heading: "Exp\nTyp", width: 3, field: "exportType" },
        { heading: "Export\nName", width: 14, grows: true, field: "name" },
        { heading: "Filter\nField", width: 8, field: "filter" },
        { heading: "I/O\nTyp", width: 3, field: "io" },
        { heading: "Dta\nTyp", width: 3, field: "type" },
        { heading: "Data\nSize", width: 6, field: "length" },
        { heading: "Dec", width: 3, field: "decimals" },
        { heading: "Description", width: 30, field: "description" },
      ],
    },
    actions: (form) => [
      {
        key: "F6",
        label: "Compile the program, so that its exports count",
        short: "Compile",
        ...forAdministrators(launch.operator),
        async run() {
          const program = programs.find(store, form.inquired());
          if (!program || form.unsaved() || !form.onRecord) throw new Refusal(saveExportsFirst());
          form.say(await compileAndShow(launch, program));
        },
      },
    ],
  });
}
