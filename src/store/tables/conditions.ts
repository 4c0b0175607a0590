import { Table } from "../table.ts";

export type ConditionHeader = {
  condition: string;
  description: string;
};

export const conditions = new Table<ConditionHeader>({
  name: "F98X04",
  key: ["condition"],
  others: ["description"],
});

export type StoredConditionLine = {
  condition: string;
  sequence: number;
  operation: string;
  expression: string;
};

export const conditionLines = new Table<StoredConditionLine>({
  name: "F98X05",
  key: ["condition", "sequence"],
  others: ["operation", "expression"],
});
