import { labelKind as kind } from "../src/records/kinds/label.ts";
import { labels as table, type Label } from "../src/store/tables/labels.ts";
import { pad } from "../src/terminal/width.ts";
import { Prompt } from "../src/ui/parts/prompt.tsx";
import type { Launch } from "../src/launcher/launcher.ts";
import { withMeaning } from "../src/forms/code-note.ts";
import { maintain } from "../src/forms/maintain.ts";
import { tableSource } from "../src/lists/sources.ts";
import { lookup } from "./windows/lookup.ts";
import { listAction } from "./windows/record-list.ts";

const translation = ({ language, text }: Label) => `${pad(language, 2)} ${text}`;
const text = (record: Label) => `${pad(record.label, 24)} ${translation(record)}`;

const label = lookup<Label>({
  title: "Labels",
  source: (store) => tableSource(store, table),
  value: (record) => record.label,
  describe: translation,
});

export default function labels(launch: Launch) {
  return maintain(launch, kind, {
    windows: { label },
    layout: (form) => [
      <Prompt input={form.input("label")} />,
      <Prompt {...withMeaning(launch.operator.store, form.input("language"))} />,
      null,
      <Prompt input={form.input("text")} />,
    ],
    actions: (form) => [listAction(launch, form, { kind, table, text })],
  });
}
