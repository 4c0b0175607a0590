import { pad, widthOf } from "../../terminal/width.ts";
import type { Input } from "../input.ts";
import { listSource, type Source } from "../pager.ts";
import type { ProgramStack } from "../stack.ts";
import { select } from "./select.tsx";
import { showText } from "./text.tsx";

export type Code = readonly [code: string, meaning: string];

const widestValue = 40;

/** How many rows, from the first, decide the width of a window's values. */
const sample = 100;

export interface ValueList<Row> {
  readonly id?: string;
  readonly title: string;
  readonly source: Source<Row>;
  /** The most rows on a page. */
  readonly rows?: number;
  value(row: Row): string;
  describe(row: Row): string;
  /** F8: adds a record, starting from a name or a blank, and gives its value. */
  readonly add?: (name: string) => Promise<string | undefined>;
}

/** An input's F1 window. It opens on the value that the input has, and gives the one selected. */
export async function chooseValue<Row>(
  stack: ProgramStack,
  input: Pick<Input, "field" | "value">,
  list: ValueList<Row>,
): Promise<string | undefined> {
  const { source } = list;
  const rows = source.read({ limit: sample });
  const widest = (text: (row: Row) => string) =>
    Math.max(0, ...rows.map((row) => widthOf(text(row))));
  const longest = widest((row) => list.value(row));
  // Rows beyond the sample may be longer, up to what the input holds.
  const unseen = rows.length < sample ? 0 : Math.min(input.field.width, 12);
  const valueWidth = Math.min(Math.max(longest, unseen), widestValue);
  const wanted = input.value.trim();
  const find = (value: string) =>
    [...rows, ...source.read({ skipTo: value, limit: 1 })].find((row) => list.value(row) === value);
  let added: string | undefined;
  const add = async (typed: string) => {
    const name = typed || wanted;
    added = await list.add?.(name.includes("*") || find(name) ? "" : name);
    return added !== undefined;
  };
  const chosen = await select(stack, {
    ...list,
    add: list.add && add,
    help: input.field.help,
    width: Math.max(42, valueWidth + 2 + widest((row) => list.describe(row))),
    text: (row) => `${pad(list.value(row), valueWidth)}  ${list.describe(row)}`,
    initial: wanted ? find(wanted) : undefined,
  });
  return chosen === undefined ? added : list.value(chosen);
}

/** Codes that are all in memory. Skip To searches their meanings too. */
export function codeList(title: string, codes: readonly Code[]): ValueList<Code> {
  return {
    title,
    source: listSource(
      codes,
      ([code]) => code,
      (entry) => entry.join(" "),
    ),
    value: ([code]) => code,
    describe: ([, meaning]) => meaning,
  };
}

/** F1 on an input that has no window of its own: a choice among codes, or else its help. */
export async function chooseCode(
  stack: ProgramStack,
  input: Pick<Input, "field" | "value">,
): Promise<string | undefined> {
  const { label, help, choices } = input.field;
  if (choices) return chooseValue(stack, input, codeList(label, Object.entries(choices)));
  await showText(stack, label, [help]);
  return undefined;
}
