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
