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
  /** Other files and folders that those name, and so may read as they run. They travel with the member. */
  readonly beside: string[];
  /** The files of the packages that the object holds, likewise. */
  readonly packaged: Map<string, Buffer>;
  /** The version of each package that the member's own files import, bundled or not. */
  readonly packages: Record<string, string>;
  readonly warnings: SourceNote[];
}

export interface BundleOptions {
  /** Bundle only the packages that could not run otherwise. */
  readonly preferInstalled?: boolean;
  /** Folders to look for packages from, after the member's own. */
  readonly elsewhere?: readonly string[];
  /** An event whose copy member does not exist yet gets the one that P98X00 would create. */
  readonly makesCopies?: boolean;
}

/** Bundles a TypeScript member. Without an environment, any copy member is taken to exist. */
export async function bundleMember(
  member: string,
  environment?: Environment,
  options: BundleOptions = {},
): Promise<Bundle> {
  readUserBytes(member);
  const file = realpathSync(member);
  leaveDeletedFolder(file);
  const { buildObject } = await import("./build-object.ts");
  return buildObject(file, basename(member), environment, options);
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
