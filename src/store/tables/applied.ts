import { Table } from "../table.ts";

export const appliedFolders = new Table<{ name: string; change: number; packages: string }>({
  name: "applied_folders",
  key: ["name"],
  others: ["change", "packages"],
});

export type AppliedRecord = { kind: string; key: string; name: string; digest: string };

export const appliedRecords = new Table<AppliedRecord>({
  name: "applied_records",
  key: ["kind", "key", "name"],
  others: ["digest"],
});
