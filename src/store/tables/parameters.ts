import type { Flag } from "../../model/field.ts";
import type { DataType } from "../../model/field-type.ts";
import { Table } from "../table.ts";

export type EntryParameter = {
  program: string;
  sequence: number;
  name: string;
  description: string;
  type: DataType | "";
  length: number;
  decimals: number;
  adjust: "L" | "R";
  optional: Flag;
  valueRequired: Flag;
  built: string;
};

export const entryParameters = new Table<EntryParameter>({
  name: "F98016",
  key: ["program", "sequence"],
  others: [
    "name",
    "description",
    "type",
    "length",
    "decimals",
    "adjust",
    "optional",
    "valueRequired",
    "built",
  ],
});
