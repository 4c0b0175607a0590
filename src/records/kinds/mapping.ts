import { choiceField, textField } from "../../model/field.ts";
import {
  findNamed,
  mappingProblems,
  noParameters,
  type MappingValue,
} from "../../model/mapping.ts";
import * as sayRecord from "../../model/messages/records.ts";
import * as say from "../../model/messages/setup.ts";
import { extensionLogic } from "../../store/tables/extensions.ts";
import {
  mappingEnds,
  mappings,
  mappingValues,
  type MappingKey,
} from "../../store/tables/mappings.ts";
import { rules, ruleUses } from "../../store/tables/rules.ts";
import * as dictionary from "../dictionary.ts";
import type { Edits } from "../edits.ts";
import { usedBy, type RecordKind } from "../kind.ts";
import { storedWithLines } from "../storage.ts";

/** Its lines are stored by parameter name. Their sequence is F98016's. */
export type Mapping = MappingKey & { lines: MappingValue[] };

const valueField = textField(
  "Parameter Value",
  "For type L, the literal, without quotes. For type V, a variable that the calling program exports. For type I, nothing.",
  { width: 4096, keepLeading: true },
);

export const mappingKind: RecordKind<Mapping> = {
  ...storedWithLines<MappingKey, MappingKey & MappingValue, MappingValue>(mappings, mappingValues, [
    "parameter",
    "io",
    "valueType",
    "value",
  ]),
  table: mappingValues.name,
  name: "mapping",
  title: "Mapping",
  program: "P98X11",
  fields: { program: dictionary.program, calls: dictionary.calls, version: dictionary.version },
  lineFields: {
    parameter: dictionary.itemName("Parameter", "An entry parameter of the program to call."),
    io: choiceField(
      "I/O Type",
      "I passes the value in. O passes blanks or zero and copies the result back. B passes the value and copies the result back.",
      dictionary.ioTypes,
      "I",
    ),
    valueType: choiceField(
      "Parameter Type",
      "Where the value comes from.",
      { I: "Initialize only", L: "Literal", V: "Variable" },
      "I",
    ),
    value: valueField,
  },
  check({ program, calls, lines }, edits) {
    const known = [edits.requireProgram(program), edits.requireProgram(calls, "calls")];
    lines.forEach((line, index) => checkLine(line, index, edits));
    edits.requireDistinct(lines, "parameter", (line) => line.parameter);
    if (known.includes(false)) return;

    const ends = mappingEnds(edits.store, program, calls);
    for (const line of lines) {
      line.parameter = findNamed(ends.parameters, line.parameter)?.name ?? line.parameter;
      if (line.valueType === "V") line.value = ends.variable(line.value.trim())?.name ?? line.value;
    }
    for (const problem of mappingProblems(lines, ends)) edits.markStranded(problem);
    // F98X11 always has a row for a mapping, even when nothing is passed.
    if (lines.length === 0)
      lines.push({ parameter: noParameters, io: "I", valueType: "I", value: "" });
  },
  uses: (store, { program, calls, version }, limit) => [
    ...usedBy(
      "extension",
      extensionLogic.key,
      extensionLogic.where(store, { program, calls, version }, limit),
    ),
    ...usedBy(
      "rule",
      rules.key,
      ruleUses.where(store, { kind: "call", name: calls, version, program }, limit),
    ),
  ],
};

function checkLine(line: MappingValue, index: number, edits: Edits): void {
  const { parameter, io, valueType, value } = line;
  if (parameter.toUpperCase() === noParameters && valueType !== "I") {
    edits.mark(say.noneTakesNothing(), "valueType", index);
  }
  if (!edits.passed("valueType", index)) return;
  if (io !== "I" && valueType !== "V")
    edits.mark(say.outputNeedsVariable({ io }), "valueType", index);
  if (valueType === "I" && value !== "") edits.mark(say.valueNotWanted(), "value", index);
  if (valueType === "V" && value === "") edits.mark(sayRecord.required(valueField), "value", index);
}
