import { isUtf8 } from "node:buffer";
import { existsSync, lstatSync, realpathSync, statSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { choiceField, flagField, textField, type Field, type Flag } from "../../model/field.ts";
import { limits } from "../../model/limits.ts";
import * as say from "../../model/messages/transfer.ts";
import type { Store } from "../../store/store.ts";
import { compiles } from "../../store/tables/compiles.ts";
import { readUserBytes } from "../../store/user-file.ts";
import type { Edits } from "../edits.ts";
import { usedBy, type RecordKind } from "../kind.ts";
import { stagedFiles } from "../transaction.ts";

/** A file of the environment. The journal holds its content, so a revert can bring it back. */
export type FileRecord = {
  path: string;
  encoding: "TEXT" | "BASE64";
  executable: Flag;
  content: string;
};

/** Whether a path, from the environment's folder, is one that a change may write. */
export function isCarriedPath(path: string): boolean {
  const [root = "", ...parts] = path.split("/");
  const sound = (part: string) =>
    !/^\.{0,2}$|^\.git$|[\\\p{Cc}\p{Cs}]/iu.test(part) && Buffer.byteLength(part) <= 255;
  const rooted = /^(source|objects|menus|plugins)$/.test(root) && parts.length > 0;
  return rooted && path.length <= 1024 && parts.every(sound);
}

/** Text is UTF-8 with one kind of line end and no controls, so that it can be shown line by line. */
export function fileRecord(path: string, bytes: Buffer, executable: boolean): FileRecord {
  const text = isUtf8(bytes) ? bytes.toString() : "\0";
  const unshowable = text.includes("\r") ? /[^\P{Cc}\t\r\n]|\r(?!\n)|(?<!\r)\n/u : /[^\P{Cc}\t\n]/u;
  const binary = unshowable.test(text);
  return {
    path,
    encoding: binary ? "BASE64" : "TEXT",
    executable: executable ? "Y" : "N",
    content: binary ? bytes.toString("base64") : text,
  };
}

/** The file at `file`, as the record for `path`. */
export function readFileRecord(path: string, file: string): FileRecord | undefined {
  const status = existsSync(file) ? statSync(file) : undefined;
  if (!status?.isFile()) return undefined;
  return fileRecord(path, readUserBytes(file, limits.importBytes), (status.mode & 0o100) !== 0);
}

export function bytesOf({ encoding, content }: FileRecord): Buffer {
  return Buffer.from(content, encoding === "TEXT" ? "utf8" : "base64");
}

const folderOf = (store: Store) => dirname(store.file);

const path: Field<string> = {
  ...textField("Path", "Where the file is, from the environment's folder.", { width: 1024 }),
  parse: (text) => (isCarriedPath(text) ? text : say.badPath({ path: text })),
};

export const fileKind: RecordKind<FileRecord> = {
  name: "file",
  title: "File",
  table: "files",
  key: ["path"],
  program: "P9801",
  administrator: true,
  fields: {
    path,
    encoding: choiceField(
      "Encoding",
      "How the content is written down.",
      { TEXT: "As it is", BASE64: "In base64" },
      "TEXT",
    ),
    executable: flagField("Executable", "Y lets the file be started as a command."),
    content: { ...textField("Content", "What the file holds."), parse: (text) => text },
  },
  read(store, { path = "" }) {
    if (!isCarriedPath(path)) return undefined;
    const staged = stagedFiles(store);
    if (!staged?.has(path)) return readFileRecord(path, join(folderOf(store), path));
    const file = staged.get(path);
    return file && fileRecord(path, file.bytes, file.executable);
  },
  // Files are found from the programs that need them, and no screen pages through them.
  keys: () => [],
  write(store, record) {
    const executable = record.executable === "Y";
    stagedFiles(store)?.set(record.path, { bytes: bytesOf(record), executable });
  },
  erase: (store, { path }) => void stagedFiles(store)?.set(path, undefined),
  check(record, edits) {
    if (edits.errors.length > 0) return;
    const bytes = bytesOf(record);
    if (record.encoding === "BASE64" && bytes.toString("base64") !== record.content) {
      edits.mark(say.badBase64(record), "content");
    }
    Object.assign(record, fileRecord(record.path, bytes, record.executable === "Y"));
    checkPlace(record, edits);
  },
  checkRemoval: checkPlace,
  uses: (store, { path }, limit) =>
    path.startsWith("objects/")
      ? usedBy("compile", compiles.key, compiles.where(store, { object: path.slice(8) }, limit))
      : [],
};

/** Each step of the path must stay in the environment, and be a folder until the last. */
function checkPlace({ path }: FileRecord, edits: Edits): void {
  const root = realpathSync(folderOf(edits.store));
  const parts = path.split("/");
  for (let depth = 1; depth <= parts.length; depth++) {
    const other = parts.slice(0, depth).join("/");
    const [step, last] = [join(root, other), depth === parts.length];
    const blocked = () => edits.mark(say.pathBlocked({ path, other }), "path");
    if (!last && stagedFiles(edits.store)?.get(other)) return blocked();
    const status = edits.store.guard(() => lstatSync(step, { throwIfNoEntry: false }));
    if (!status) continue;
    if (status.isSymbolicLink()) {
      const inside = existsSync(step) && realpathSync(step).startsWith(root + sep);
      if (!inside) return edits.mark(say.pathLeaves({ path }), "path");
    }
    if (last ? !statSync(step).isFile() : !statSync(step).isDirectory()) return blocked();
  }
}
