import { authorityKind as kind } from "../src/records/kinds/authority.ts";
import { authorities as table, type Authority } from "../src/store/tables/authorities.ts";
import { pad } from "../src/terminal/width.ts";
import { Prompt } from "../src/ui/parts/prompt.tsx";
import type { Launch } from "../src/launcher/launcher.ts";
import { maintain } from "../src/forms/maintain.ts";
import { codeWindow } from "./windows/lookup.ts";
import { allPrograms, people, programNote, roleNote, userNote } from "./windows/people.ts";
import { listAction } from "./windows/record-list.ts";

const rights = ["inquire", "add", "change", "delete", "run"] as const;

const program = codeWindow("Programs", (store) => [
  ["*ALL", "Every program"],
  ...allPrograms(store),
]);

function text(record: Authority): string {
  const granted = rights.filter((right) => record[right] === "Y").join(" ");
  return `${pad(record.subject, 10)} ${pad(record.program, 10)} ${granted || "nothing"}`;
}

export default function authority(launch: Launch) {
  const { operator } = launch;
  const describe = (subject: string) => userNote(operator, subject) || roleNote(operator, subject);
  return maintain(launch, kind, {
    windows: { subject: people.subject, program },
    layout: (form) => [
      <Prompt input={form.input("subject")} note={describe(form.value("subject"))} />,
      <Prompt input={form.input("program")} note={programNote(operator, form.value("program"))} />,
      null,
      ...rights.map((right) => <Prompt input={form.input(right)} />),
      null,
      "The first record found decides: the user's, the role's, then *PUBLIC's, each",
      "for the program and then for *ALL. With none, the answer is no.",
    ],
    actions: (form) => [listAction(launch, form, { kind, table, text })],
  });
}
