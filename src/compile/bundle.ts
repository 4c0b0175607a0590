import { existsSync, realpathSync } from "node:fs";
import { basename, parse as parsePath } from "node:path";
import type { SourceNote } from "../model/outline.ts";
import type { Environment } from "../store/environment.ts";
import { readUserBytes } from "../store/user-file.ts";

export interface Bundle {
  /** The object. It names no path, so the same source gives the same bytes anywhere. */
  readonly code: string;
  /** The member's folder, with links followed. */
  readonly folder: string;
  readonly copies: string[];
  /** The member's own files, by their path from the folder. Copy members are not among them. */
  readonly sources: Map<string, Buffer>;
  /** The files of the packages that the object holds, likewise. */
  readonly packaged: Map<string, Buffer>;
  readonly warnings: SourceNote[];
}

/** Bundles a TypeScript member. Without an environment, any copy member is taken to exist. */
export async function bundleMember(
  member: string,
  environment?: Environment,
  { preferInstalled = false } = {},
): Promise<Bundle> {
  readUserBytes(member);
  const file = realpathSync(member);
  leaveDeletedFolder(file);
  const { buildObject } = await import("./build-object.ts");
  return buildObject(file, basename(member), environment, preferInstalled);
}

/** esbuild and the process that examines an object both start in the working folder. */
function leaveDeletedFolder(file: string): void {
  try {
    if (existsSync(process.cwd())) return;
  } catch {
    // Node cannot name a folder that was already gone when it first asked.
  }
  process.chdir(parsePath(file).root);
}
