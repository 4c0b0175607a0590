import type { Flag } from "../../model/field.ts";
import { Table } from "../table.ts";

export type Currency = {
  currency: string;
  description: string;
  unit: string;
  threshold: string;
  base: Flag;
};

export const currencies = new Table<Currency>({
  name: "currencies",
  key: ["currency"],
  others: ["description", "unit", "threshold", "base"],
});
