import { setTimeout } from "node:timers/promises";
import { Refusal } from "../../model/message.ts";
import { busy } from "../../model/messages/environment.ts";
import { ringBell } from "../bell.ts";
import { explainFault } from "../faults.ts";
import type { Store } from "../store.ts";

const patience = 30_000;

/**
 * Copies `source` over a database that others may have open, in one transaction, through SQLite's
 * backup API. `whileLocked` runs first, when nobody else can write; it may still change `source`.
 */
export async function replaceDatabase(source: Store, file: string, whileLocked?: () => void) {
  const deadline = performance.now() + patience;
  let locked = false;
  // The first step copies nothing, and takes the write lock. The second copies all.
  const progress = () => {
    if (!locked) whileLocked?.();
    locked = true;
    return 2 ** 31 - 1;
  };
  // better-sqlite3 reports a first step that met another writer as a finished copy of no pages.
  for (;;) {
    await source.database.backup(file, { progress }).catch((thrown: unknown) => {
      throw explainFault(thrown, file);
    });
    if (locked) return ringBell(file);
    if (performance.now() > deadline) throw new Refusal(busy({ file }));
    await setTimeout(1);
  }
}
