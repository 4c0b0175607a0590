import { typeProblem } from "../../model/conversion.ts";
import { choiceField, textField } from "../../model/field.ts";
import * as sayRecord from "../../model/messages/records.ts";
import * as say from "../../model/messages/setup.ts";
import { programExports, type ProgramExport } from "../../store/tables/exports.ts";
import * as dictionary from "../dictionary.ts";
import type { Edits } from "../edits.ts";
import type { Fields, RecordKind } from "../kind.ts";
import { storedByProgram } from "../storage.ts";

export type ExportLine = Omit<ProgramExport, "program">;
export type Exports = { program: string; lines: ExportLine[] };

const lineFields: Fields<ExportLine> = {
  exportType: choiceField("Export Type", "F exports fields of a file. V exports one variable.", {
    F: "Fields of a file",
    V: "One variable",
  }),
  name: dictionary.itemName(
    "Export Name",
    "The file or the variable. It is looked for when the program is compiled, and the compile fails without it.",
  ),
  filter: textField(
    "Filter Field",
    "For a file: which fields to export. VD* takes those that start with VD. Blank takes all.",
    {
      upper: true,
    },
  ),
  io: choiceField(
    "I/O Type",
    "For a variable: I lets extensions only read it. O and B let them change it too.",
    dictionary.ioTypes,
    "",
  ),
  type: dictionary.dataType,
  length: { ...dictionary.length, label: "Data Size" },
  decimals: dictionary.decimals,
  description: dictionary.description,
};

export const exportsKind: RecordKind<Exports> = {
  ...storedByProgram(programExports, ["program"]),
  name: "exports",
  title: "Export list",
  program: "P98X02",
  fields: { program: dictionary.program },
  lineFields,
  check({ program, lines }, edits) {
    edits.requireProgram(program);
    if (lines.length === 0) edits.mark(sayRecord.linesRequired(), "exportType", 0);
    lines.forEach((line, index) => {
      if (!edits.passed("exportType", index)) return;
      (line.exportType === "F" ? checkFile : checkVariable)(line, index, edits);
    });
    edits.requireDistinct(lines, "name", (line) =>
      `${line.exportType} ${line.name} ${line.filter}`.trim(),
    );
  },
};

function checkFile(line: ExportLine, index: number, edits: Edits): void {
  if (!/^[^\s*]*\*?$/.test(line.filter)) edits.mark(say.badFilter(), "filter", index);
  for (const field of ["io", "type", "length", "decimals"] as const) {
    if (line[field]) edits.mark(say.notForFile(lineFields[field]), field, index);
  }
}

function checkVariable(line: ExportLine, index: number, edits: Edits): void {
  if (line.filter) edits.mark(say.notForVariable(), "filter", index);
  for (const field of ["io", "type", "length"] as const) {
    if (!line[field]) edits.mark(sayRecord.required(lineFields[field]), field, index);
  }
  const problem = line.type && typeProblem({ ...line, type: line.type });
  if (problem) edits.mark({ ...problem, line: index });
}
