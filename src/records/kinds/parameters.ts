import { typeProblem } from "../../model/conversion.ts";
import { choiceField, flagField, numberField, textField } from "../../model/field.ts";
import { limits } from "../../model/limits.ts";
import { findNamed, mappingProblems, noParameters } from "../../model/mapping.ts";
import * as sayRecord from "../../model/messages/records.ts";
import * as say from "../../model/messages/setup.ts";
import { mappingEnds, mappings, mappingValues } from "../../store/tables/mappings.ts";
import { entryParameters, type EntryParameter } from "../../store/tables/parameters.ts";
import * as dictionary from "../dictionary.ts";
import { isBlank, type Edits } from "../edits.ts";
import { keyText, usedBy, type RecordKind } from "../kind.ts";
import { storedByProgram } from "../storage.ts";

export type ParameterLine = Omit<EntryParameter, "program" | "built">;
export type Parameters = { program: string; built: string; lines: ParameterLine[] };

export const parametersKind: RecordKind<Parameters> = {
  ...storedByProgram(entryParameters, ["program", "built"]),
  name: "parameters",
  title: "Parameter list",
  program: "P98016",
  fields: {
    program: {
      ...dictionary.calls,
      label: "Member ID",
      help: "The program whose entry parameters these are.",
    },
    built: textField(
      "Built",
      "A fingerprint of the list as P98016B left it, by which it notices corrections.",
      {
        width: 64,
      },
    ),
  },
  lineFields: {
    sequence: numberField(
      "Sequence",
      "The parameter's place in the list. Change the numbers to reorder it, and blank one to remove its line.",
      { least: 1 },
    ),
    name: dictionary.itemName(
      "Parameter Field Name",
      "The parameter's name, or *NONE for a program that takes none.",
    ),
    description: dictionary.description,
    type: {
      ...dictionary.dataType,
      parse: (text) =>
        /^\s*DS\s*$/i.test(text) ? say.scalarsOnly() : dictionary.dataType.parse(text),
    },
    length: dictionary.length,
    decimals: dictionary.decimals,
    adjust: choiceField(
      "Adjust",
      "R right-justifies a character value, as a business unit needs.",
      { L: "Left", R: "Right" },
      "L",
    ),
    optional: flagField("Optional", "Y lets a mapping leave the parameter out."),
    valueRequired: flagField(
      "Value Required",
      "Y makes a mapping pass a literal or a variable, not the initial value.",
    ),
  },
  ignoresLine: (line) => isBlank(line.sequence),
  check(record, edits) {
    const { program, lines } = record;
    edits.requireProgram(program);
    if (lines.length === 0) edits.mark(sayRecord.linesRequired(), "sequence", 0);
    if (lines.length > limits.parameters) {
      edits.mark(
        say.tooManyParameters({ limit: limits.parameters }),
        "sequence",
        limits.parameters,
      );
    }
    lines.forEach((line, index) => {
      if (line.name.toUpperCase() !== noParameters) return checkType(line, index, edits);
      if (lines.length > 1) edits.mark(say.noneNotAlone(), "name", index);
      Object.assign(line, { name: noParameters, type: "", length: 0, decimals: 0, adjust: "L" });
    });
    edits.requireDistinct(lines, "sequence", (line) => line.sequence);
    edits.requireDistinct(lines, "name", (line) => line.name);
    if (edits.errors.length === 0) checkMappings(record, edits);
  },
  uses: (store, { program }, limit) =>
    usedBy("mapping", mappings.key, mappings.where(store, { calls: program }, limit)),
};

function checkType(line: ParameterLine, index: number, edits: Edits): void {
  if (line.type === "") return edits.mark(sayRecord.required(dictionary.dataType), "type", index);
  const problem = typeProblem({ ...line, type: line.type });
  if (problem) edits.mark({ ...problem, line: index });
  if (line.adjust === "R" && line.type !== "A") edits.mark(say.adjustNumeric(), "adjust", index);
}

/** A mapped parameter cannot be removed. Any other change that strands a mapping draws a warning. */
function checkMappings({ program: calls, lines }: Parameters, edits: Edits): void {
  const { store } = edits;
  for (const key of mappings.where(store, { calls })) {
    const values = mappingValues.where(store, key);
    const ends = mappingEnds(store, key.program, calls);
    const removed = values.find(
      ({ parameter }) =>
        parameter !== noParameters &&
        findNamed(ends.parameters, parameter) &&
        !findNamed(lines, parameter),
    );
    const [fault] = mappingProblems(values, { ...ends, parameters: lines }).filter(
      ({ severity }) => severity === "error",
    );
    if (!removed && !fault) continue;
    const told = (text: string) => (edits.sees("P98X11") ? text : "(withheld)");
    const mapping = told(keyText(mappings, key));
    if (removed) edits.markStranded(say.parameterMapped({ parameter: removed.parameter, mapping }));
    else if (fault) edits.mark(say.strandsMapping({ mapping, reason: told(fault.text) }));
  }
}
