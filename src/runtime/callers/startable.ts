// Why a command cannot run. The system says only "not found" or "denied", whatever the cause.
import { accessSync, closeSync, constants, lstatSync, openSync, readSync } from "node:fs";
import { statSync } from "node:fs";
import { basename, delimiter, resolve } from "node:path";
import type { Message } from "../../model/message.ts";
import * as say from "../../model/messages/calling.ts";
import { codeOf } from "../../store/faults.ts";

export interface Command {
  readonly command: string;
  readonly words: readonly string[];
  readonly cwd: string;
}

const shells = /^(ba|da|k|z)?sh$/;
const interpreters = /^(node|python[\d.]*|ruby|perl|php)$/;

/** What keeps a command from running, as far as its files show. It runs nothing. */
export function obstacleTo({ command, words, cwd }: Command): Message | undefined {
  if (!stat(cwd)?.isDirectory()) return say.directoryMissing({ directory: cwd });
  if (!isPermitted(cwd)) return say.directoryClosed({ directory: cwd });
  const file = find(command, cwd);
  if (!file) return say.notInPath({ command });
  return fileObstacle(file) ?? firstLineObstacle(file, cwd) ?? scriptObstacle(command, words, cwd);
}

/** As the system does, it prefers a file that can be run to an earlier one that cannot. */
function find(command: string, cwd: string): string | undefined {
  if (command.includes("/")) return resolve(cwd, command);
  const found = (process.env.PATH ?? "/usr/bin:/bin")
    .split(delimiter)
    .map((folder) => resolve(cwd, folder, command))
    .filter((file) => stat(file)?.isFile());
  return found.find(isPermitted) ?? found[0];
}

function fileObstacle(file: string): Message | undefined {
  try {
    const stats = statSync(file);
    if (!stats.isFile()) return say.notAFile({ file });
    if ((stats.mode & 0o111) === 0) return say.noExecuteBit({ file });
    return isPermitted(file) ? undefined : say.mayNotRun({ file });
  } catch (thrown) {
    if (codeOf(thrown) === "EACCES") return say.mayNotRun({ file });
    return stat(file, lstatSync) ? say.linkBroken({ file }) : say.fileMissing({ file });
  }
}

function firstLineObstacle(file: string, cwd: string): Message | undefined {
  const [line = ""] = startOf(file).split("\n");
  if (line.startsWith("\ufeff#!")) return say.markBeforeInterpreter({ file });
  if (!line.startsWith("#!")) return undefined;
  const [first = "", ...rest] = line.slice(2).trim().split(/\s+/);
  const named = basename(first) === "env" && /^[\w.]+$/.test(rest[0] ?? "") ? rest[0] : undefined;
  // After an option, the carriage return is the interpreter's to judge, and only a shell minds it.
  const reachesName = rest.length === (named ? 1 : 0);
  if (line.endsWith("\r") && (reachesName || shells.test(basename(first)))) {
    return say.windowsLineEnds({ file });
  }
  if (!stat(resolve(cwd, first))) return say.interpreterMissing({ file, interpreter: first });
  if (named && !find(named, cwd)) return say.interpreterMissing({ file, interpreter: named });
  return undefined;
}

/** For a command such as `sh job.sh`, whose script is an argument. */
function scriptObstacle(command: string, [script]: readonly string[], cwd: string) {
  const isShell = shells.test(basename(command));
  if (!script || !/^[^-{].*\.\w+$/.test(script)) return undefined;
  if (!isShell && !interpreters.test(basename(command))) return undefined;
  const file = resolve(cwd, script);
  if (!stat(file)) return say.fileMissing({ file });
  return isShell && /^[^\n]*\r\n/.test(startOf(file)) ? say.windowsLineEnds({ file }) : undefined;
}

/** Blank for a file that may be run but not read. */
function startOf(file: string): string {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, constants.O_RDONLY | constants.O_NONBLOCK);
    const bytes = Buffer.alloc(256);
    return bytes.toString("utf8", 0, readSync(descriptor, bytes));
  } catch {
    return "";
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

function stat(path: string, read = statSync) {
  try {
    return read(path);
  } catch {
    return undefined;
  }
}

function isPermitted(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
