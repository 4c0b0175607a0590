import { itemsOf, type Declared } from "../../model/declaration.ts";
import type { SourceNote } from "../../model/outline.ts";
import type { Store } from "../store.ts";
import { Table } from "../table.ts";

export type Compile = {
  program: string;
  sourceHash: string;
  exportsHash: string;
  object: string;
  owns: string;
  declaration: string;
  result: "ok" | "failed";
  listing: string;
  attempted: string;
  user: string;
};

export const compiles = new Table<Compile>({
  name: "F98X10",
  key: ["program"],
  others: [
    "sourceHash",
    "exportsHash",
    "object",
    "owns",
    "declaration",
    "result",
    "listing",
    "attempted",
    "user",
  ],
});

/** The keys and options that the base program keeps for itself, such as F03 and S01. */
export function ownedByBase(store: Store, program: string): string[] {
  return compiles.find(store, { program })?.owns.match(/\S+/g) ?? [];
}

/** What F98X10's declaration column holds. */
export interface StoredDeclaration {
  /** An RPG member has none. */
  declared?: Declared;
  /** The files that were compiled, relative to the member's folder. */
  sources?: string[];
  /** The files and folders that those may read as they run, likewise. */
  beside?: string[];
  /** The hash of each file of a package that the object holds, by the same kind of path. */
  packaged?: Record<string, string>;
  /** The version of each package that the member imports. */
  packages?: Record<string, string>;
}

export function declarationOf(compile: Compile | undefined): StoredDeclaration {
  return JSON.parse(compile?.declaration || "{}") as StoredDeclaration;
}

/** Whether a screen has that field to type in. Blank means any, and so does a screen not yet compiled. */
export function canBeLeft(store: Store, program: string, field: string): boolean {
  const { declared } = declarationOf(compiles.find(store, { program }));
  // The first release did not note which fields are typed in.
  const names = declared && (declared.typedIn ?? itemsOf(declared).map(({ name }) => name));
  return !field || !names || names.some((name) => name.toUpperCase() === field);
}

/** The messages of the last attempt, whether or not it succeeded. */
export function listingOf(compile: Compile): SourceNote[] {
  return JSON.parse(compile.listing) as SourceNote[];
}
