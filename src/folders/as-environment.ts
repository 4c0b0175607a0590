import { resolve } from "node:path";
import { Edits } from "../records/edits.ts";
import type { Environment } from "../store/environment.ts";
import { migrate } from "../store/migrations.ts";
import { Store } from "../store/store.ts";
import { events } from "../store/tables/events.ts";
import type { Contents } from "./contents.ts";
import { kindOf } from "./layout.ts";

/** A database in memory that holds only what is shipped. */
export function shippedStore(): Store {
  const store = new Store(":memory:", { create: true });
  migrate(store);
  return store;
}

/**
 * The folder as an environment for the compiler to read, with the events and libraries that the
 * target will have. So members are compiled before the target is locked, or changed at all.
 */
export function asEnvironment(target: Environment, contents: Contents): Environment {
  const store = shippedStore();
  for (const kind of ["setting", "library", "event"].map(kindOf)) {
    const present = kind
      .keys(target.store)
      .map((key) => kind.read(target.store, key))
      .filter((record) => record !== undefined);
    const given = contents.ofKind(kind).flatMap(({ values }) => {
      const edits = new Edits(store);
      const record = edits.parse(kind, values);
      return edits.errors.length === 0 ? [record] : [];
    });
    for (const record of [...present, ...given]) {
      // Two events cannot share a copy member. If the folder leaves that so, saving it is refused.
      if (kind.name === "event") events.delete(store, { member: record.member as string });
      kind.write(store, { ...record, path: "" }, kind.read(store, record));
    }
  }
  return { ...target, folder: resolve(contents.folder), store };
}
