import { Table } from "../table.ts";

export type Address = {
  address: number;
  name: string;
  searchType: string;
  consolidation: string;
  language: string;
  businessUnit: string;
  taxCode: string;
};

export const addresses = new Table<Address>({
  name: "F0101",
  key: ["address"],
  others: ["name", "searchType", "consolidation", "language", "businessUnit", "taxCode"],
});
