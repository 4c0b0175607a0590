import { existsSync, linkSync, mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/environment.ts";
import { codeOf, explainFault } from "./faults.ts";
import { checkFormat, currentFormat, migrate } from "./migrations.ts";
import { databaseFile, type Place } from "./place.ts";
import { Store } from "./store.ts";

export interface Environment extends Place {
  readonly store: Store;
  /** The clock. A scripted demo fixes it. */
  readonly now: () => Date;
}

export interface OpenOptions {
  readonly now?: () => Date;
  /** How long to wait for another process's lock, in milliseconds. */
  readonly wait?: number;
}

const folders = ["source/CUSTOM/JDESRC", "objects", "menus", "plugins"];

export function openEnvironment(place: Place, options: OpenOptions = {}): Environment {
  const file = databaseFile(place);
  if (!existsSync(file)) throw new Refusal(say.missing({ folder: place.folder }));
  const store = new Store(file, { wait: options.wait });
  try {
    const format = checkFormat(store);
    configure(store);
    if (format < currentFormat) migrate(store);
  } catch (thrown) {
    store.close();
    throw thrown;
  }
  return { ...place, store, now: options.now ?? (() => new Date()) };
}

/**
 * Creates the environment unless it exists, and says whether it did. The database is built and
 * seeded aside and then linked into place, so nobody ever opens half of one.
 */
export function createEnvironment(place: Place, seed: (store: Store) => void): boolean {
  const file = databaseFile(place);
  if (existsSync(file)) return false;
  let scratch: string | undefined;
  try {
    for (const folder of folders) mkdirSync(join(place.folder, folder), { recursive: true });
    scratch = mkdtempSync(join(place.folder, ".new-"));
    const store = new Store(join(scratch, "p98x.db"), { create: true });
    try {
      store.database.pragma("journal_mode = WAL");
      configure(store);
      migrate(store);
      store.write(() => seed(store));
      store.database.pragma("wal_checkpoint(TRUNCATE)");
    } finally {
      store.close();
    }
    linkSync(store.file, file);
    return true;
  } catch (thrown) {
    if (codeOf(thrown) === "EEXIST" && existsSync(file)) return false;
    throw explainFault(thrown, file);
  } finally {
    if (scratch) rmSync(scratch, { recursive: true, force: true });
  }
}

function configure(store: Store): void {
  store.guard(() => store.database.exec("PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON"));
}
