import { existsSync } from "node:fs";
import { isScript, readScript } from "../../compile/read-outline.ts";
import { outlineOf } from "../../compile/rpg/outline.ts";
import { requireFolder, Sources } from "../../compile/rpg/sources.ts";
import { Refusal } from "../../model/message.ts";
import * as say from "../../model/messages/rpg.ts";
import type { Outline, OutlineItem } from "../../model/outline.ts";
import { requireAdministrator } from "../../records/authority.ts";
import { databaseFile } from "../../store/place.ts";
import { alignColumns } from "../columns.ts";
import { defineCommand, jsonFlag } from "../command.ts";
import type { Context } from "../context.ts";
import { print, printJson } from "../output.ts";
import { tellNotes } from "../source-notes.ts";

export default defineCommand({
  flags: {
    include: {
      value: "DIR",
      repeats: true,
      help: "Also look for copy members and files under DIR",
    },
    encoding: { value: "NAME", help: "The code page of RPG or DDS, such as IBM037" },
    json: jsonFlag,
  },
  details:
    "FILE is RPG, DDS or TypeScript, and need not be registered. RPG is read, never run, and needs no environment. A TypeScript member is loaded, which runs its top-level code.",
  async run([file = ""], { include, encoding, json }, context) {
    include.forEach(requireFolder);
    const outline = isScript(file)
      ? await scriptOutline(file, context)
      : sourceOutline(file, include, encoding);
    if (json) printJson(outline);
    else print(...describe(outline));
    tellNotes(outline.warnings);
  },
});

function sourceOutline(file: string, include: string[], encoding?: string) {
  const sources = new Sources(encoding);
  const source = sources.read(file, encoding);
  if (!source.language) throw new Refusal(say.notSource({ file }));
  return {
    language: source.language === "dds" ? "DDS" : "RPG",
    ...outlineOf(source, { include, sources }),
  };
}

/** The environment, if there is one, knows the site's own copy members. */
async function scriptOutline(file: string, context: Context) {
  const environment = existsSync(databaseFile(context.place)) ? context.environment : undefined;
  if (environment) requireAdministrator(context.operator);
  return { language: "TS", ...(await readScript(file, environment)).outline };
}

function describe({
  language,
  parameters,
  copies,
  variables,
  files,
  fields,
}: Outline & { language: string }): string[] {
  const section = (title: string, rows: string[][]) => [
    title,
    ...alignColumns(rows).map((row) => `  ${row}`),
    "",
  ];
  const ofFiles = files.flatMap((name) =>
    section(`File ${name}`, fields.filter(({ file }) => file === name).map(cells)),
  );
  if (language === "DDS") return ofFiles.slice(0, -1);
  const entry = parameters.map((parameter) => [
    ...cells(parameter),
    parameter.optional ? "optional" : "",
  ]);
  return [
    ...section("Entry parameters", entry.length > 0 ? entry : [["*NONE"]]),
    ...(copies.length > 0
      ? section(
          "Copy members",
          copies.map((name) => [name]),
        )
      : []),
    ...(variables.length > 0 ? section("Variables", variables.map(cells)) : []),
    ...ofFiles,
  ].slice(0, -1);
}

function cells(item: OutlineItem & { dimension?: number | null }): string[] {
  const { name, type, length, decimals, description = "", dimension } = item;
  const size = `${length ?? "?"}${/^[PSB]$/.test(type ?? "") ? `,${decimals ?? "?"}` : ""}`;
  return [
    name,
    type ?? "?",
    size + (dimension === undefined ? "" : ` x ${dimension ?? "?"}`),
    description,
  ];
}
