import { existsSync, mkdirSync, rmSync, statSync } from "node:fs";
import { join } from "node:path";
import { Refusal, type Message } from "../model/message.ts";
import * as say from "../model/messages/environment.ts";
import { keepBackup } from "./backup/write.ts";
import { flush, moveUnlessTaken } from "./durable.ts";
import { guardFile } from "./faults.ts";
import { takeLock } from "./lock.ts";
import { checkFormat, currentFormat, migrate } from "./migrations.ts";
import { databaseFile, makeHome, type Place } from "./place.ts";
import { recover } from "./recovery/recover.ts";
import { Store } from "./store.ts";
import { withWorkFolder } from "./work-folder.ts";

export interface Environment extends Place {
  readonly store: Store;
  /** The clock. A scripted demo fixes it. */
  readonly now: () => Date;
  /** Is told what is recovered from a killed process, at the opening or later. */
  report?: (message: Message) => void;
}

export interface OpenOptions {
  readonly now?: () => Date;
  /** How long to wait for another process's lock, in milliseconds. */
  readonly wait?: number;
  readonly report?: Environment["report"];
  /** Recover nothing. Only a restore, which replaces it all, may open an environment so. */
  readonly asFound?: boolean;
}

const folders = ["source/CUSTOM/JDESRC", "objects", "menus", "plugins"];

export function openEnvironment(place: Place, options: OpenOptions = {}): Environment {
  const file = databaseFile(place);
  if (!isPresent(file)) throw new Refusal(say.missing({ folder: place.folder }));
  const store = new Store(file, { wait: options.wait });
  try {
    const format = checkFormat(store);
    configure(store);
    if (!options.asFound) recover({ folder: place.folder, store, report: options.report });
    if (format < currentFormat) upgrade(place, store);
    // A later release may migrate the database while this one has it open.
    store.beforeWrite = () => checkFormat(store);
  } catch (thrown) {
    store.close();
    throw thrown;
  }
  return { ...place, store, report: options.report, now: options.now ?? (() => new Date()) };
}

/**
 * Creates the environment unless it exists, and says whether it did. The database is built and
 * seeded aside and then moved into place, so nobody ever opens half of one.
 */
export function createEnvironment(place: Place, seed: (store: Store) => void): boolean {
  const file = databaseFile(place);
  // In this order: the log of a database that another process has just created is no stray.
  const logged = existsSync(`${file}-wal`);
  if (isPresent(file)) return false;
  if (logged) throw new Refusal(say.strayLog({ file }));
  return guardFile(file, () => {
    makeHome(place);
    for (const folder of folders) mkdirSync(join(place.folder, folder), { recursive: true });
    return withWorkFolder(place.folder, ".new", (scratch) => {
      const store = new Store(join(scratch, "p98x.db"), { create: true, name: file });
      try {
        configure(store);
        migrate(store);
        store.write(() => seed(store));
        return placeDatabase(store, place);
      } finally {
        store.close();
      }
    });
  });
}

/** Closes a database that was built aside, and makes it the environment's unless that has one. */
export function placeDatabase(built: Store, place: Place): boolean {
  built.run("PRAGMA wal_checkpoint(TRUNCATE)");
  built.close();
  // Without hard links, seeing that the name is free and taking it are two steps.
  const file = databaseFile(place);
  const lock = takeLock(`${file}.lock`);
  try {
    const placed = moveUnlessTaken(built.database.name, file);
    rmSync(`${file}.lock`, { force: true });
    flush(place.folder);
    return placed;
  } finally {
    lock.close();
  }
}

/** A folder that this account cannot look into is a fault, not an absence. */
function isPresent(file: string): boolean {
  return guardFile(file, () => statSync(file, { throwIfNoEntry: false }) !== undefined);
}

/** WAL is set each time, because a backup that was copied into place by hand lacks it. */
function configure(store: Store): void {
  const settings = "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON";
  store.guard(() => store.database.exec(settings));
}

/** Under the write lock, so that one process does it and the backup misses no change. */
function upgrade(place: Place, store: Store): void {
  store.write(() => {
    const format = checkFormat(store);
    if (format === currentFormat) return;
    keepBackup(place, `format-${format}`);
    migrate(store);
  });
}
