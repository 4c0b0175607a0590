import { join, resolve } from "node:path";
import type { Place } from "../place.ts";
import { Table } from "../table.ts";

export type Library = {
  library: string;
  description: string;
  path: string;
};

export const libraries = new Table<Library>({
  name: "libraries",
  key: ["library"],
  others: ["description", "path"],
});

/** The folder that holds a library's source files. A relative path starts at the environment. */
export function libraryFolder(place: Place, { library, path }: Library): string {
  return resolve(place.folder, path || join("source", library));
}
