// A backup is a copy of the database with one more table, which holds the environment's files.
import { existsSync, lstatSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { headerOf, isDatabaseLog } from "../database-files.ts";
import { codeOf } from "../faults.ts";
import { isWorkFolderName, workLock } from "../work-folder.ts";

export const filesTable = `CREATE TABLE backup_files (
  path TEXT PRIMARY KEY, -- from the environment's folder, with / between names
  type TEXT NOT NULL CHECK (type IN ('folder', 'file', 'link')),
  mode INTEGER NOT NULL,
  sha256 TEXT NOT NULL,
  content BLOB NOT NULL -- for a link, where it points
) STRICT`;

export interface Item {
  readonly path: string;
  readonly type: "folder" | "file" | "link";
  readonly mode: number;
}

/**
 * The database, locks, kept backups and work folders. The database must never be opened as a plain
 * file here: closing it would release every lock that this process holds on it.
 */
export const notCarried =
  /^(p98x\.db(-wal|-shm|-journal|-bell|\.lock)?|p98x\.locks|backups|\.(new|backup|restore|staging)-\w{6})$/;

/** What a backup carries beside the database, each folder before its contents. */
export function itemsOf(root: string, folder = ""): Item[] {
  return namesIn(join(root, folder))
    .sort()
    .flatMap((name): Item[] => {
      const path = folder ? `${folder}/${name}` : name;
      const file = join(root, path);
      if (notCarried.test(path)) return [];
      if (isWorkFolderName(name) && existsSync(join(file, workLock))) return [];
      const status = lstatSync(file, { throwIfNoEntry: false });
      const mode = (status?.mode ?? 0) & 0o777;
      if (status?.isDirectory()) return [{ path, type: "folder", mode }, ...itemsOf(root, path)];
      if (status?.isSymbolicLink()) return [{ path, type: "link", mode }];
      const carried = status?.isFile() && !isBackup(file) && !isDatabaseLog(file);
      return carried ? [{ path, type: "file", mode }] : [];
    });
}

/** A folder may be deleted while it is being listed. */
function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch (thrown) {
    if (codeOf(thrown) === "ENOENT") return [];
    throw thrown;
  }
}

/** A live database is in WAL mode, and a backup is not. */
export function isBackup(file: string): boolean {
  const header = headerOf(file);
  return header?.ours === true && !header.wal;
}
