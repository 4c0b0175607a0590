// A change puts its files in place just before its commit. What they replace waits in a staging
// folder, as N.old, so that a change which fails, or whose process dies, can be taken back.
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { sha256 } from "../../model/digest.ts";
import type { Message } from "../../model/message.ts";
import * as say from "../../model/messages/recovery.ts";
import { flush, linkOrCopy } from "../durable.ts";
import { codeOf } from "../faults.ts";
import type { Store } from "../store.ts";
import { namesIn } from "../work-folder.ts";
import { keptPath, leaveNote } from "./notes.ts";

export const stagingPrefix = ".staging-";
export const manifestName = "manifest.json";

export interface Manifest {
  readonly change: number;
  readonly files: readonly StagedEntry[];
  /** The folders that the change makes, each before those inside it. */
  readonly folders?: readonly string[];
}

interface StagedEntry {
  readonly path: string;
  readonly existed: boolean;
  /** The hash of what the change writes, or blank for a delete. The first release gave none. */
  readonly digest?: string;
}

/** Not a person's folder that happens to have such a name. */
export function isStaging(folder: string, name: string): boolean {
  const staged = (each: string) => /^(\d+\.(old|new)|draft|manifest\.json)$/.test(each);
  return /^\.staging-\w{6}$/.test(name) && namesIn(join(folder, name)).every(staged);
}

/** Keeps the files of a change that was committed, and else takes them back. Needs the write lock. */
export function settleStaging(store: Store, folder: string, aside: string): Message[] {
  const change = readManifest(aside)?.change;
  if (!change || !store.get("SELECT 1 FROM changes WHERE change = ?", change)) {
    return takeBack(folder, aside);
  }
  discard(aside);
  return [];
}

/** It can be killed and run again. A file that has been edited since the change wrote it stays. */
export function takeBack(folder: string, aside: string): Message[] {
  const { files = [], folders = [] } = readManifest(aside) ?? {};
  const warnings: Message[] = [];
  const touched = new Set<string>();
  let [count, keptIn] = [0, ""];
  files.forEach((entry, index) => {
    const { path, existed } = entry;
    const [target, old] = [join(folder, path), join(aside, `${index}.old`)];
    if (fs.existsSync(join(aside, `${index}.new`))) return;
    if (existed ? !isThere(old) : !isThere(target)) return;
    if (isAsWritten(target, entry, aside)) {
      fs.mkdirSync(dirname(target), { recursive: true });
      if (existed) fs.renameSync(old, target);
      else fs.rmSync(target);
      touched.add(dirname(target));
      count++;
    } else if (!existed || digestOf(target) !== digestOf(old)) {
      warnings.push(say.editKept({ path }));
      if (!existed) return;
      const kept = join((keptIn ||= keptPath({ folder }, "before-change")), path);
      fs.mkdirSync(dirname(kept), { recursive: true });
      linkOrCopy(old, kept);
      touched.add(dirname(kept));
      warnings.push(say.earlierKept({ path, kept }));
    }
  });
  touched.forEach(flush);
  for (const made of folders.map((path) => join(folder, path)).reverse()) {
    if (fs.existsSync(made) && fs.readdirSync(made).length === 0) fs.rmdirSync(made);
  }
  leaveNote(folder, warnings);
  discard(aside);
  return [...(count > 0 ? [say.takenBack({ files: count })] : []), ...warnings];
}

export function discard(aside: string): void {
  fs.rmSync(join(aside, manifestName), { force: true });
  fs.rmSync(aside, { recursive: true, force: true });
}

function isAsWritten(target: string, { digest }: StagedEntry, aside: string): boolean {
  if (digest !== undefined) return digestOf(target) === digest;
  const modified = (file: string) => fs.lstatSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return modified(target) <= modified(join(aside, manifestName));
}

const isThere = (path: string) => fs.lstatSync(path, { throwIfNoEntry: false }) !== undefined;

/** Blank for nothing at all. A link counts as where it points. */
function digestOf(path: string): string {
  const status = fs.lstatSync(path, { throwIfNoEntry: false });
  if (status?.isSymbolicLink()) return `link to ${fs.readlinkSync(path)}`;
  if (status?.isFile()) return sha256(fs.readFileSync(path));
  return status ? "no file" : "";
}

/** Without a manifest, nothing has been moved. One that cannot be read is a fault. */
function readManifest(aside: string): Manifest | undefined {
  try {
    return JSON.parse(fs.readFileSync(join(aside, manifestName), "utf8")) as Manifest;
  } catch (thrown) {
    if (codeOf(thrown) === "ENOENT") return undefined;
    throw thrown;
  }
}
