import { cpSync, existsSync, linkSync, mkdirSync, readdirSync, renameSync } from "node:fs";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { flush } from "../durable.ts";
import type { Place } from "../place.ts";
import { itemsOf, keptPath, type Item } from "./contents.ts";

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

/** Makes the folder hold `items`. Other objects stay, because a call in progress may need them. */
export function replaceFiles(place: Place, unpacked: string, items: readonly Item[]): void {
  const wanted = new Map(items.map(({ path, type }) => [path, type]));
  for (const item of itemsOf(place.folder).reverse()) {
    const path = join(place.folder, item.path);
    if (wanted.get(item.path) === item.type || isObject(item)) continue;
    // A folder that is not empty by now holds backups.
    if (item.type !== "folder" || readdirSync(path).length === 0) rmSync(path, { recursive: true });
  }
  for (const { path, type } of items) {
    if (type === "folder") mkdirSync(join(place.folder, path), { recursive: true });
    else renameSync(join(unpacked, path), join(place.folder, path));
  }
  for (const { path, type } of items) if (type === "folder") flush(join(place.folder, path));
  flush(place.folder);
}

/** For a database that SQLite cannot copy: its bytes and the files, in a folder. Gives the path. */
export function keepAsFound(place: Place): string | undefined {
  const names = itemsOf(place.folder).map(({ path }) => path);
  const found = [...names.filter((name) => !name.includes("/")), "p98x.db", "p98x.db-wal"].filter(
    (name) => existsSync(join(place.folder, name)),
  );
  if (found.length === 0) return undefined;
  const kept = keptPath(place, "as-found");
  for (const name of found) {
    cpSync(join(place.folder, name), join(kept, name), { recursive: true, verbatimSymlinks: true });
    if (name.startsWith("p98x.db")) flush(join(kept, name));
  }
  return kept;
}
