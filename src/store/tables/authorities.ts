import type { Flag } from "../../model/field.ts";
import { Table } from "../table.ts";

export type Authority = {
  subject: string;
  program: string;
  inquire: Flag;
  add: Flag;
  change: Flag;
  delete: Flag;
  run: Flag;
};

export const authorities = new Table<Authority>({
  name: "authorities",
  key: ["subject", "program"],
  others: ["inquire", "add", "change", "delete", "run"],
});
