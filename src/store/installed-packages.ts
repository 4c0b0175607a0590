import { existsSync, readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { InstalledPackage, ObjectOrigin } from "../model/object-format.ts";

/** The package that an import names. Undefined for a path, a URL and a `#` import. */
export function packageNamed(specifier: string): string | undefined {
  return /^(?:@[^/]+\/)?[^./#@:][^/:]*(?=\/|$)/.exec(specifier)?.[0];
}

/** Looks in each node_modules from `folder` up, as Node does. Gives the folder that has it. */
export function findPackage(name: string, folder: string) {
  for (let above = folder; ; above = dirname(above)) {
    const root = join(above, "node_modules", name);
    if (existsSync(root)) return { folder: above, version: versionIn(root) };
    if (above === dirname(above)) return undefined;
  }
}

/** Where an object finds a package: from the file that imports it, or else in its other places. */
export function findForObject(
  { name, from }: Omit<InstalledPackage, "version">,
  { folder, elsewhere }: ObjectOrigin,
) {
  return [resolve(folder, from), ...elsewhere].map((each) => findPackage(name, each)).find(Boolean);
}

function versionIn(root: string): string {
  try {
    const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8")) as object;
    return "version" in manifest ? String(manifest.version) : "";
  } catch {
    return "";
  }
}
