import { codeKind } from "../src/records/kinds/code.ts";
import { countByList } from "../src/store/tables/codes.ts";
import { listSource } from "../src/ui/pager.ts";
import { Prompt } from "../src/ui/parts/prompt.tsx";
import type { Launch } from "../src/launcher/launcher.ts";
import { maintain } from "../src/forms/maintain.ts";
import { lookup, type Lookup } from "./windows/lookup.ts";
import { codeLookup, needed } from "./windows/lookups.ts";

const shippedLists: Readonly<Record<string, string>> = {
  "00/CN": "Countries",
  "01/LP": "Languages",
  "01/ST": "Search types",
  "98/DT": "Data types",
  "98X/KW": "Condition keywords",
  "98X/RL": "Condition relationships",
  "H00/TA": "Person/corporation codes",
};

const lists = lookup({
  title: "Code Lists",
  source: (store) => listSource(countByList(store), ({ list }) => list),
  value: ({ list }) => list,
  describe: ({ list, count }) => `${shippedLists[list] ?? "This site's"} (${count})`,
});

const codesOfList: Lookup = (launch, input, sibling) =>
  codeLookup(needed(sibling, "list"))(launch, input, sibling);

export default function userDefinedCodes(launch: Launch) {
  return maintain(launch, codeKind, {
    windows: { list: lists, code: codesOfList },
    layout: (form) => [
      <Prompt input={form.input("list")} note={shippedLists[form.value("list")]} />,
      <Prompt input={form.input("code")} />,
      null,
      <Prompt input={form.input("description")} />,
    ],
  });
}
