import * as fs from "node:fs";
import { isAbsolute, join, relative, sep } from "node:path";
import { Refusal, reasonOf } from "../model/message.ts";
import { cannotCopy } from "../model/messages/tapes.ts";
import { notCarried } from "./backup/contents.ts";
import { isDatabase, isDatabaseLog } from "./database-files.ts";
import { openEnvironment } from "./environment.ts";
import { explainFault } from "./faults.ts";
import { checkFormat } from "./migrations.ts";
import { databaseFile, type Place } from "./place.ts";
import { recover } from "./recovery/recover.ts";
import { Store, withStore } from "./store.ts";
import { libraries, libraryFolder } from "./tables/libraries.ts";

/**
 * Copies an environment, which others may be using, into another home under the same name. Nothing
 * that p98x does in the copy reaches the original, or a library that it points at.
 * No database of the environment may be open in this process: reading its header drops its locks.
 */
export async function copyEnvironment(place: Place, home: string): Promise<Place> {
  const copy = { home, name: place.name, folder: join(home, place.name) };
  // Opening it gives the usual message for an environment that is not there.
  if (!fs.existsSync(databaseFile(place))) openEnvironment(place).store.close();
  withStore(databaseFile(place), (store) => {
    checkFormat(store);
    recover({ ...place, store });
  });
  try {
    fs.mkdirSync(copy.folder);
    // The database goes first, so that every object that it names is there to be copied.
    await copyDatabase(databaseFile(place), databaseFile(copy));
    for (const path of filesUnder(place.folder, copy.folder, notCarried)) {
      const [from, to] = [join(place.folder, path), join(copy.folder, path)];
      if (isDatabase(from)) await copyDatabase(from, to);
      else if (!isDatabaseLog(from)) fs.copyFileSync(from, to, fs.constants.COPYFILE_FICLONE);
    }
    bringLibrariesIn(place, copy);
  } catch (thrown) {
    throw thrown instanceof Refusal
      ? thrown
      : new Refusal(cannotCopy({ reason: reasonOf(thrown) }));
  }
  return copy;
}

/**
 * A library elsewhere gets folders of its own, with a link for each file. p98x only ever adds files
 * to a library, and a member that is a link still finds what it imports.
 */
function bringLibrariesIn(place: Place, copy: Place): void {
  const { store } = openEnvironment(copy);
  try {
    for (const library of libraries.select(store).filter(({ path }) => path)) {
      const folder = libraryFolder(place, library);
      let path = relative(place.folder, folder) || ".";
      if (path.split(sep)[0] === ".." || isAbsolute(path)) {
        path = join("elsewhere", library.library);
        const shadow = join(copy.folder, path);
        for (const file of fs.existsSync(folder) ? filesUnder(folder, shadow) : []) {
          fs.symlinkSync(join(folder, file), join(shadow, file));
        }
      }
      store.run("UPDATE libraries SET path = ? WHERE library = ?", path, library.library);
    }
  } finally {
    store.close();
  }
}

/** The files under a folder, through any links. It makes their folders under `target` as it goes. */
function* filesUnder(
  folder: string,
  target: string,
  skipped = /^$/,
  above: readonly string[] = [],
): Generator<string> {
  const real = fs.realpathSync(folder);
  if (above.includes(real)) return;
  fs.mkdirSync(target, { recursive: true });
  for (const name of fs.readdirSync(folder)) {
    const [from, to] = [join(folder, name), join(target, name)];
    if (skipped.test(name) || name === ".git" || !fs.existsSync(from)) continue;
    const status = fs.statSync(from);
    if (name === "node_modules") fs.symlinkSync(from, to);
    else if (status.isFile()) yield name;
    else if (status.isDirectory() && !target.startsWith(fs.realpathSync(from) + sep)) {
      for (const path of filesUnder(from, to, undefined, [...above, real])) yield join(name, path);
    }
  }
}

/** All the pages in one step, so that it is one snapshot and a busy writer cannot restart it. */
async function copyDatabase(from: string, to: string): Promise<void> {
  const store = new Store(from);
  try {
    await store.database.backup(to, { progress: () => 2 ** 31 - 1 });
  } catch (thrown) {
    throw explainFault(thrown, to, from);
  } finally {
    store.close();
  }
}
