import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Environment } from "../store/environment.ts";
import { libraries, libraryFolder } from "../store/tables/libraries.ts";

/** A folder's path in a bundle, and where it is here. */
export type Root = readonly [path: string, folder: string];

/** Wherever a library is kept here, it is source/LIBRARY in a bundle. */
export function libraryRoots(environment: Environment): Root[] {
  return libraries
    .select(environment.store)
    .map((each) => [`source/${each.library}`, libraryFolder(environment, each)]);
}

/** The paths of all that the environment itself keeps in source/, menus/ and plugins/. */
export function ownFiles(environment: Environment): string[] {
  const { folder } = environment;
  const inside = libraryRoots(environment).filter(([path, place]) => place === join(folder, path));
  const roots = [...inside.map(([path]) => path), "menus", "plugins"];
  return roots.flatMap((root) => filesUnder(folder, root));
}

/** Hidden files stay, and so do a library's packages: its objects hold what they use of them. */
export function filesUnder(folder: string, path: string, above: readonly string[] = []): string[] {
  const place = join(folder, path);
  if (!existsSync(place)) return [];
  if (!statSync(place).isDirectory()) return [path];
  const real = realpathSync(place);
  if (above.includes(real)) return [];
  const stays = path.startsWith("source/") ? /^\.|^node_modules$/ : /^\./;
  return readdirSync(place)
    .filter((name) => !stays.test(name))
    .flatMap((name) => filesUnder(folder, `${path}/${name}`, [...above, real]));
}
