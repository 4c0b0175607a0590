import type { Flag } from "../../model/field.ts";
import { Table } from "../table.ts";

export type EventExtensionRow = {
  program: string;
  event: string;
  extension: string;
  data: string;
  condition: string;
  sequence: number;
  enabled: Flag;
  text: string;
  onError: "S" | "C";
  trace: Flag;
  submit: Flag;
  calls: string;
};

export const eventExtensions = new Table<EventExtensionRow>({
  name: "F98X01",
  key: ["program", "event", "extension", "data"],
  others: ["condition", "sequence", "enabled", "text", "onError", "trace", "calls", "submit"],
  nullable: { condition: "" },
});

/** The order of the workbench, and of firing within an event. Each index of F98X01 follows it. */
export const firingOrder = ["program", "event", "sequence", "extension", "data"] as const;
