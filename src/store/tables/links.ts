import type { Flag } from "../../model/field.ts";
import { Table } from "../table.ts";

export type LinkRow = {
  browse: string;
  option: string;
  description: string;
  keyLine: string;
  primary: Flag;
  url: string;
  execute: string;
  index: number;
};

export const links = new Table<LinkRow>({
  name: "F98X06",
  key: ["browse", "option"],
  others: ["description", "keyLine", "primary", "url", "execute", "index"],
});

export type LinkField = {
  browse: string;
  option: string;
  sequence: number;
  field: string;
  value: string;
};

export const linkFields = new Table<LinkField>({
  name: "F98X07",
  key: ["browse", "option", "sequence"],
  others: ["field", "value"],
});
