import { executeUrl, linkedProgram } from "../src/model/link.ts";
import { linkKind } from "../src/records/kinds/link.ts";
import { links } from "../src/store/tables/links.ts";
import { Prompt, Shown } from "../src/ui/parts/prompt.tsx";
import type { Code } from "../src/ui/windows/codes.ts";
import type { Launch } from "../src/launcher/launcher.ts";
import { maintain } from "../src/forms/maintain.ts";
import { codeWindow, type Lookup } from "./windows/lookup.ts";
import { anyProgram, programNote } from "./windows/people.ts";

const slots: readonly Code[] = [
  ["CREATE", "No link: F8 on the list"],
  ["MODIFY", "No link: F11 on a row"],
  ...Array.from({ length: 99 }, (_, index): Code => [`${index + 1}`.padStart(2, "0"), "No link"]),
];

const option = codeWindow("Actions and Options", (store, sibling) =>
  slots.map(([option, unused]) => [
    option,
    links.find(store, { browse: sibling("browse"), option })?.description ?? unused,
  ]),
);

const execute: Lookup = async (...given) => {
  const program = await anyProgram(...given);
  return program && executeUrl(program);
};

export default function browseLinkMaintenance(launch: Launch) {
  const { operator } = launch;
  return maintain(launch, linkKind, {
    windows: { browse: anyProgram, option, execute },
    layout(form) {
      const program = linkedProgram(form.value("execute")) ?? "";
      return [
        <Prompt input={form.input("browse")} note={programNote(operator, form.value("browse"))} />,
        <Prompt input={form.input("option")} />,
        null,
        <Prompt input={form.input("description")} />,
        <>
          <Prompt input={form.input("keyLine")} span={40} />
          <Prompt input={form.input("primary")} lead={13} />
        </>,
        <Prompt input={form.input("url")} />,
        <Prompt input={form.input("execute")} />,
        <Shown label="Program Name" value={`${program}  ${programNote(operator, program)}`} />,
        <Prompt input={form.input("index")} />,
      ];
    },
    lines: {
      columns: [
        { heading: "Field", width: 20, grows: true, field: "field" },
        { heading: "Value", width: 56, grows: true, field: "value" },
      ],
    },
  });
}
