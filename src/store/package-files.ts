import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { Refusal } from "../model/message.ts";
import { packageAbsent } from "../model/messages/environment.ts";
import { requireFrom } from "./require-from.ts";

/** This code's file: in src/, in dist/, or a host's bundle, which has no URL if it is CommonJS. */
const here = import.meta.url ? fileURLToPath(import.meta.url) : __filename;

function isOurs(manifest: string): boolean {
  try {
    return (JSON.parse(readFileSync(manifest, "utf8")) as { name?: string }).name === "p98x";
  } catch {
    return false;
  }
}

/** The package that this code is in or, from a bundle, the one that is installed near it. */
function findRoot(): string | undefined {
  for (let folder = dirname(here); dirname(folder) !== folder; folder = dirname(folder)) {
    if (isOurs(join(folder, "package.json"))) return folder;
  }
  try {
    return dirname(requireFrom(here).resolve("p98x/package.json"));
  } catch {
    return undefined;
  }
}

const root = findRoot();

/** The path of a file that ships with p98x. */
export function packageFile(...parts: string[]): string {
  if (!root) throw new Refusal(packageAbsent({ folder: dirname(here) }));
  return join(root, ...parts);
}

/** Blank in a bundle that has no package near it. */
export function packageVersion(): string {
  if (!root) return "";
  return (JSON.parse(readFileSync(packageFile("package.json"), "utf8")) as { version: string })
    .version;
}

/** Loads one of p98x's dependencies, or a module of Node's, from where it is installed. */
export const requirePackage = requireFrom(root ? join(root, "package.json") : here);
