import { createReadStream, createWriteStream, existsSync, mkdirSync, mkdtempSync } from "node:fs";
import { readFileSync, readdirSync, rmSync, rmdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { Refusal, reasonOf } from "../../model/message.ts";
import * as say from "../../model/messages/backup.ts";
import { headerOf } from "../database-files.ts";
import { explainFault, guardFile, isDamage } from "../faults.ts";
import { databaseFile, makeHome, type Place } from "../place.ts";
import { Store, withStore } from "../store.ts";
import { changes, nextChangeNumber, type Change } from "../tables/journal.ts";
import { readRevision } from "../tables/revision.ts";
import { replaceDatabase } from "./replace-database.ts";
import { addObjects, dropStaging, keepAsFound, replaceFiles } from "./replace-files.ts";
import { unpack } from "./unpack.ts";
import { keepBackup } from "./write.ts";

export interface Restore {
  /** The backup's path. With `bytes`, only what messages call it. */
  readonly file: string;
  readonly bytes?: Readable;
  /** False when the database that is there is missing, damaged or of a later format. */
  readonly readable: boolean;
  /** The line that it leaves in the history. */
  readonly change: Omit<Change, "change">;
}

/**
 * Checks a backup, keeps what is there, and replaces it. Gives the path of what was kept. The
 * calling process must have no connection open to the environment; other processes may.
 */
export async function restoreBackup(place: Place, restore: Restore): Promise<string | undefined> {
  const scratch = guardFile(databaseFile(place), () => {
    makeHome(place);
    mkdirSync(place.folder, { recursive: true });
    return mkdtempSync(join(place.folder, ".restore-"));
  });
  let copy: Store | undefined;
  try {
    const [path, unpacked] = [join(scratch, "p98x.db"), join(scratch, "files")];
    await takeCopy(restore, path);
    copy = new Store(path, { name: restore.file });
    const items = unpack(copy, unpacked);
    changes.insert(copy, { ...restore.change, change: nextChangeNumber(copy) });
    copy.run("PRAGMA journal_mode = WAL");
    const prepare = () => {
      dropStaging(place);
      addObjects(place, unpacked, items ?? []);
    };
    const began = Date.now();
    const kept =
      (restore.readable && (await overSound(place, copy, prepare))) ||
      (await overDamaged(place, copy, prepare));
    try {
      if (items) await replaceFiles(place, unpacked, items, began);
    } catch (thrown) {
      const incomplete = say.filesIncomplete({ reason: reasonOf(thrown) });
      throw new Refusal(incomplete, kept ? [say.kept({ path: kept })] : []);
    }
    return kept;
  } catch (thrown) {
    throw explainFault(thrown, databaseFile(place));
  } finally {
    copy?.close();
    rmSync(scratch, { recursive: true, force: true });
    if (readdirSync(place.folder).length === 0) rmdirSync(place.folder);
  }
}

/** All the work is done on a copy, so the backup is never changed and may be on read-only media. */
async function takeCopy({ file, bytes }: Restore, path: string): Promise<void> {
  await pipeline(bytes ?? createReadStream(file), createWriteStream(path));
  // A plain copy of a database may have its latest changes in the log beside it.
  if (!bytes && existsSync(`${file}-wal`))
    writeFileSync(`${path}-wal`, readFileSync(`${file}-wal`));
  if (!headerOf(path)?.ours) throw new Refusal(say.notBackup({ file }));
}

/** The backup is kept under the lock, so it has every change that anyone was told was saved. */
async function overSound(place: Place, copy: Store, prepare: () => void) {
  let kept: string | undefined;
  const replaced = await unlessDamaged(() =>
    replaceDatabase(copy, databaseFile(place), () => {
      kept = keepBackup(place, "before-restore");
      passRevision(copy, withStore(databaseFile(place), readRevision));
      prepare();
    }),
  );
  return replaced ? kept : undefined;
}

async function overDamaged(place: Place, copy: Store, prepare: () => void) {
  const file = databaseFile(place);
  const kept = keepAsFound(place);
  passRevision(copy, 0);
  const replace = () => replaceDatabase(copy, file, prepare);
  if (await unlessDamaged(replace)) return kept;
  // SQLite cannot write to a file whose header it cannot read. The file gets a sound one in place,
  // and is not swapped, so that connections which are still open follow the restore.
  copy.database.unsafeMode().pragma(`schema_version = ${Date.now() % 2 ** 30}`);
  writeFileSync(file, copy.database.serialize(), { flag: "r+", flush: true });
  await replace();
  return kept;
}

async function unlessDamaged(work: () => Promise<void>): Promise<boolean> {
  try {
    await work();
    return true;
  } catch (thrown) {
    if (isDamage(thrown)) return false;
    throw thrown;
  }
}

/** Gives a revision that no running host has seen. The clock covers one that cannot be read. */
function passRevision(copy: Store, current: number): void {
  copy.run("UPDATE revision SET number = max(number, ?, ?) + 1", current, Date.now());
}
