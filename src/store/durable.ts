import * as fs from "node:fs";
import { codeOf } from "./faults.ts";

/** Waits until a file's content, or a folder's list of names, is on the disk. */
export function flush(path: string): void {
  const descriptor = fs.openSync(path, "r");
  try {
    fs.fsyncSync(descriptor);
  } catch (thrown) {
    // Some file systems cannot flush a folder.
    if (codeOf(thrown) !== "EINVAL") throw thrown;
  } finally {
    fs.closeSync(descriptor);
  }
}

/** A second name for a file, or a copy where there can be none. It replaces nothing. */
export function linkOrCopy(from: string, to: string): void {
  try {
    fs.linkSync(from, to);
  } catch (thrown) {
    if (!isUnsupported(thrown)) throw thrown;
    if (fs.lstatSync(from).isSymbolicLink()) return fs.symlinkSync(fs.readlinkSync(from), to);
    const { atime, mtime } = fs.statSync(from);
    fs.copyFileSync(from, to, fs.constants.COPYFILE_EXCL);
    fs.utimesSync(to, atime, mtime);
    flush(to);
  }
}

/** Moves a file to a name that is free, and says whether it was. With hard links, that is one step. */
export function moveUnlessTaken(from: string, to: string): boolean {
  try {
    fs.linkSync(from, to);
  } catch (thrown) {
    if (fs.lstatSync(to, { throwIfNoEntry: false })) return false;
    if (!isUnsupported(thrown)) throw thrown;
    if (codeOf(thrown) === "EXDEV") linkOrCopy(from, to);
    else fs.renameSync(from, to);
  }
  fs.rmSync(from, { force: true });
  return true;
}

/** For a file of this account's own, on a file system that may have no modes. */
export function setMode(path: string, mode: number): void {
  try {
    fs.chmodSync(path, mode);
  } catch (thrown) {
    if (!isUnsupported(thrown)) throw thrown;
  }
}

/** What FAT, exFAT and shared folders say of links and modes, and any two disks of a link between. */
function isUnsupported(thrown: unknown): boolean {
  return /^(EPERM|ENOTSUP|EOPNOTSUPP|ENOSYS|EMLINK|EXDEV)$/.test(codeOf(thrown));
}
