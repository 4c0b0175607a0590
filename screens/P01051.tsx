import { addressKind } from "../src/records/kinds/address.ts";
import { Prompt } from "../src/ui/parts/prompt.tsx";
import type { Launch } from "../src/launcher/launcher.ts";
import { withMeaning } from "../src/forms/code-note.ts";
import { maintain } from "../src/forms/maintain.ts";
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
