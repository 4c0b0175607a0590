import type { Store } from "../store.ts";
import { Table } from "../table.ts";

export type Code = {
  list: string;
  code: string;
  description: string;
};

export const codes = new Table<Code>({
  name: "F0005",
  key: ["list", "code"],
  others: ["description"],
});

export function countByList(store: Store): { list: string; count: number }[] {
  return store.all("SELECT list, count(*) AS count FROM F0005 GROUP BY list");
}
