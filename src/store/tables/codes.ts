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
