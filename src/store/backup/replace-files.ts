import * as fs from "node:fs";
import { join } from "node:path";
import { Refusal } from "../../model/message.ts";
import { notWritable } from "../../model/messages/environment.ts";
import { headerOf, isDatabase } from "../database-files.ts";
import { flush, moveUnlessTaken, setMode } from "../durable.ts";
import { isDamage } from "../faults.ts";
import type { Place } from "../place.ts";
import { keptPath } from "../recovery/notes.ts";
import { isStaging } from "../recovery/staged.ts";
import { Store } from "../store.ts";
import { itemsOf, notCarried, type Item } from "./contents.ts";
import { replaceDatabase } from "./replace-database.ts";
import type { SetAside } from "./set-aside.ts";
import { imageOf } from "./write.ts";

const isObject = ({ path, type }: Item) => type === "file" && /^objects\/[^/]+$/.test(path);
const statusOf = (path: string) => fs.lstatSync(path, { throwIfNoEntry: false });

/** Objects are named by content, so they can go in first, ready for hosts that see the restore. */
export function addObjects(place: Place, unpacked: string, items: readonly Item[]): void {
  fs.mkdirSync(join(place.folder, "objects"), { recursive: true });
  for (const { path } of items.filter(isObject)) {
    const from = join(unpacked, path);
    if (statusOf(from)) moveUnlessTaken(from, join(place.folder, path));
  }
}

/**
 * Makes the folder hold `items`, each of which leaves `unpacked` once it is in place. Other objects
 * stay, because a call in progress may need them. So does what was created since the time `began`.
 */
export async function replaceFiles(
  aside: SetAside,
  unpacked: string,
  items: readonly Item[],
  began: number,
) {
  const { folder } = aside;
  const wanted = new Map(items.map(({ path, type }) => [path, type]));
  for (const item of itemsOf(folder).reverse()) {
    const path = join(folder, item.path);
    if (wanted.get(item.path) === item.type || isObject(item)) continue;
    if ((statusOf(path)?.birthtimeMs ?? Infinity) > began && !wanted.has(item.path)) continue;
    // A folder that is not empty by now holds backups, or what an application has just written.
    if (item.type !== "folder" || wanted.has(item.path)) aside.move(item.path);
    else if (fs.readdirSync(path).length === 0) fs.rmdirSync(path);
  }
  for (const item of items) {
    if (item.type === "folder") fs.mkdirSync(join(folder, item.path), { recursive: true });
    else await replaceFile(aside, join(unpacked, item.path), item);
  }
  for (const { path, type } of items) if (type === "folder") flush(join(folder, path));
  flush(folder);
}

async function replaceFile(aside: SetAside, from: string, { path, type, mode }: Item) {
  const to = join(aside.folder, path);
  if (!statusOf(from)) return;
  if (isSame(from, to) || (type === "file" && (await copyDatabase(aside, from, path)))) {
    if (type === "file" && (fs.lstatSync(to).mode & 0o777) !== mode) setMode(to, mode & 0o777);
    return fs.rmSync(from);
  }
  // One rename over it would destroy whatever an application had saved a moment before.
  while (!moveUnlessTaken(from, to)) aside.move(path);
}

/** A file that is the same stays, so that it is not parted from those who have it open or locked. */
function isSame(from: string, to: string): boolean {
  const [wanted, present] = [fs.lstatSync(from), statusOf(to)];
  if (present?.size !== wanted.size) return false;
  if (present.isSymbolicLink()) {
    return wanted.isSymbolicLink() && fs.readlinkSync(to) === fs.readlinkSync(from);
  }
  const comparable = present.isFile() && wanted.isFile() && !headerOf(to)?.wal;
  return comparable && fs.readFileSync(to).equals(fs.readFileSync(from));
}

/** Through SQLite, so that an application can keep it open. False when it must be replaced. */
async function copyDatabase(aside: SetAside, from: string, path: string): Promise<boolean> {
  const to = join(aside.folder, path);
  const header = headerOf(to);
  if (!header || !isDatabase(from)) return false;
  const source = new Store(from);
  // Without a log, the copy's lock bars other connections. Closing this early would drop that lock.
  const descriptor = fs.openSync(to, "r");
  try {
    await replaceDatabase(source, to, () =>
      aside.keep(path, (header.wal && imageOf(to)) || fs.readFileSync(descriptor)),
    );
    return true;
  } catch (thrown) {
    // SQLite calls a database in WAL mode read-only when the page sizes differ.
    const unfit =
      isDamage(thrown) || (thrown instanceof Refusal && thrown.number === notWritable.number);
    if (!unfit) throw thrown;
    return false;
  } finally {
    source.close();
    fs.closeSync(descriptor);
  }
}

/**
 * For a database that SQLite cannot copy: its bytes and the files, in a folder. Gives the path.
 * What a killed change staged goes there too, since nothing can say whether it was committed.
 */
export function keepAsFound(place: Place): string | undefined {
  const names = fs.readdirSync(place.folder);
  const found = names.filter((name) => !notCarried.test(name) || /^p98x\.db(-wal)?$/.test(name));
  const staged = names.filter((name) => isStaging(place.folder, name));
  if (found.length + staged.length === 0) return undefined;
  const kept = keptPath(place, "as-found");
  for (const name of [...found, ...staged]) {
    const from = join(place.folder, name);
    fs.cpSync(from, join(kept, name), { recursive: true, verbatimSymlinks: true });
    if (name.startsWith("p98x.db")) flush(join(kept, name));
    if (staged.includes(name)) fs.rmSync(from, { recursive: true });
  }
  return kept;
}
