import { createReadStream, createWriteStream, existsSync, mkdirSync } from "node:fs";
import { readFileSync, readdirSync, rmdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { Refusal, reasonOf, type Message } from "../../model/message.ts";
import * as say from "../../model/messages/backup.ts";
import { busy } from "../../model/messages/environment.ts";
import { unreadable } from "../../model/messages/files.ts";
import { restoreUnfinished } from "../../model/messages/recovery.ts";
import { headerOf } from "../database-files.ts";
import { setMode } from "../durable.ts";
import { placeDatabase } from "../environment.ts";
import { explainFault, guardFile, isDamage } from "../faults.ts";
import { databaseFile, makeHome, type Place } from "../place.ts";
import { recoverLocked } from "../recovery/recover.ts";
import { Store, withStore } from "../store.ts";
import { changes, nextChangeNumber, type Change } from "../tables/journal.ts";
import { readRevision } from "../tables/revision.ts";
import { WorkFolder } from "../work-folder.ts";
import { carrySubmitted } from "./carry-submitted.ts";
import { carryOut, dropEarlierPlans, unpackedIn, writePlan, type Plan } from "./plan.ts";
import { replaceDatabase } from "./replace-database.ts";
import { addObjects, keepAsFound } from "./replace-files.ts";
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
 * Checks a backup, keeps what is there, and replaces it. Gives what there is to tell. The calling
 * process must have no connection open to the environment; other processes may.
 */
export async function restoreBackup(place: Place, restore: Restore): Promise<Message[]> {
  const began = Date.now();
  const work = guardFile(databaseFile(place), () => {
    makeHome(place);
    mkdirSync(place.folder, { recursive: true });
    return WorkFolder.create(place.folder, ".restore");
  });
  const told: Message[] = [];
  let plan: Plan | undefined;
  try {
    plan = await commit(place, restore, { work: work.path, began, told });
  } catch (thrown) {
    work.remove();
    if (readdirSync(place.folder).length === 0) rmdirSync(place.folder);
    throw explainFault(thrown, databaseFile(place));
  }
  try {
    dropEarlierPlans(place.folder);
    if (plan) told.push(...(await carryOut(work.path, plan)));
  } catch (thrown) {
    work.release();
    throw new Refusal(say.filesIncomplete({ reason: reasonOf(thrown) }), told);
  }
  work.remove();
  return told;
}

/** Replaces the database. Gives the plan for the files, unless the backup says nothing of any. */
async function commit(
  place: Place,
  restore: Restore,
  { work, began, told }: { work: string; began: number; told: Message[] },
): Promise<Plan | undefined> {
  const [file, path] = [databaseFile(place), join(work, "p98x.db")];
  // Any account that works in the environment may have to finish the restore.
  setMode(work, statSync(place.folder).mode);
  await takeCopy(restore, path);
  const copy = new Store(path, { name: file, original: restore.file });
  try {
    const items = unpack(copy, unpackedIn(work));
    const line = { ...restore.change, change: nextChangeNumber(copy) };
    changes.insert(copy, line);
    copy.run("PRAGMA journal_mode = WAL");
    const plan = items && { file: restore.file, change: line.change, at: line.at, began, items };
    const prepare = () => {
      if (plan) writePlan(work, plan);
      addObjects(place, unpackedIn(work), items ?? []);
    };
    let kept = restore.readable ? await overSound(place, copy, prepare, told) : undefined;
    if (!kept) {
      kept = keepAsFound(place);
      passRevision(copy, 0);
      if (existsSync(file) || existsSync(`${file}-wal`)) await overDamaged(file, copy, prepare);
      else {
        if (plan) writePlan(work, plan);
        if (!placeDatabase(copy, place)) throw new Refusal(busy({ file }));
      }
    }
    if (kept) told.push(say.kept({ path: kept }));
    return plan;
  } finally {
    copy.close();
  }
}

/** All the work is done on a copy, so the backup is never changed and may be on read-only media. */
async function takeCopy({ file, bytes }: Restore, path: string): Promise<void> {
  await pipeline(bytes ?? createReadStream(file), createWriteStream(path)).catch(
    (thrown: NodeJS.ErrnoException) => {
      if (thrown.syscall !== "read") throw thrown;
      throw new Refusal(unreadable({ file, reason: reasonOf(thrown) }));
    },
  );
  // A plain copy of a database may have its latest changes in the log beside it.
  if (!bytes && existsSync(`${file}-wal`))
    writeFileSync(`${path}-wal`, readFileSync(`${file}-wal`));
  if (!headerOf(path)?.ours) throw new Refusal(say.notBackup({ file }));
}

/** The backup is kept under the lock, so it has every change that anyone was told was saved. */
async function overSound(place: Place, copy: Store, prepare: () => void, told: Message[]) {
  const file = databaseFile(place);
  let kept: string | undefined;
  const replaced = await unlessDamaged(() =>
    replaceDatabase(copy, file, () => {
      try {
        told.push(...withStore(file, (store) => recoverLocked(store, place.folder)));
      } catch (thrown) {
        // This restore takes the place of one that cannot be finished.
        if (!(thrown instanceof Refusal && thrown.number === restoreUnfinished.number))
          throw thrown;
      }
      kept = keepBackup(place, "before-restore");
      passRevision(copy, withStore(file, readRevision));
      withStore(file, (live) => carrySubmitted(live, copy));
      prepare();
    }),
  );
  return replaced ? kept : undefined;
}

async function overDamaged(file: string, copy: Store, prepare: () => void): Promise<void> {
  const replace = () => replaceDatabase(copy, file, prepare);
  if (await unlessDamaged(replace)) return;
  prepare();
  // SQLite cannot write to a file whose header it cannot read. The file gets a sound one in place,
  // and is not swapped, so that connections which are still open follow the restore.
  copy.database.unsafeMode().pragma(`schema_version = ${Date.now() % 2 ** 30}`);
  writeFileSync(file, copy.database.serialize(), { flag: "r+", flush: true });
  await replace();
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
