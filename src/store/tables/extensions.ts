import { Table } from "../table.ts";

export type ExtensionMaster = {
  program: string;
  extension: string;
  description: string;
};

export const extensions = new Table<ExtensionMaster>({
  name: "F98X03",
  key: ["program", "extension"],
  others: ["description"],
});

export type ExtensionLogic = {
  program: string;
  extension: string;
  sequence: number;
  calls: string;
  version: string;
};

export const extensionLogic = new Table<ExtensionLogic>({
  name: "F98X13",
  key: ["program", "extension"],
  others: ["sequence", "calls", "version"],
});
