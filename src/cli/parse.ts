import meow, { type AnyFlags } from "meow";
import { isReserved } from "../model/later-names.ts";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/commands.ts";
import { suggest } from "../model/suggest.ts";
import type { PlaceOptions } from "../store/place.ts";
import { commandTable, isCommand, type CommandName } from "./command-table.ts";
import { Context } from "./context.ts";
import { commonFlags, dashed, loadCommand, UsageError } from "./command.ts";
import type { Command, Flags, FlagValues } from "./command.ts";

export interface Invocation {
  readonly name: CommandName;
  readonly command: Command;
  readonly input: string[];
  readonly flags: FlagValues<typeof commonFlags> & FlagValues<Flags>;
  /** The flags that were written, in camel case. */
  readonly given: readonly string[];
}

/** Reads a command line, loading the command that it names. Wrong usage throws a UsageError. */
export async function parseCommandLine(
  argv: readonly string[],
  place?: PlaceOptions,
): Promise<Invocation> {
  const at = firstWord(argv, commonFlags);
  const word = argv[at] ?? "";
  if (isCommand(word)) {
    const opening = isReserved(word) ? undefined : await openingOfSite(word, argv, place);
    return opening ?? parseCommand(word, argv.toSpliced(at, 1));
  }
  const later = argv[at - 1]?.startsWith("--") ? await commandAfterItsFlags(argv) : undefined;
  if (later) return parseCommand(later.name, argv.toSpliced(later.at, 1));
  try {
    return await parseCommand("open", argv);
  } catch (thrown) {
    // What is wrong with `lst F98X01 --json` is its first word, not that open has no such flag.
    const suggestion = suggest(word, Object.keys(commandTable));
    if (!(thrown instanceof UsageError) || !(suggestion || /^[a-z-]{4,}$/.test(word))) throw thrown;
    throw new UsageError(say.unknownCommand({ name: word, suggestion }));
  }
}

/** `p98x extend` goes on opening a site's own EXTEND, as it did before that was a command. */
async function openingOfSite(word: string, argv: readonly string[], place?: PlaceOptions) {
  try {
    const opening = await parseCommand("open", argv);
    const { siteMeanings } = await import("../menus/site-names.ts");
    const context = new Context(place ?? opening.flags);
    const isSites = !opening.flags.help && siteMeanings(context.environment, [word]).length > 0;
    context.close();
    return isSites ? opening : undefined;
  } catch (thrown) {
    if (thrown instanceof Refusal) return undefined;
    throw thrown;
  }
}

async function parseCommand(name: CommandName, argv: readonly string[]): Promise<Invocation> {
  const command = await loadCommand(name);
  const known: Flags = { ...commonFlags, ...command.flags };
  const { options, input, given } = separate(argv, known, name);
  const { flags } = meow({
    importMeta: import.meta,
    argv: options,
    flags: meowFlags(known),
    pkg: { name: "p98x", version: "0.0.0" },
    autoHelp: false,
    autoVersion: false,
  });
  if (!flags.help && !flags.version) checkCount(name, input.length);
  return { name, command, input, flags: flags as Invocation["flags"], given };
}

/** The index of the first word that is neither a flag nor the value of one of these. */
function firstWord(argv: readonly string[], flags: Flags): number {
  const withValues = Object.keys(flags).flatMap((key) =>
    flags[key]?.value ? `--${dashed(key)}` : [],
  );
  let index = 0;
  while (argv[index]?.startsWith("-")) index += withValues.includes(argv[index] ?? "") ? 2 : 1;
  return index;
}

/** In `--data F13 fire …`, only the command knows that F13 is a value. */
async function commandAfterItsFlags(argv: readonly string[]) {
  for (const [at, name] of argv.entries()) {
    if (!isCommand(name)) continue;
    const { flags } = await loadCommand(name);
    if (firstWord(argv, { ...commonFlags, ...flags }) === at) return { at, name };
  }
  return undefined;
}

/** Sorts words into flags and input. meow would take `-5` for a flag, and exit on a wrong one. */
function separate(argv: readonly string[], known: Flags, command: string) {
  const [options, input, given]: [string[], string[], string[]] = [[], [], []];
  const words = [...argv];
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    if (word === "--") input.push(...words.splice(0));
    else if (!/^-[^\d.]/.test(word)) input.push(word);
    else {
      const [, typed = "", inline] =
        /^([^=]*)(?:=(.*))?$/s.exec(word === "-h" ? "--help" : word) ?? [];
      const [name, definition] =
        Object.entries(known).find(([key]) => `--${dashed(key)}` === typed) ?? [];
      if (!name || !definition) {
        const suggestion = suggest(
          typed,
          Object.keys(known).map((key) => `--${dashed(key)}`),
        );
        throw new UsageError(say.unknownFlag({ command, flag: typed, suggestion }));
      }
      const flag = dashed(name);
      if (definition.value) {
        const value = inline ?? (words[0]?.startsWith("--") ? undefined : words.shift());
        if (value === undefined) throw new UsageError(say.flagNeedsValue({ flag }));
        if (given.includes(name) && !definition.repeats)
          throw new UsageError(say.flagRepeated({ flag }));
        options.push(`${typed}=${value}`);
      } else if (inline !== undefined) throw new UsageError(say.flagTakesNoValue({ flag }));
      else if (!given.includes(name)) options.push(typed);
      given.push(name);
    }
  }
  return { options, input, given };
}

function meowFlags(flags: Flags): AnyFlags {
  const entries = Object.entries(flags).map(([name, { value, repeats = false }]) => [
    name,
    value ? { type: "string", isMultiple: repeats } : { type: "boolean" },
  ]);
  return Object.fromEntries(entries) as AnyFlags;
}

function checkCount(name: CommandName, count: number): void {
  const [usage] = commandTable[name];
  const words = usage.split(" ").filter(Boolean);
  const least = words.filter((word) => !word.startsWith("[")).length;
  if (count < least || (count > words.length && !usage.endsWith("..."))) {
    throw new UsageError(say.wrongUsage({ usage: `${name} ${usage}`.trim() }));
  }
}
