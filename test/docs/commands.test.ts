import { test } from "vitest";
import { commandTable } from "../../src/cli/command-table.ts";
import { commonFlags, dashed, loadCommand } from "../../src/cli/command.ts";
import { cell, expectPage } from "./page.ts";

const flagList = (flags) =>
  Object.entries(flags)
    .map(
      ([name, { value, repeats, help }]) =>
        `- \`--${dashed(name)}${value ? ` ${value}` : ""}\`: ${cell(help)}${repeats ? " (repeats)" : ""}`,
    )
    .join("\n");

test("docs/commands.md is current", async () => {
  const sections = [];
  for (const [name, [usage, summary]] of Object.entries(commandTable)) {
    const { details = "", flags } = await loadCommand(name);
    sections.push(
      `## ${name}`,
      `\`${`p98x ${name} ${usage}`.trim()}\``,
      cell(`${summary}. ${details}`),
      flagList(flags),
    );
  }
  await expectPage("commands", [
    "# Commands",
    "Results go to stdout and messages to stderr. The exit code is 0 on success, 1 when the work is refused or fails, and 2 on wrong usage. Every command takes these flags:",
    flagList(commonFlags),
    ...sections,
  ]);
});
