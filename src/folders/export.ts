// Writes a set-up folder, over an earlier export if there is one, and never over a person's files.
import { chmodSync, existsSync, mkdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { dirname, join, parse } from "node:path";
import { refuseAny, type Message } from "../model/message.ts";
import * as say from "../model/messages/folders.ts";
import type { Operator } from "../records/operator.ts";
import { guardFile } from "../store/faults.ts";
import { lastChangeOf } from "../store/tables/journal.ts";
import { replaceFile } from "../transfer/replace-file.ts";
import { describeSetUp } from "./describe-set-up.ts";
import type { FolderFile, FolderRequest } from "./describe-set-up.ts";
import { HandWritten } from "./hand-written.ts";
import { isAsApplied } from "./last-apply.ts";
import { kindOf, loosePath, schemaFile, sections } from "./layout.ts";
import { listFolder } from "./read-folder.ts";

/** Gives what there is to say, with the summary last. */
export async function exportFolder(
  operator: Operator,
  folder: string,
  request: FolderRequest = {},
): Promise<Message[]> {
  const written = await HandWritten.read(operator.store, folder);
  const described = await describeSetUp(operator, request, written);
  const { records, packages, warnings } = described;
  const at = (path: string) => join(folder, path);
  guardFile(folder, () => mkdirSync(folder, { recursive: true }));
  const { yaml, tables, copied, scripts } = listFolder(folder);
  const files = new Map<string, FolderFile>();
  for (const [path, file] of described.files) {
    const place = scripts.length > 0 ? placeOf(folder, path) : path;
    const isEdited = place !== path && !holds(at(place), file) && isUntouched(operator, path);
    if (isEdited) warnings.push(say.editNotApplied({ file: at(place) }));
    else files.set(place, file);
  }
  if (Object.keys(packages).length > 0 && !existsSync(at("package.json"))) {
    const manifest = JSON.stringify({ private: true, dependencies: packages }, undefined, 2);
    files.set("package.json", { bytes: Buffer.from(`${manifest}\n`) });
  }
  const changed = [...files].filter(([path, file]) => !holds(at(path), file));
  const isFirst = !existsSync(at(schemaFile));
  const inTheWay = changed.filter(([path]) =>
    isFirst ? existsSync(at(path)) : written.paths.has(path),
  );
  refuseAny(inTheWay.map(([path]) => say.inTheWay({ file: at(path) })));

  for (const [path, file] of changed) await write(at(path), file);
  for (const path of [...yaml, ...tables, ...copied]) {
    if (files.has(path) || written.paths.has(path)) continue;
    if (wasDeleted(operator, path)) guardFile(at(path), () => rmSync(at(path)));
    else warnings.push(say.leftOver({ file: at(path) }));
  }
  const summary = say.folderExported({ records, files: files.size, folder });
  return [...warnings, ...written.warnings, summary];
}

/** A member that lies at the top of the folder stays there, as do the files beside it. */
function placeOf(folder: string, path: string): string {
  const loose = path.slice(loosePath.length + 1);
  return path.startsWith(`${loosePath}/`) && existsSync(join(folder, loose)) ? loose : path;
}

/** Whether the environment's file is as an apply left it, so that any difference is the folder's. */
function isUntouched({ store }: Operator, path: string): boolean {
  const kind = kindOf("file");
  return isAsApplied(store, kind, { path }, kind.read(store, { path }));
}

function holds(file: string, { bytes, executable = false }: FolderFile): boolean {
  const status = guardFile(file, () => statSync(file, { throwIfNoEntry: false }));
  if (!status?.isFile() || Boolean(status.mode & 0o100) !== executable) return false;
  return guardFile(file, () => readFileSync(file)).equals(bytes);
}

async function write(file: string, { bytes, executable }: FolderFile): Promise<void> {
  guardFile(file, () => mkdirSync(dirname(file), { recursive: true }));
  await replaceFile(file, [bytes]);
  const { mode } = statSync(file);
  guardFile(file, () => chmodSync(file, executable ? mode | ((mode & 0o444) >> 2) : mode & ~0o111));
}

/** Whether an earlier export wrote the file, for something that the environment has had since. */
function wasDeleted({ store }: Operator, path: string): boolean {
  const { dir, name } = parse(path);
  const kind = { programs: "program", tables: "decision-table" }[dir];
  if (!kind) return dir === "" && (sections.has(name) || name === "name");
  return lastChangeOf(store, kind, name) !== undefined;
}
