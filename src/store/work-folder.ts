// Folders for work in progress. Each is locked by its process, so what a killed one left can be told
// from what a live one is using.
import { existsSync, lstatSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { tryLock, type Lock } from "./lock.ts";

export const workLock = "p98x.lock";

/** A restore that has written this may have to be finished, so its folder is no mere leftover. */
export const restorePlan = "p98x-restore.json";

const prefixes = [
  ".new",
  ".backup",
  ".restore",
  ".object",
  ".p98x-export",
  "p98x-scratch",
] as const;

const noLock: Lock = { close() {} };

/** An export writes many files into one folder, which need not be listed for each. */
let lastCleared: string | undefined;

export class WorkFolder {
  private constructor(
    readonly path: string,
    private readonly lock: Lock,
  ) {}

  /** Makes one in `parent`, and clears the leftovers that are there. */
  static create(parent: string, prefix: (typeof prefixes)[number]): WorkFolder {
    if (parent !== lastCleared) clearLeftovers((lastCleared = parent));
    for (let attempt = 1; ; attempt++) {
      const path = mkdtempSync(join(parent, `${prefix}-`));
      try {
        // Until it is locked, another process may take it for a leftover.
        const made = WorkFolder.adopt(path);
        if (made) return made;
      } catch {
        // A shared folder may have no locks. Any other fault shows when the work is written.
      }
      if (attempt >= 3 && existsSync(path)) return new WorkFolder(path, noLock);
      new WorkFolder(path, noLock).remove();
    }
  }

  /** Takes over a folder, unless it has gone or its process still has it after `wait` milliseconds. */
  static adopt(path: string, wait = 0): WorkFolder | undefined {
    const file = join(path, workLock);
    let lock: Lock | undefined;
    try {
      lock = tryLock(file, wait);
    } catch (thrown) {
      if (existsSync(path)) throw thrown;
    }
    if (lock && existsSync(file)) return new WorkFolder(path, lock);
    lock?.close();
    return undefined;
  }

  /** Leaves it for another process to adopt. */
  release(): void {
    this.lock.close();
  }

  /** The plan goes first and the lock last, so that a kill in between leaves a plain leftover. */
  remove(): void {
    try {
      const others = namesIn(this.path).filter((name) => name !== workLock);
      for (const name of [restorePlan, ...others, ""]) {
        rmSync(join(this.path, name), { recursive: true, force: true });
      }
    } finally {
      this.release();
    }
  }
}

/** Runs `work` with a folder of its own in `parent`. */
export function withWorkFolder<T>(
  parent: string,
  prefix: (typeof prefixes)[number],
  work: (path: string) => T,
): T {
  const folder = WorkFolder.create(parent, prefix);
  try {
    return work(folder.path);
  } finally {
    folder.remove();
  }
}

export function isWorkFolderName(name: string): boolean {
  return /-\w{6}$/.test(name) && prefixes.some((prefix) => prefix === name.slice(0, -7));
}

/** Removes the work folders of this account's killed processes. */
export function clearLeftovers(parent: string, names = namesIn(parent)): void {
  for (const name of names.filter(isWorkFolderName)) {
    const path = join(parent, name);
    try {
      const folder = isOurs(path) ? WorkFolder.adopt(path) : undefined;
      if (existsSync(join(path, restorePlan))) folder?.release();
      else folder?.remove();
    } catch {
      // A leftover only takes room, so one that cannot be removed stops nothing.
    }
  }
}

/** A person's own folder may have such a name, as .backup-config has. */
function isOurs(path: string): boolean {
  const status = lstatSync(path);
  if (!status.isDirectory() || status.uid !== (process.getuid?.() ?? status.uid)) return false;
  const names = readdirSync(path);
  if (names.includes(workLock) || names.length === 0) return true;
  // The first release took no lock.
  return names.includes("p98x.db") && names.every((name) => /^(p98x\.db.*|files)$/.test(name));
}

/** Nothing for a folder that is absent or cannot be listed: whatever uses it next says why. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
