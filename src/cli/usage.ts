import { alignColumns } from "./columns.ts";
import { commandTable, type CommandName } from "./command-table.ts";
import { commonFlags, dashed, type Command, type Flags } from "./command.ts";

function section(title: string, rows: string[][]): string[] {
  return rows.length === 0 ? [] : ["", title, ...alignColumns(rows).map((line) => `  ${line}`)];
}

function flagRows(flags: Flags): string[][] {
  return Object.entries(flags).map(([name, { value = "", repeats, help }]) => [
    `--${dashed(name)} ${value}${repeats ? "..." : ""}`,
    help,
  ]);
}

/** The help for a command. That of `open`, which `p98x --help` asks for, lists all the others. */
export function usageOf(name: CommandName, command: Command): string[] {
  const [usage, summary] = commandTable[name];
  const commands = Object.entries(commandTable).map(([word, [takes, does]]) => [
    `${word} ${takes}`,
    does,
  ]);
  const head =
    name === "open"
      ? ["Usage: p98x [PROGRAM] or p98x COMMAND", ...section("Commands", commands)]
      : [`Usage: p98x ${name} ${usage}`.trimEnd(), "", `${summary}.`];
  return [
    ...head,
    ...(command.details ? ["", ...command.details.split("\n")] : []),
    ...section("Flags", flagRows(command.flags)),
    ...section("Flags of every command", flagRows(commonFlags)),
  ];
}
