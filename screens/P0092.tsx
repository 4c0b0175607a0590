import { userKind } from "../src/records/kinds/user.ts";
import { addresses } from "../src/store/tables/addresses.ts";
import { Prompt } from "../src/ui/parts/prompt.tsx";
import type { Launch } from "../src/launcher/launcher.ts";
import { withMeaning } from "../src/forms/code-note.ts";
import { maintain } from "../src/forms/maintain.ts";
import { noteFrom, people, roleNote } from "./windows/people.ts";

export default function userInformation(launch: Launch) {
  const { operator } = launch;
  const { store } = operator;
  const nameAt = (typed: string) =>
    noteFrom(operator, "P01051", addresses.find(store, { address: Number(typed) || 0 })?.name);
  return maintain(launch, userKind, {
    windows: people,
    layout: (form) => [
      <Prompt input={form.input("user")} />,
      null,
      <Prompt input={form.input("description")} />,
      <Prompt input={form.input("address")} note={nameAt(form.value("address"))} />,
      <Prompt input={form.input("company")} />,
      <Prompt {...withMeaning(store, form.input("country"))} />,
      <Prompt {...withMeaning(store, form.input("language"))} />,
      <Prompt input={form.input("administrator")} />,
      <Prompt input={form.input("enabled")} />,
    ],
    lines: {
      columns: [
        { heading: "Role", width: 10, field: "role" },
        { heading: "Description", width: 60, text: ({ role = "" }) => roleNote(operator, role) },
      ],
    },
  });
}
