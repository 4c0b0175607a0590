// The ways in which a program gets into the repository.
import { newMember } from "../../src/extending/new-member.ts";
import { skeletons, type Sort } from "../../src/extending/skeletons.ts";
import { choiceField } from "../../src/model/field.ts";
import type { Message } from "../../src/model/message.ts";
import * as dictionary from "../../src/records/dictionary.ts";
import { programKind } from "../../src/records/kinds/program.ts";
import { listSource } from "../../src/ui/pager.ts";
import { Prompt } from "../../src/ui/parts/prompt.tsx";
import { ask } from "../../src/ui/windows/form.tsx";
import { select } from "../../src/ui/windows/select.tsx";
import type { Launch } from "../../src/launcher/launcher.ts";
import { Prompts } from "../../src/forms/prompts.ts";
import { lookups } from "./lookups.ts";
import { registerWindow } from "./register.tsx";
import { openRepositoryRecord } from "./repository-record.tsx";

const sorts = { H: "host", M: "module", S: "screen" } as const satisfies Record<string, Sort>;

const fields = {
  program: programKind.fields.program,
  sort: choiceField(
    "Sort",
    "What the skeleton is: a host, a module or a screen.",
    { H: skeletons.host.meaning, M: skeletons.module.meaning, S: skeletons.screen.meaning },
    "M",
  ),
  description: dictionary.description,
  library: dictionary.library,
};

/** Writes a skeleton, as `p98x new` does. */
export function newMemberWindow(
  launch: Launch,
  program = "",
): Promise<{ program: string; message: Message } | undefined> {
  const initial = { program, sort: "M", library: "CUSTOM" };
  const prompts = new Prompts(launch, fields, { library: lookups.library }, initial);
  return ask(launch.stack, {
    title: "New Member",
    width: 66,
    layout: () => prompts.all.map((input) => <Prompt input={input} lead={17} />),
    accept() {
      const { sort, ...request } = prompts.read();
      return newMember(launch.operator, { ...request, sort: sorts[sort as keyof typeof sorts] });
    },
  });
}

/** Asks which way, and gives the name of the program that was added. */
export async function addProgram(launch: Launch, program: string): Promise<string | undefined> {
  const ways: [string, () => Promise<string | undefined>][] = [
    [
      "Register a member whose source exists",
      async () => (await registerWindow(launch, program))?.only,
    ],
    [
      "Write a new host, module or screen",
      async () => (await newMemberWindow(launch, program))?.program,
    ],
    ["Enter a command or an HTTP address", () => openRepositoryRecord(launch, "A", program)],
  ];
  const way = await select(launch.stack, {
    title: `Add Program ${program}`.trim(),
    source: listSource(ways, ([words]) => words),
    text: ([words]) => words,
  });
  return way?.[1]();
}
