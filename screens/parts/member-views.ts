// What can be read of a program's member: its source, and the listing of its last compile.
import { basename } from "node:path";
import { memberFile } from "../../src/compile/member-source.ts";
import { placeOf } from "../../src/compile/source-fault.ts";
import { formatStamp } from "../../src/model/date.ts";
import { Refusal, show } from "../../src/model/message.ts";
import { findMessage } from "../../src/model/messages/catalogue.ts";
import * as say from "../../src/model/messages/maintenance.ts";
import { compiles, listingOf } from "../../src/store/tables/compiles.ts";
import type { Program } from "../../src/store/tables/programs.ts";
import { readUserText } from "../../src/store/user-file.ts";
import { wrap } from "../../src/terminal/width.ts";
import { Viewer } from "../../src/ui/viewer.tsx";
import type { Launch } from "../launcher.ts";

export async function browseSource({ operator, stack }: Launch, program: Program): Promise<void> {
  const file = memberFile(operator.environment, program);
  const lines = readUserText(file)
    .text.trimEnd()
    .replaceAll("\t", "    ")
    .split(/\r\n?|\n/);
  const heading = `${program.program}  ${[program.library, program.sourceFile, basename(file)].filter(Boolean).join("/")}`;
  await stack.open(
    new Viewer(stack, {
      id: "P9801",
      title: "Browse Source",
      heading,
      numbered: true,
      lines: () => lines,
    }),
  );
}

export async function browseListing(
  { operator, stack }: Launch,
  { program }: Program,
): Promise<void> {
  const compile = compiles.find(operator.store, { program });
  if (!compile) throw new Refusal(say.neverCompiled({ program }));
  const by = compile.attempted && ` at ${formatStamp(compile.attempted)} by ${compile.user}`;
  const heading = `${program} ${compile.result === "ok" ? "compiled" : "failed to compile"}${by}`;
  const notes = listingOf(compile);
  const lines = (columns: number) => {
    const indented = (text: string) => wrap(text, columns - 2).map((line) => `  ${line}`);
    const entries = notes.flatMap((note) => [
      "",
      ...wrap(`${placeOf(note)}${note.severity}`, columns),
      ...indented(show(note)),
      ...indented(`Remedy: ${findMessage(note.number)?.remedy ?? ""}`),
    ]);
    return entries.length > 0 ? entries : ["", "There were no errors and no warnings."];
  };
  await stack.open(new Viewer(stack, { id: "P9801", title: "Compile Listing", heading, lines }));
}
