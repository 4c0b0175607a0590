import { readdirSync, statSync } from "node:fs";
import { extname, join } from "node:path";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/compile.ts";
import { libraryUnknown } from "../model/messages/setup.ts";
import type { Environment } from "../store/environment.ts";
import { libraries, libraryFolder } from "../store/tables/libraries.ts";
import type { Program } from "../store/tables/programs.ts";
import { memberName } from "./member-name.ts";

/** The endings of each language's members, the preferred one first. */
export const sourceEndings = {
  TS: [".ts", ".tsx", ".mts", ".js", ".jsx", ".mjs"],
  RPG: [
    ".rpgle",
    ".sqlrpgle",
    ".rpg",
    ".sqlrpg",
    ".rpg38",
    ".rpg36",
    ".rpgleinc",
    ".mbr",
    ".txt",
    "",
  ],
} as const;

/** The folder of a source file. Undefined when there is no such library. */
export function sourceFolder(
  environment: Environment,
  { library, sourceFile }: { library: string; sourceFile: string },
): string | undefined {
  const row = libraries.find(environment.store, { library });
  return row && join(libraryFolder(environment, row), sourceFile);
}

/** The file in a folder that is named for a member, in any case. */
export function findInFolder(
  folder: string,
  member: string,
  endings: readonly string[],
): string | undefined {
  const isFile = (name: string) =>
    statSync(join(folder, name), { throwIfNoEntry: false })?.isFile();
  try {
    // Listing the folder for each of its members would be quadratic, so the usual names go first.
    const usual = [member, member.toLowerCase()];
    let name = endings.flatMap((ending) => usual.map((stem) => stem + ending)).find(isFile);
    name ??= readdirSync(folder).find(
      (each) =>
        memberName(each) === member &&
        endings.includes(extname(each).toLowerCase()) &&
        isFile(each),
    );
    return name && join(folder, name);
  } catch {
    return undefined;
  }
}

/** The path of a program's source member. Refuses when it has none, or the file is not there. */
export function memberFile(environment: Environment, program: Program): string {
  const { language, fileName, program: member } = program;
  if (language === "") throw new Refusal(say.noSource(program));
  const folder = sourceFolder(environment, program);
  if (!folder) throw new Refusal(libraryUnknown(program));
  const findIn = (place: string) =>
    fileName
      ? findInFolder(place, fileName, [""])
      : findInFolder(place, member, sourceEndings[language]);
  // A new environment has source file JDESRC, so a blank one looks there too.
  const file = findIn(folder) ?? (program.sourceFile ? undefined : findIn(join(folder, "JDESRC")));
  if (!file) throw new Refusal(say.memberMissing({ member: fileName || member, folder }));
  return file;
}
