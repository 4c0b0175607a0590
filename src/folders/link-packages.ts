import { lstatSync, readlinkSync, realpathSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import * as say from "../model/messages/folders.ts";
import type { Environment } from "../store/environment.ts";
import { guardFile } from "../store/faults.ts";
import { findPackage } from "../store/installed-packages.ts";
import { packageFaultsOf } from "../store/object-files.ts";
import { appliedFolders } from "../store/tables/applied.ts";
import { compiles, declarationOf } from "../store/tables/compiles.ts";
import type { Contents } from "./contents.ts";

/**
 * Members that were copied into the environment still need the packages that were installed beside
 * the folder, to run and to be compiled again. A node_modules that the site made is left alone.
 */
export function linkPackages(environment: Environment, contents: Contents): void {
  const { store } = environment;
  const members = contents.programs.flatMap(({ entry }) => {
    const compile = compiles.find(store, { program: String(entry.values.program).toUpperCase() });
    return compile?.object ? [{ compile, line: entry.line }] : [];
  });
  const above = members
    .flatMap(({ compile }) => Object.keys(declarationOf(compile).packages ?? {}))
    .map((name) => findPackage(name, realpathSync(contents.folder))?.folder)
    .find(Boolean);
  if (above && link(environment, contents.name, join(above, "node_modules"))) {
    contents.findings.add(0, say.packagesLinked({ folder: join(above, "node_modules") }));
  }
  for (const { compile, line } of members) {
    for (const fault of packageFaultsOf(environment, compile)) {
      contents.findings.add(line, { ...fault, severity: "warning" });
    }
  }
}

function link({ store, folder }: Environment, name: string, packages: string): boolean {
  const [path, aside] = [
    join(folder, "node_modules"),
    join(folder, `.node_modules-${process.pid}`),
  ];
  return store.write(() =>
    guardFile(path, () => {
      const applied = appliedFolders.find(store, { name });
      const status = lstatSync(path, { throwIfNoEntry: false });
      const ours = !status || (status.isSymbolicLink() && readlinkSync(path) === applied?.packages);
      if (!applied || !ours || (status && applied.packages === packages)) return false;
      rmSync(aside, { force: true });
      symlinkSync(packages, aside);
      renameSync(aside, path);
      appliedFolders.update(store, applied, { ...applied, packages });
      return true;
    }),
  );
}
