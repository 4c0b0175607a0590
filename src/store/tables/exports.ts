import type { DataType } from "../../model/field-type.ts";
import { Table } from "../table.ts";

export type ProgramExport = {
  program: string;
  exportType: "F" | "V";
  name: string;
  filter: string;
  io: "I" | "O" | "B" | "";
  type: DataType | "";
  length: number;
  decimals: number;
  description: string;
};

export const programExports = new Table<ProgramExport>({
  name: "F98X02",
  key: ["program", "exportType", "name", "filter"],
  others: ["io", "type", "length", "decimals", "description"],
});
