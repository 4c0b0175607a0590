// Locks between processes. They are SQLite's, so one ends with a process that is killed.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { Refusal } from "../model/message.ts";
import { busy } from "../model/messages/environment.ts";
import { guardFile } from "./faults.ts";
import { Store } from "./store.ts";

export interface Lock {
  close(): void;
}

/** Takes the write lock of a database, or of a file that stays empty. Undefined if another has it. */
export function tryLock(file: string, wait = 0): Lock | undefined {
  const store = new Store(file, { create: true, wait });
  try {
    // A journal on the disk would be one more thing for a killed process to leave.
    if (file.endsWith(".lock")) store.get("PRAGMA journal_mode = MEMORY");
    store.run("BEGIN IMMEDIATE");
    return store;
  } catch (thrown) {
    store.close();
    if (thrown instanceof Refusal && thrown.number === busy.number) return undefined;
    throw thrown;
  }
}

/** As `tryLock`, but it refuses when the wait is over. */
export function takeLock(file: string, wait = 30_000): Lock {
  const lock = tryLock(file, wait);
  if (!lock) throw new Refusal(busy({ file }));
  return lock;
}

/** The file of an environment's lock of that name. */
export function lockFile(folder: string, name: string): string {
  const locks = join(folder, "p98x.locks");
  guardFile(locks, () => mkdirSync(locks, { recursive: true }));
  return join(locks, `${encodeURIComponent(name)}.lock`);
}
