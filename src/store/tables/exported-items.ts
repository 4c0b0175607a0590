import type { Store } from "../store.ts";
import { Table } from "../table.ts";

export type ExportedItem = {
  program: string;
  itemType: "E" | "V";
  name: string;
  io: "I" | "O" | "B" | "";
  type: string;
  length: number;
  decimals: number;
  description: string;
  updated: string;
};

export const exportedItems = new Table<ExportedItem>({
  name: "F98X12",
  key: ["program", "itemType", "name"],
  others: ["io", "type", "length", "decimals", "description", "updated"],
});

export function exportsEvent(store: Store, program: string, event: string): boolean {
  return exportedItems.find(store, { program, itemType: "E", name: event }) !== undefined;
}
