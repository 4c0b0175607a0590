// Telling SQLite's files from others. Closing a file releases every lock that this process holds
// on it, so none of these may be used on a database that the process has open.
import { closeSync, constants, openSync, readSync } from "node:fs";
import { applicationId } from "./migrations.ts";

export const logEndings = ["-wal", "-shm", "-journal"];

/** Undefined unless the file is a SQLite database. */
export function headerOf(file: string): { ours: boolean; wal: boolean } | undefined {
  const header = Buffer.alloc(72);
  let descriptor: number | undefined;
  try {
    // Opening a named pipe would otherwise wait for its writer.
    descriptor = openSync(file, constants.O_RDONLY | constants.O_NONBLOCK);
    readSync(descriptor, header, 0, header.length, 0);
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  if (header.toString("latin1", 0, 16) !== "SQLite format 3\0") return undefined;
  return { ours: header.readUInt32BE(68) === applicationId, wal: header[18] === 2 };
}

export function isDatabase(file: string): boolean {
  return headerOf(file) !== undefined;
}

/** A log is never copied as a file: reading its database through SQLite takes in what it holds. */
export function isDatabaseLog(file: string): boolean {
  const ending = logEndings.find((each) => file.endsWith(each));
  return ending !== undefined && isDatabase(file.slice(0, -ending.length));
}
