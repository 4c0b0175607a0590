import { accessSync, constants, existsSync, statfsSync, statSync } from "node:fs";
import { dirname } from "node:path";
import { Refusal, reasonOf } from "../model/message.ts";
import * as say from "../model/messages/environment.ts";

/** The `code` of an error from SQLite or the operating system, or blank. */
export function codeOf(thrown: unknown): string {
  return thrown instanceof Error && "code" in thrown ? String(thrown.code) : "";
}

/**
 * Turns a fault of the disk or the database into a message about `file`. Others pass through.
 * When `file` is a copy, damage is that of its `original`.
 */
export function explainFault(thrown: unknown, file: string, original = file): unknown {
  const code = codeOf(thrown);
  // The loader of a missing addon gives no code, only the paths that it tried.
  const unloadable = code === "ERR_DLOPEN_FAILED" || (thrown instanceof Error && "tries" in thrown);
  if (unloadable && reasonOf(thrown).includes("better_sqlite3.node")) {
    return new Refusal(say.addonUnusable());
  }
  const dropped = code === "SQLITE_ERROR" && /^no such (table|index)/.test(reasonOf(thrown));
  if (dropped || /^SQLITE_(NOTADB|CORRUPT)/.test(code)) {
    return new Refusal(say.notDatabase({ file: original }));
  }
  // SQLite reports a full disk as another fault when it is the -shm or -wal file that cannot grow.
  const full = /^SQLITE_(IOERR|CANTOPEN)/.test(code) && roomIn(dirname(file)) < 64 * 1024;
  if (full || /^(SQLITE_FULL|ENOSPC|EDQUOT|EFBIG)/.test(code)) {
    return new Refusal(say.diskFull({ file: code === "SQLITE_FULL" ? fullestFor(file) : file }));
  }
  if (/^SQLITE_(BUSY|LOCKED)/.test(code)) return new Refusal(say.busy({ file }));
  if (/^(SQLITE_(READONLY|CANTOPEN|PERM)|EACCES|EPERM|EROFS)/.test(code)) {
    return new Refusal(say.notWritable({ file: firstUnwritable(file) }));
  }
  if (/^(SQLITE_IOERR|EIO|ENOTDIR|EISDIR|EEXIST)/.test(code)) {
    return new Refusal(say.inputOutput({ file, reason: reasonOf(thrown) }));
  }
  return thrown;
}

/** Runs `work`, and explains any fault that it meets as one of `file`. */
export function guardFile<T>(file: string, work: () => T, original = file): T {
  try {
    return work();
  } catch (thrown) {
    throw explainFault(thrown, file, original);
  }
}

/** Whether a fault says that a file is damaged, or is no database. */
export function isDamage(thrown: unknown): boolean {
  return thrown instanceof Refusal && thrown.number === say.notDatabase.number;
}

/** SQLite does not say whether it was writing the database or one of its temporary files. */
function fullestFor(file: string): string {
  const { SQLITE_TMPDIR, TMPDIR } = process.env;
  const tried = [SQLITE_TMPDIR, TMPDIR, "/var/tmp", "/usr/tmp"];
  const temporary = tried.find((folder) => folder && existsSync(folder)) ?? "/tmp";
  const device = (path: string) => statSync(path, { throwIfNoEntry: false })?.dev;
  const apart = device(temporary) !== device(dirname(file));
  const fuller = apart && roomIn(temporary) < roomIn(dirname(file));
  return fuller ? `a temporary file in ${temporary}` : file;
}

/** In bytes. A disk that does not say is not taken for full. */
function roomIn(folder: string): number {
  try {
    const { bavail, bsize, blocks } = statfsSync(folder);
    return blocks > 0 ? bavail * bsize : Infinity;
  } catch {
    return Infinity;
  }
}

function firstUnwritable(file: string): string {
  const unwritable = (path: string) => {
    try {
      accessSync(path, constants.R_OK | constants.W_OK);
      return false;
    } catch {
      return existsSync(path);
    }
  };
  return [file, `${file}-wal`, `${file}-shm`, dirname(file)].find(unwritable) ?? file;
}
