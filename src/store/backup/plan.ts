// A restore commits when it replaces the database. It writes down first what is left to do after
// that, so that another process can do it if this one is killed.
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Message } from "../../model/message.ts";
import * as say from "../../model/messages/recovery.ts";
import { flush } from "../durable.ts";
import { leaveNote } from "../recovery/notes.ts";
import { isPlanned } from "../recovery/recover.ts";
import { withStore } from "../store.ts";
import { namesIn, restorePlan, WorkFolder } from "../work-folder.ts";
import type { Item } from "./contents.ts";
import { replaceFiles } from "./replace-files.ts";
import { SetAside } from "./set-aside.ts";

export interface Plan {
  /** The backup, as messages call it. */
  readonly file: string;
  /** The restore's line in the history, which the database has once it is replaced. */
  readonly change: number;
  readonly at: string;
  readonly began: number;
  readonly items: readonly Item[];
}

export const unpackedIn = (work: string) => join(work, "files");

export function writePlan(work: string, plan: Plan): void {
  const folders = plan.items.filter(({ type }) => type === "folder").map(({ path }) => path);
  for (const path of ["", ...folders]) flush(join(unpackedIn(work), path));
  writeFileSync(join(work, "draft"), JSON.stringify(plan), { flush: true });
  renameSync(join(work, "draft"), join(work, restorePlan));
  [work, dirname(work)].forEach(flush);
}

/** Replaces the files, and gives what there is to tell. It can be killed and run again. */
export async function carryOut(work: string, plan: Plan, first: Message[] = []) {
  const folder = dirname(work);
  const aside = new SetAside(folder, plan.at);
  await replaceFiles(aside, unpackedIn(work), plan.items, plan.began);
  const messages = [...first, ...aside.describe(plan.began)];
  leaveNote(folder, messages);
  return messages;
}

/** A restore that has committed takes the place of any that could not be finished. */
export function dropEarlierPlans(folder: string): void {
  for (const name of namesIn(folder)) {
    if (isPlanned(folder, name)) WorkFolder.adopt(join(folder, name))?.remove();
  }
}

export async function resumeRestore(path: string): Promise<Message[]> {
  const work = WorkFolder.adopt(path, 30_000);
  if (!work || !existsSync(join(path, restorePlan))) return [];
  const plan = JSON.parse(readFileSync(join(path, restorePlan), "utf8")) as Plan;
  const committed = withStore(join(dirname(path), "p98x.db"), (store) =>
    store.get("SELECT 1 FROM changes WHERE change = ? AND at = ?", plan.change, plan.at),
  );
  const messages = committed ? await carryOut(path, plan, [say.restoreFinished(plan)]) : [];
  work.remove();
  return messages;
}
