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
