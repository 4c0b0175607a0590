import type { Flag } from "../../model/field.ts";
import { Table } from "../table.ts";

export type LinkRow = {
  browse: string;
  action: string;
  description: string;
  keyLine: string;
  primary: Flag;
  url: string;
  execute: string;
  index: number;
};

export const links = new Table<LinkRow>({
  name: "F98X06",
  key: ["browse", "action"],
  others: ["description", "keyLine", "primary", "url", "execute", "index"],
});

export type LinkField = {
  browse: string;
  action: string;
  sequence: number;
  field: string;
  value: string;
};

export const linkFields = new Table<LinkField>({
  name: "F98X07",
  key: ["browse", "action", "sequence"],
  others: ["field", "value"],
});
