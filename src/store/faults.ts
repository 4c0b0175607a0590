import { accessSync, constants, existsSync } from "node:fs";
import { dirname } from "node:path";
import { Refusal, reasonOf } from "../model/message.ts";
import * as say from "../model/messages/environment.ts";

/** The `code` of an error from SQLite or the operating system, or blank. */
export function codeOf(thrown: unknown): string {
  return thrown instanceof Error && "code" in thrown ? String(thrown.code) : "";
}

/** Turns a fault of the disk or the database into a message about `file`. Others pass through. */
export function explainFault(thrown: unknown, file: string): unknown {
  const code = codeOf(thrown);
  if (/^SQLITE_(NOTADB|CORRUPT)/.test(code)) return new Refusal(say.notDatabase({ file }));
  if (/^(SQLITE_FULL|ENOSPC|EDQUOT|EFBIG)/.test(code)) return new Refusal(say.diskFull({ file }));
  if (/^SQLITE_(BUSY|LOCKED)/.test(code)) return new Refusal(say.busy({ file }));
  if (/^(SQLITE_(READONLY|CANTOPEN|PERM)|EACCES|EPERM|EROFS)/.test(code)) {
    return new Refusal(say.notWritable({ file: firstUnwritable(file) }));
  }
  if (/^(SQLITE_IOERR|EIO|ENOTDIR|EISDIR|EEXIST)/.test(code)) {
    return new Refusal(say.inputOutput({ file, reason: reasonOf(thrown) }));
  }
  return thrown;
}

function firstUnwritable(file: string): string {
  const unwritable = (path: string) => {
    try {
      accessSync(path, constants.W_OK);
      return false;
    } catch {
      return existsSync(path);
    }
  };
  return [file, `${file}-wal`, `${file}-shm`, dirname(file)].find(unwritable) ?? file;
}
