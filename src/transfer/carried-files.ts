import { existsSync, readFileSync, realpathSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { Refusal, type Message } from "../model/message.ts";
import { packageStays } from "../model/messages/calling.ts";
import * as say from "../model/messages/transfer.ts";
import { isInPackage } from "../model/stack.ts";
import { compareText } from "../model/text.ts";
import { asAnyKind } from "../records/kind.ts";
import { eventKind } from "../records/kinds/event.ts";
import { isCarriedPath, readFileRecord, type FileRecord } from "../records/kinds/file.ts";
import type { Environment } from "../store/environment.ts";
import { events } from "../store/tables/events.ts";
import { filesUnder, libraryRoots, ownFiles, type Root } from "./environment-files.ts";
import type { Selection } from "./selection.ts";
import { SourceNeeds } from "./source-needs.ts";

/** A script object, and the plug-in that declares it. */
export interface PluginObject {
  readonly name: string;
  readonly plugin: string;
}

/** The files of a bundle, in path order. What cannot travel is noted in `warnings`. */
export async function carriedFiles(
  environment: Environment,
  selection: Selection,
  scriptObjects: readonly PluginObject[],
  warnings: Message[],
): Promise<FileRecord[]> {
  const { folder, store } = environment;
  const plugins = () => pluginsUsed(folder, selection, scriptObjects);
  const own = [
    ...selection.objects.map((object) => `objects/${object}`),
    ...(selection.program
      ? plugins().flatMap((plugin) => filesUnder(folder, `plugins/${plugin}`))
      : ownFiles(environment)),
  ];
  const files = new Map(own.map((path) => [path, join(folder, path)]));

  const roots = withRealPaths([...libraryRoots(environment), ["plugins", join(folder, "plugins")]]);
  const carry = (needed: readonly string[], library: string, program: string) => {
    const home = roots.filter(([path]) => path === `source/${library}`);
    let lacksPackages = false;
    for (const file of new Set(needed)) {
      const path = pathOf(file, home) ?? pathOf(file, roots);
      if (path) files.set(path, file);
      else if (isInPackage(file)) lacksPackages = true;
      else warnings.push(say.staysBehind({ file, program }));
    }
    if (lacksPackages) warnings.push(packageStays({ program }));
  };
  const needs = new SourceNeeds(environment, warnings);
  for (const each of selection.programs) {
    carry(await needs.ofProgram(each), each.library, each.program);
  }
  for (const key of selection.keys(asAnyKind(eventKind))) {
    const event = events.find(store, key);
    if (event) carry(needs.ofEvent(event), event.library, event.event);
  }
  return [...files]
    .sort(([a], [b]) => compareText(a, b))
    .flatMap(([path, file]) => read(path, file, warnings) ?? []);
}

/** A compile records real paths, so a folder that is reached by a link has two names. */
function withRealPaths(roots: readonly Root[]): Root[] {
  return roots
    .filter(([, folder]) => existsSync(folder))
    .flatMap(([path, folder]): Root[] => [
      [path, folder],
      [path, realpathSync(folder)],
    ]);
}

function pathOf(file: string, roots: readonly Root[]): string | undefined {
  const root = roots.find(([, folder]) => file.startsWith(folder + sep));
  return root && [root[0], ...relative(root[1], file).split(sep)].join("/");
}

/** A program reaches a script object by its name, in its target or somewhere in its code. */
function pluginsUsed(folder: string, selection: Selection, declared: readonly PluginObject[]) {
  const code = selection.objects
    .map((object) => join(folder, "objects", object))
    .filter((file) => existsSync(file))
    .map((file) => readFileSync(file, "utf8"));
  const targets = selection.programs.flatMap(({ kind, target }) =>
    kind === "METHOD" ? `"${target}` : [],
  );
  const text = [...targets, ...code].join("\n");
  return declared
    .filter(({ name }) => new RegExp(`["'\`]${name}["'\`.]`, "iu").test(text))
    .map(({ plugin }) => plugin);
}

function read(path: string, file: string, warnings: Message[]): FileRecord | undefined {
  try {
    if (!isCarriedPath(path)) throw new Refusal(say.badPath({ path }));
    return readFileRecord(path, file);
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    warnings.push(say.fileSkipped({ reason: thrown.problems[0].text }));
    return undefined;
  }
}
