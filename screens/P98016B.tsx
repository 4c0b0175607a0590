import { buildParameters, summarise, type BuildResult } from "../src/compile/build-parameters.ts";
import { placeOf } from "../src/compile/source-fault.ts";
import { Refusal, show } from "../src/model/message.ts";
import * as say from "../src/model/messages/maintenance.ts";
import { viewOnly } from "../src/model/messages/screens.ts";
import { Input } from "../src/ui/input.ts";
import type { List } from "../src/ui/list/list.tsx";
import { listSource } from "../src/ui/pager.ts";
import { Prompt } from "../src/ui/parts/prompt.tsx";
import { confirm, showText } from "../src/ui/windows/text.tsx";
import type { Launch } from "../src/launcher/launcher.ts";
import { browse } from "../src/lists/browse.ts";
import { withWindow } from "./windows/lookup.ts";
import { lookups } from "./windows/lookups.ts";

const selection = {
  label: "Program Name",
  help: "The program whose entry parameters are read from its source, or *ALL. A list that was entered or corrected by hand is kept, unless option 9 replaces it.",
  width: 10,
  upper: true,
};

export default function buildEntryParameters(launch: Launch) {
  const { operator, stack, launcher } = launch;
  const program = new Input("program", selection, "", withWindow(launch, lookups.program));
  let results: BuildResult[] = [];

  async function build(list: List<BuildResult>) {
    if (list.readOnly) throw new Refusal(viewOnly());
    const onProgress = (done: number, total: number) =>
      list.showProgress(say.progress({ done, total }));
    results = await buildParameters(operator, program.value, { onProgress });
    list.say(summarise(results));
  }

  async function replace(row: BuildResult) {
    if (!(await confirm(stack, "Replace", say.confirmReplace(row), "Replace"))) return undefined;
    const [replaced = row] = await buildParameters(operator, row.program, { replace: true });
    results[results.indexOf(row)] = replaced;
    return replaced.message;
  }

  const explain = ({ program, message, notes }: BuildResult) =>
    showText(stack, program, [
      show(message),
      ...notes.flatMap((note) => ["", placeOf(note) + show(note)]),
    ]);

  return browse<BuildResult>(launch, {
    guardedBy: "P98016",
    filters: [program],
    heading: () => [<Prompt input={program} note="A program, or *ALL" />],
    async source(list) {
      if (program.value) await build(list);
      else results = [];
      return listSource(results, (row) => row.program);
    },
    columns: [
      { heading: "Program\nName", width: 10, text: (row) => row.program },
      { heading: "Result", width: 9, text: (row) => row.result },
      { heading: "Notes", width: 5, align: "right", text: (row) => String(row.notes.length || "") },
      { heading: "Message", width: 48, grows: true, text: wordsOf },
    ],
    empty: "Type a program or *ALL, and press Enter.",
    options: () => [
      { key: "1", label: "Show the message and its notes", short: "Notes", run: explain },
      {
        key: "4",
        label: "Entry Parameter Definitions",
        short: "Parameters",
        run: (row) => launcher.launch("P98016", { key: { program: row.program } }),
      },
      {
        key: "9",
        label: "Replace corrections with the source's list",
        short: "Replace",
        changes: true,
        run: replace,
      },
    ],
    linkColumns: ({ program, result }) => ({ program, result }),
  });
}

/** The row's first column has the program's name already. */
function wordsOf({ program, message }: BuildResult): string {
  return message.text.replace(`${program}: `, "");
}
