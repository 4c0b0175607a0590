import type { Flag } from "../../model/field.ts";
import { Table } from "../table.ts";

export type UserRow = {
  user: string;
  description: string;
  address: number;
  company: string;
  country: string;
  language: string;
  administrator: Flag;
  enabled: Flag;
};

export const users = new Table<UserRow>({
  name: "F0092",
  key: ["user"],
  others: ["description", "address", "company", "country", "language", "administrator", "enabled"],
  nullable: { address: 0 },
});
