import { homedir } from "node:os";
import { splitArguments } from "../../model/command-line.ts";
import { commandTable, isCommand, type CommandName } from "../command-table.ts";
import { commonFlags, dashed, loadCommand, type Flags } from "../command.ts";
import { Context } from "../context.ts";
import { valuesOf, type Offer } from "./values.ts";

/** What may stand where a command line ends. Its first word is p98x itself. */
export async function complete(line: string): Promise<Offer> {
  const words = wordsOf(line).slice(1);
  const last = words.pop() ?? "";
  const [first = ""] = sort(words, commonFlags).input;
  const name = isCommand(first) ? first : "open";
  const known: Flags = { ...commonFlags, ...(await loadCommand(name)).flags };

  // `--env=de` is completed as `--env de` is.
  const [, flag, typed = last] = /^(--[^=]+)=(.*)$/.exec(last) ?? [];
  const { input, given, awaiting } = sort(flag ? [...words, flag] : words, known);
  if (typed.startsWith("-") && !awaiting) {
    const open = Object.entries(known).filter(([key, { repeats }]) => repeats || !(key in given));
    const offer: Offer = open.map(([key, { help }]) => [`--${dashed(key)}`, help]);
    return starting(offer, typed);
  }

  if (name === first) input.shift();
  const placeholder = awaiting
    ? awaiting === "env"
      ? "ENVIRONMENT"
      : known[awaiting]?.value
    : first === ""
      ? "COMMAND|SCREEN"
      : argumentOf(name, input.length);
  const { env = name === "demo" ? "demo" : undefined, home, user, role } = given;
  const context = new Context({ home: home?.replace(/^~(?=\/|$)/, homedir()), env, user, role });
  try {
    return starting(valuesOf(placeholder ?? "", { context, input, typed }), typed);
  } finally {
    context.close();
  }
}

/** The last word is the one being typed: it may be empty, or lack its closing quote. */
function wordsOf(line: string): string[] {
  const marked = `${line.replace(/\\([^'])/g, "'$1'")}\0`;
  const [words = []] = ["", "'", '"']
    .map((quote) => splitArguments(marked + quote))
    .filter(Boolean);
  return words.map((word) => word.replace("\0", ""));
}

/** Sorts whole words into arguments and flags. `awaiting` is a last flag that needs its value. */
function sort(words: readonly string[], known: Flags) {
  const input: string[] = [];
  const given: Partial<Record<string, string>> = {};
  let awaiting: string | undefined;
  for (const word of words) {
    const [, flag, value] = /^--([^=]*)(?:=(.*))?$/.exec(word) ?? [];
    const key = Object.keys(known).find((each) => dashed(each) === flag);
    if (awaiting) given[awaiting] = word;
    else if (key) given[key] = value;
    else if (flag === undefined) input.push(word);
    awaiting = key && known[key]?.value && value === undefined ? key : undefined;
  }
  return { input, given, awaiting };
}

/** The word of a command's usage that stands for an argument. */
function argumentOf(name: CommandName, index: number): string | undefined {
  const placeholder = commandTable[name][0].split(" ")[index]?.replace(/[[\].]/g, "");
  return placeholder === "PROGRAM" && (name === "open" || name === "demo") ? "SCREEN" : placeholder;
}

function starting(offer: Offer, typed: string): Offer {
  if (typeof offer === "string") return offer;
  const exact = offer.filter(([word]) => word.startsWith(typed));
  // Names are read in any letter case, but `pl` should become play, whatever program starts so.
  if (exact.length > 0) return exact;
  return offer.filter(([word]) => word.toUpperCase().startsWith(typed.toUpperCase()));
}
