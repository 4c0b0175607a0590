import type { Flag } from "../../model/field.ts";
import type { ProgramKind } from "../../model/program-kinds.ts";
import { Table } from "../table.ts";

export type Program = {
  program: string;
  description: string;
  kind: ProgramKind;
  language: "TS" | "RPG" | "";
  library: string;
  sourceFile: string;
  fileName: string;
  target: string;
  directory: string;
  headers: string;
  signingSecret: string;
  timeout: number;
  instances: number;
  menu: Flag;
  onceOnly: Flag;
  overSsh: Flag;
  onlyReads: Flag;
  ignoreReply: Flag;
};

export const programs = new Table<Program>({
  name: "F9801",
  key: ["program"],
  others: [
    "description",
    "kind",
    "language",
    "library",
    "sourceFile",
    "fileName",
    "target",
    "directory",
    "headers",
    "timeout",
    "menu",
    "onceOnly",
    "overSsh",
    "ignoreReply",
    "onlyReads",
    "instances",
    "signingSecret",
  ],
  nullable: { library: "" },
});
