import type { MappingEnds, MappingValue } from "../../model/mapping.ts";
import { exportedItems } from "./exported-items.ts";
import { entryParameters } from "./parameters.ts";
import type { Store } from "../store.ts";
import { Table } from "../table.ts";

export type MappingKey = {
  program: string;
  calls: string;
  version: string;
};

export const mappings = new Table<MappingKey>({
  name: "mappings",
  key: ["program", "calls", "version"],
  others: [],
});

export const mappingValues = new Table<MappingKey & MappingValue>({
  name: "F98X11",
  key: ["program", "calls", "version", "parameter"],
  others: ["io", "valueType", "value"],
});

/** What `mappingProblems` checks a mapping against. */
export function mappingEnds(store: Store, program: string, calls: string): MappingEnds {
  return {
    program,
    calls,
    parameters: entryParameters.where(store, { program: calls }),
    variable: (name) => exportedItems.find(store, { program, itemType: "V", name }),
  };
}
