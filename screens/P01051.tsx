import { addressKind } from "../src/rules/kinds/address.ts";
import { Prompt } from "../src/ui/parts/prompt.tsx";
import type { Launch } from "./launcher.ts";
import { withMeaning } from "./parts/code-note.ts";
import { maintain } from "./parts/maintain.ts";
import { people } from "./windows/people.ts";

export default function addressBook(launch: Launch) {
  const { store } = launch.operator;
  return maintain(launch, addressKind, {
    windows: people,
    layout: (form) => [
      <Prompt input={form.input("address")} />,
      null,
      <Prompt input={form.input("name")} />,
      <Prompt {...withMeaning(store, form.input("searchType"))} />,
      <Prompt input={form.input("consolidation")} />,
      <Prompt {...withMeaning(store, form.input("language"))} />,
      <Prompt input={form.input("businessUnit")} />,
      <Prompt {...withMeaning(store, form.input("taxCode"))} />,
    ],
  });
}
