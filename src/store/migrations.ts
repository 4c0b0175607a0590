import { readFileSync, readdirSync } from "node:fs";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/environment.ts";
import { packageFile } from "./package-files.ts";
import type { Store } from "./store.ts";

/** "P98X", in the file's header, so that another program's database is never mistaken for ours. */
export const applicationId = 0x50393858;

/** A database's format is the number of migrations that it has had, of those in db/. */
export const currentFormat = 18;

/** Read only to migrate, so a bundled host opens a current database with no file of the package. */
export function migrationFiles(): string[] {
  return readdirSync(packageFile("db"))
    .filter((name) => /^\d+-.*\.sql$/.test(name))
    .sort();
}

function pragma(store: Store, name: string): number {
  return store.get<Record<string, number>>(`PRAGMA ${name}`)?.[name] ?? 0;
}

/** The format of a p98x database that this release can read. Refuses anything else, untouched. */
export function checkFormat(store: Store): number {
  const file = store.original;
  if (pragma(store, "application_id") !== applicationId) {
    throw new Refusal(say.notDatabase({ file }));
  }
  const format = pragma(store, "user_version");
  if (format > currentFormat) {
    throw new Refusal(say.newerFormat({ file, format, known: currentFormat }));
  }
  return format;
}

/** Applies the migrations that the database lacks, in one transaction. */
export function migrate(store: Store, format = currentFormat): void {
  store.write(() => {
    const had = pragma(store, "user_version");
    if (had >= format) return;
    store.guard(() => {
      for (const name of migrationFiles().slice(had, format)) {
        store.database.exec(readFileSync(packageFile("db", name), "utf8"));
      }
      store.database.exec(
        `PRAGMA application_id = ${applicationId}; PRAGMA user_version = ${format}`,
      );
    });
  });
}
