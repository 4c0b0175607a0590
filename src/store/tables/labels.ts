import { Table } from "../table.ts";

export type Label = {
  label: string;
  language: string;
  text: string;
};

export const labels = new Table<Label>({
  name: "labels",
  key: ["label", "language"],
  others: ["text"],
});
