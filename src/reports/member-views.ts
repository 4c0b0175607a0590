// What can be read of a program's member: its source, and the listing of its last compile.
import { basename } from "node:path";
import { memberFile } from "../compile/member-source.ts";
import { Sources } from "../compile/rpg/sources.ts";
import { placeOf } from "../compile/source-fault.ts";
import { formatStamp } from "../model/date.ts";
import { Refusal, show } from "../model/message.ts";
import { findMessage } from "../model/messages/catalogue.ts";
import * as say from "../model/messages/maintenance.ts";
import { compiles, listingOf } from "../store/tables/compiles.ts";
import type { Program } from "../store/tables/programs.ts";
import { readUserText } from "../store/user-file.ts";
import { glyphsOf, widthOf, wrap } from "../terminal/width.ts";
import type { Launch } from "../launcher/launcher.ts";
import { Report, type ReportDefinition } from "./report.tsx";

export async function browseSource(launch: Launch, program: Program): Promise<void> {
  const file = memberFile(launch.operator.environment, program);
  const text =
    program.language === "RPG"
      ? Sources.of(launch.operator.store).read(file).lines.join("\n")
      : readUserText(file).text;
  const path = [program.library, program.sourceFile, basename(file)].filter(Boolean).join("/");
  await browseText(launch, `${program.program}  ${path}`, text);
}

/** Source with its lines numbered. It opens a little above the `marked` line, which counts from 1. */
export async function browseText(launch: Launch, heading: string, text: string, marked = 0) {
  const lines = text
    .trimEnd()
    .replaceAll("\t", "    ")
    .split(/\r\n?|\n/);
  const number = (index: number) =>
    String(index + 1).padStart(5) + (index + 1 === marked ? ">" : " ");
  const shown = (line: string, index: number, left: number) => {
    const numbered = number(index) + (left ? glyphsOf(line).slice(left).join("") : line);
    return index + 1 === marked ? { heading: numbered } : numbered;
  };
  await launch.stack.open(
    new Report(launch, {
      title: "Browse Source",
      heading: () => [heading],
      top: Math.min(marked, lines.length) - 7,
      widest: lines.reduce((most, line, index) => Math.max(most, widthOf(number(index) + line)), 0),
      read: () => (_width, left) => lines.map((line, index) => shown(line, index, left)),
    }),
  );
}

export async function browseListing(
  launch: Launch,
  { program }: Program,
  actions: ReportDefinition["actions"],
): Promise<void> {
  const compile = compiles.find(launch.operator.store, { program });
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
  const body = (columns: number) => [{ heading }, ...lines(columns)];
  await launch.stack.open(
    new Report(launch, { title: "Compile Listing", read: () => body, actions }),
  );
}
