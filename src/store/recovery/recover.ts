// Makes whole, or absent, whatever a killed process left half done in an environment's folder.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { Refusal, reasonOf, type Message } from "../../model/message.ts";
import { busy } from "../../model/messages/environment.ts";
import * as say from "../../model/messages/recovery.ts";
import { guardFile } from "../faults.ts";
import { packageFile } from "../package-files.ts";
import type { Store } from "../store.ts";
import { clearLeftovers, namesIn, restorePlan, WorkFolder } from "../work-folder.ts";
import { isStaging, settleStaging } from "./staged.ts";

export interface Recoverable {
  readonly folder: string;
  readonly store: Store;
  /** Is told what was recovered. */
  readonly report?: (message: Message) => void;
}

/** What the child process that finishes a restore says. */
export type Finishing = { messages: Message[] } | { reason: string };

/**
 * Call it before reading an environment's files. It waits for a live import or restore that is
 * among its files, and says whether it met any. With nothing to do, it only lists the folder.
 */
export function recover(environment: Recoverable): boolean {
  const { folder, store, report } = environment;
  const names = namesIn(folder);
  clearLeftovers(folder, names);
  if (!names.some((name) => isStaging(folder, name) || isPlanned(folder, name))) return false;
  for (const message of store.write(() => recoverLocked(store, folder))) report?.(message);
  return true;
}

/** For a caller that holds the write lock, on this connection or another. It writes no table. */
export function recoverLocked(store: Store, folder: string): Message[] {
  return namesIn(folder).flatMap((name) => {
    const path = join(folder, name);
    if (isPlanned(folder, name)) return finishRestore(store, folder, path);
    if (!isStaging(folder, name)) return [];
    return guardFile(path, () => settleStaging(store, folder, path));
  });
}

export function isPlanned(folder: string, name: string): boolean {
  return name.startsWith(".restore-") && existsSync(join(folder, name, restorePlan));
}

/** In a process of its own: it opens applications' databases as files, which here would drop locks. */
function finishRestore(store: Store, folder: string, path: string): Message[] {
  const wait = store.get<{ timeout: number }>("PRAGMA busy_timeout")?.timeout;
  const adopted = WorkFolder.adopt(path, wait);
  adopted?.release();
  if (!existsSync(join(path, restorePlan))) return [];
  if (!adopted) throw new Refusal(busy({ file: folder }));
  let finishing: Finishing;
  try {
    const { execFileSync } = process.getBuiltinModule("node:child_process");
    const child = packageFile("dist", "finish-restore.child.js");
    const options = { encoding: "utf8", stdio: "pipe", maxBuffer: Infinity } as const;
    finishing = JSON.parse(execFileSync(process.execPath, [child, path], options)) as Finishing;
  } catch (thrown) {
    finishing = { reason: reasonOf(thrown) };
  }
  if ("messages" in finishing) return finishing.messages;
  throw new Refusal(say.restoreUnfinished({ folder, reason: finishing.reason }));
}
