import type { Store } from "../store.ts";
import { Table } from "../table.ts";

export type Event = {
  event: string;
  description: string;
  member: string;
  sourceFile: string;
  library: string;
  fieldName: string;
};

export const events = new Table<Event>({
  name: "F98X00",
  key: ["event"],
  others: ["description", "member", "sourceFile", "library", "fieldName"],
});

export function countByGroup(store: Store): { group: string; count: number }[] {
  return store.all(
    `SELECT substr(event, 1, 4) AS "group", count(*) AS count FROM F98X00 GROUP BY 1`,
  );
}
