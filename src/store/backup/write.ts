import { existsSync, readFileSync, readlinkSync, renameSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { sha256 } from "../../model/digest.ts";
import { Refusal, reasonOf } from "../../model/message.ts";
import * as say from "../../model/messages/backup.ts";
import { isDatabase } from "../database-files.ts";
import { flush, setMode } from "../durable.ts";
import { codeOf, explainFault, guardFile, isDamage } from "../faults.ts";
import { databaseFile, type Place } from "../place.ts";
import { keptPath } from "../recovery/notes.ts";
import { Store, withStore } from "../store.ts";
import { withWorkFolder } from "../work-folder.ts";
import { filesTable, isBackup, itemsOf, type Item } from "./contents.ts";

/** A file is one value in SQLite, and the driver takes none much longer. */
const largestMegabytes = 500;

/**
 * Writes one snapshot of the database, and the environment's files, to `file`. It takes no write
 * lock. `file` appears whole or not at all, and not if `confirm` throws. Gives the number of files.
 */
export function writeBackup(place: Place, file: string, confirm?: () => void): number {
  const folder = dirname(resolve(file));
  if (!existsSync(folder)) throw new Refusal(say.noFolder({ folder }));
  return guardFile(file, () => {
    if (!mayReplace(place, file)) throw new Refusal(say.wouldOverwrite({ file }));
    return withWorkFolder(folder, ".backup", (scratch) => {
      const copy = join(scratch, "p98x.db");
      snapshot(databaseFile(place), copy, file);
      const count = addFiles(place, new Store(copy, { name: file }));
      confirm?.();
      // It holds every source and the list of users, whatever the modes of the originals.
      setMode(copy, 0o600);
      flush(copy);
      renameSync(copy, file);
      flush(folder);
      return count;
    });
  });
}

/** A backup in the environment's own backups folder. Gives its path. */
export function keepBackup(place: Place, label: string): string {
  const file = `${guardFile(join(place.folder, "backups"), () => keptPath(place, label))}.db`;
  writeBackup(place, file);
  return file;
}

export function isOwnDatabase(place: Place, file: string): boolean {
  const [own, other] = [databaseFile(place), file].map((path) =>
    existsSync(path) ? statSync(path) : undefined,
  );
  return own !== undefined && own.ino === other?.ino && own.dev === other.dev;
}

function mayReplace(place: Place, file: string): boolean {
  if (/p98x\.db-(wal|shm|journal)$/.test(file) || isOwnDatabase(place, file)) return false;
  const status = statSync(file, { throwIfNoEntry: false });
  return !status || (status.isFile() && (status.size === 0 || isBackup(file)));
}

/** On a connection of its own, because the caller's may be inside a transaction. */
function snapshot(database: string, copy: string, name: string): void {
  withStore(database, (store) => {
    try {
      store.database.prepare("VACUUM INTO ?").run(copy);
    } catch (thrown) {
      // Damage can only be the database's. Any other fault is in writing the copy.
      throw explainFault(thrown, name, database);
    }
  });
}

function addFiles(place: Place, backup: Store): number {
  try {
    // A database that was put back by hand from a backup still has that backup's table.
    backup.database.exec(`DROP TABLE IF EXISTS backup_files; ${filesTable}`);
    const insert = backup.database.prepare("INSERT INTO backup_files VALUES (?, ?, ?, ?, ?)");
    return backup.write(() => {
      let count = 0;
      for (const item of reading(place.folder, () => itemsOf(place.folder)) ?? []) {
        const path = join(place.folder, item.path);
        const content = reading(path, () => contentOf(path, item));
        if (!content) continue;
        insert.run(item.path, item.type, item.mode, sha256(content), content);
        if (item.type !== "folder") count++;
      }
      return count;
    });
  } finally {
    backup.close();
  }
}

function contentOf(path: string, { type }: Item): Buffer {
  if (type === "folder") return Buffer.alloc(0);
  if (type === "link") return readlinkSync(path, "buffer");
  if (statSync(path).size > largestMegabytes * 2 ** 20) {
    throw new Error(`it is over the limit of ${largestMegabytes} MB`);
  }
  return (isDatabase(path) && imageOf(path)) || readFileSync(path);
}

/** An application's database as of one moment, whoever is writing it. A damaged one has none. */
export function imageOf(file: string): Buffer | undefined {
  try {
    return withStore(file, (store) =>
      store.read(() => {
        store.get("SELECT 1 FROM sqlite_schema");
        return store.database.serialize();
      }),
    );
  } catch (thrown) {
    if (isDamage(thrown)) return undefined;
    throw thrown;
  }
}

/** Undefined for a file that someone has deleted since it was listed. */
function reading<T>(file: string, read: () => T): T | undefined {
  try {
    return read();
  } catch (thrown) {
    if (codeOf(thrown) === "ENOENT") return undefined;
    throw new Refusal(say.cannotSave({ file, reason: reasonOf(thrown) }));
  }
}
