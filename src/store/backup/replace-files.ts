import { chmodSync, cpSync, existsSync, linkSync, lstatSync, mkdirSync } from "node:fs";
import { readFileSync, readdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Refusal } from "../../model/message.ts";
import { notWritable } from "../../model/messages/environment.ts";
import { isDatabase, logEndings } from "../database-files.ts";
import { flush } from "../durable.ts";
import { isDamage } from "../faults.ts";
import type { Place } from "../place.ts";
import { Store } from "../store.ts";
import { itemsOf, keptPath, notCarried, type Item } from "./contents.ts";
import { replaceDatabase } from "./replace-database.ts";

const isObject = ({ path, type }: Item) => type === "file" && /^objects\/[^/]+$/.test(path);

/** Objects are named by content, so they can go in first, ready for hosts that see the restore. */
export function addObjects(place: Place, unpacked: string, items: readonly Item[]): void {
  mkdirSync(join(place.folder, "objects"), { recursive: true });
  for (const { path } of items.filter(isObject)) {
    const target = join(place.folder, path);
    if (!existsSync(target)) linkSync(join(unpacked, path), target);
  }
}

/** What a dead process staged belongs to the old history, and must not be taken back later. */
export function dropStaging({ folder }: Place): void {
  for (const name of readdirSync(folder).filter((each) => each.startsWith(".staging-"))) {
    rmSync(join(folder, name), { recursive: true, force: true });
  }
}

/**
 * Makes the folder hold `items`. Other objects stay, because a call in progress may need them. So
 * does what an application has created since the time `began`: no kept backup has it.
 */
export async function replaceFiles(
  place: Place,
  unpacked: string,
  items: readonly Item[],
  began: number,
) {
  const wanted = new Map(items.map(({ path, type }) => [path, type]));
  for (const item of itemsOf(place.folder).reverse()) {
    const path = join(place.folder, item.path);
    if (wanted.get(item.path) === item.type || isObject(item)) continue;
    const created = lstatSync(path, { throwIfNoEntry: false })?.birthtimeMs ?? Infinity;
    if (created > began && !wanted.has(item.path)) continue;
    if (item.type === "file") removeFile(path);
    // A folder that is not empty by now holds backups, or what an application has just written.
    else if (item.type === "link" || readdirSync(path).length === 0) {
      rmSync(path, { recursive: true, force: true });
    }
  }
  for (const { path, type, mode } of items) {
    const [from, to] = [join(unpacked, path), join(place.folder, path)];
    if (type === "folder") mkdirSync(to, { recursive: true });
    else if (type === "link" || !(await restoreInPlace(from, to))) renameSync(from, to);
    else if ((lstatSync(to).mode & 0o777) !== mode) chmodSync(to, mode & 0o777);
  }
  for (const { path, type } of items) if (type === "folder") flush(join(place.folder, path));
  flush(place.folder);
}

/**
 * A rename would part a file from the processes that have it open or locked. So one that is the
 * same stays, and a database is copied through SQLite. False when the file must be replaced.
 */
async function restoreInPlace(from: string, to: string): Promise<boolean> {
  const present = lstatSync(to, { throwIfNoEntry: false });
  if (!present) return false;
  if (!isDatabase(to)) {
    return present.size === lstatSync(from).size && readFileSync(to).equals(readFileSync(from));
  }
  const source = new Store(from);
  try {
    await replaceDatabase(source, to);
    return true;
  } catch (thrown) {
    // SQLite calls a database in WAL mode read-only when the page sizes differ.
    const unfit =
      isDamage(thrown) || (thrown instanceof Refusal && thrown.number === notWritable.number);
    if (!unfit) throw thrown;
    removeFile(to);
    return false;
  } finally {
    source.close();
  }
}

/** A log that outlived its database would be applied to the next one of that name. */
function removeFile(file: string): void {
  const endings = isDatabase(file) ? logEndings : [];
  for (const ending of ["", ...endings]) rmSync(file + ending, { force: true });
}

/** For a database that SQLite cannot copy: its bytes and the files, in a folder. Gives the path. */
export function keepAsFound(place: Place): string | undefined {
  const found = readdirSync(place.folder).filter(
    (name) => !notCarried.test(name) || /^p98x\.db(-wal)?$/.test(name),
  );
  if (found.length === 0) return undefined;
  const kept = keptPath(place, "as-found");
  for (const name of found) {
    cpSync(join(place.folder, name), join(kept, name), { recursive: true, verbatimSymlinks: true });
    if (name.startsWith("p98x.db")) flush(join(kept, name));
  }
  return kept;
}
