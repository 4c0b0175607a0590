// The examples of a rule: keeping one, and the list of them.
import { Refusal, type Message } from "../model/message.ts";
import * as say from "../model/messages/logic.ts";
import { denial } from "../records/authority.ts";
import { examplesKind } from "../records/kinds/examples.ts";
import { parseGiven, type Given } from "../records/rules/examples.ts";
import type { StoredExample } from "../store/tables/rules.ts";
import { Input, type Prompted } from "../ui/input.ts";
import { List } from "../ui/list/list.tsx";
import type { Option } from "../ui/list/options.ts";
import { listSource } from "../ui/pager.ts";
import { Prompt, Shown } from "../ui/parts/prompt.tsx";
import { ask } from "../ui/windows/form.tsx";
import type { Launch } from "../launcher/launcher.ts";
import type { RuleExamples } from "./rule-examples.ts";

type Row = StoredExample & { readonly now: string; readonly values: Given | undefined };

/** Puts an example in the place of any that has its name. Without one, it only deletes that. */
function replace(examples: RuleExamples, name: string, example?: StoredExample) {
  const isOther = (line: StoredExample) => line.name.toUpperCase() !== name.toUpperCase();
  examples.lines = [...examples.lines.filter(isOther), ...(example ? [example] : [])];
}

export function keepExample(
  { stack }: Launch,
  examples: RuleExamples,
  { given, outcome }: { given: Given; outcome: string },
): Promise<Message | undefined> {
  const input = new Input("name", examplesKind.lineFields?.name as Prompted);
  const taken = new Set(examples.lines.map(({ name }) => name));
  let number = taken.size + 1;
  while (taken.has(String(number))) number++;
  return ask(stack, {
    title: "Keep as an Example",
    layout: () => [
      <Prompt input={input} lead={11} note={`Blank: ${number}`} />,
      <Shown label="Outcome" lead={11} value={outcome} />,
    ],
    accept() {
      const name = input.value.trim() || String(number);
      replace(examples, name, { name, given: JSON.stringify(given), outcome });
      return say.exampleKept({ name });
    },
  });
}

/** Runs each example on the rule as it is typed. Gives the values of one that is to be shown. */
export function listExamples(
  { operator, stack, program }: Launch,
  extension: string,
  examples: RuleExamples,
  outcomeOf: (given: Given) => string,
): Promise<Given | undefined> {
  const rows = () =>
    examples.lines.map((example): Row => {
      const values = parseGiven(example.given);
      return { ...example, values, now: values ? outcomeOf(values) : "" };
    });
  const editing = { changes: true, unavailable: denial(operator, "change", examplesKind) };
  const edit = async (name: string, example?: StoredExample) => {
    replace(examples, name, example);
    await list.filter();
    return (example ? say.exampleKept : say.exampleRemoved)({ name });
  };
  const show: Option<Row> = {
    ...{ key: "1", label: "Show each line's result", short: "Try" },
    run({ name, values }) {
      if (!values) throw new Refusal(say.badExample({ name }));
      list.close(values);
    },
  };
  const list: List<Row, Given> = new List<Row, Given>(stack, {
    id: program,
    title: `Examples of ${extension || "the Rule"}`,
    source: () => listSource(rows(), ({ name }) => name),
    columns: [
      { heading: "Example", width: 20, text: ({ name }) => name },
      {
        heading: "Since\nKept",
        width: 7,
        text: (row) => (row.now === row.outcome ? "same" : "CHANGED"),
      },
      { heading: "Outcome Now", width: 46, grows: true, text: ({ now }) => now },
    ],
    detail: { rows: 2, lines: (row) => [`Kept:   ${row.outcome}`, `Values: ${describe(row)}`] },
    empty: "There are no examples. Try the rule with F5, and keep the try with F15.",
    primary: () => show,
    options: () => [
      show,
      {
        ...{ ...editing, key: "2", label: "Accept the new outcome", short: "Accept" },
        run: ({ name, given, now }) => edit(name, { name, given, outcome: now }),
      },
      {
        ...{ ...editing, key: "4", label: "Delete the example", short: "Delete" },
        run: ({ name }) => edit(name),
      },
    ],
  });
  return stack.open(list);
}

function describe({ values: given }: Row): string {
  if (!given) return "";
  const values = Object.entries(given.values).map(([name, value]) => `${name}=${value}`);
  return [given.keywords.ULUSER, given.date, given.time, given.data, ...values].join(" ");
}
