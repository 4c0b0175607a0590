import { exportsKind } from "../src/records/kinds/exports.ts";
import { Prompt } from "../src/ui/parts/prompt.tsx";
import type { Launch } from "../src/launcher/launcher.ts";
import { describeProgram } from "../src/records/describe.ts";
import { maintain } from "../src/forms/maintain.ts";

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
  });
}
