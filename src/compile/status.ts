import { existsSync, realpathSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { sha256 } from "../model/digest.ts";
import { Refusal } from "../model/message.ts";
import type { Environment } from "../store/environment.ts";
import type { Store } from "../store/store.ts";
import {
  compiles,
  declarationOf,
  type Compile,
  type StoredDeclaration,
} from "../store/tables/compiles.ts";
import { programExports } from "../store/tables/exports.ts";
import type { Program } from "../store/tables/programs.ts";
import { readUserBytes } from "../store/user-file.ts";
import { memberFile } from "./member-source.ts";

/** An object is named by its content. */
export function objectName(code: string | Buffer): string {
  return `${sha256(code).slice(0, 32)}.cjs`;
}

/** Identifies source files by content alone, so a copy elsewhere has the same hash. */
export function hashSources(contents: Iterable<Buffer>): string {
  const hashes = [...contents].map((bytes) => sha256(bytes));
  return sha256(hashes.sort().join());
}

/** Nothing when there are none, so that the key stays out of the stored declaration. */
export function hashPackaged(files: ReadonlyMap<string, Buffer>): StoredDeclaration["packaged"] {
  const hashes = [...files].map(([path, bytes]) => [path, sha256(bytes).slice(0, 16)] as const);
  return hashes.length > 0 ? Object.fromEntries(hashes.sort()) : undefined;
}

/** The object holds its packages, so one that is not installed here has not changed. */
function packagesChanged(member: string, { packaged = {} }: StoredDeclaration): boolean {
  return Object.entries(packaged).some(([path, hash]) => {
    const file = join(dirname(member), path);
    const bytes = existsSync(file) && unlessRefused(() => readUserBytes(file));
    return bytes && !sha256(bytes).startsWith(hash);
  });
}

/** Whether the member at this real path, or what it imports, is other than what was compiled. */
export function sourcesChanged(compile: Compile, member: string): boolean {
  const declaration = declarationOf(compile);
  const files = new Set([basename(member), ...(declaration.sources ?? [])]);
  const hash = unlessRefused(() =>
    hashSources([...files].map((path) => readUserBytes(join(dirname(member), path)))),
  );
  return hash !== compile.sourceHash || packagesChanged(member, declaration);
}

export function hashExports(store: Store, program: string): string {
  return sha256(JSON.stringify(programExports.where(store, { program })));
}

/** How a program stands against its last successful compile. */
export interface CompileStatus {
  readonly compiled: boolean;
  /** The last attempt failed. An earlier object may still be in use. */
  readonly failed: boolean;
  readonly sourceMissing: boolean;
  /** The member, or a file that it imports. */
  readonly sourceChanged: boolean;
  readonly exportsChanged: boolean;
  readonly objectMissing: boolean;
}

/** It reads files, and runs nothing. */
export function compileStatus(environment: Environment, program: Program): CompileStatus {
  const { store, folder } = environment;
  const row = compiles.find(store, program);
  const last = row?.sourceHash ? row : undefined;
  const file = unlessRefused(() => realpathSync(memberFile(environment, program)));
  return {
    compiled: last !== undefined,
    failed: row?.result === "failed",
    sourceMissing: file === undefined && program.language !== "",
    sourceChanged: Boolean(last && file && sourcesChanged(last, file)),
    exportsChanged: Boolean(last && hashExports(store, program.program) !== last.exportsHash),
    objectMissing: Boolean(last?.object && !existsSync(join(folder, "objects", last.object))),
  };
}

function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof Refusal) return undefined;
    throw thrown;
  }
}
