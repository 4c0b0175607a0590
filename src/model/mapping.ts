import { canLose, compatible, fit } from "./conversion.ts";
import { parseDecimal } from "./decimal.ts";
import { describeType, isDataType, type FieldType } from "./field-type.ts";
import type { Flag } from "./field.ts";
import type { Message, Problem } from "./message.ts";
import * as say from "./messages/setup.ts";

/** The one entry parameter of a program that takes none. */
export const noParameters = "*NONE";

export type MappingValue = {
  parameter: string;
  io: "I" | "O" | "B";
  valueType: "I" | "L" | "V";
  value: string;
};

interface Typed {
  readonly name: string;
  readonly type: string;
  readonly length: number;
  readonly decimals: number;
}

export interface MappedParameter extends Typed {
  readonly optional: Flag;
  readonly valueRequired: Flag;
}

export interface MappedVariable extends Typed {
  readonly io: string;
}

/** Both ends of a mapping, as they are now. */
export interface MappingEnds {
  readonly program: string;
  readonly calls: string;
  readonly parameters: readonly MappedParameter[];
  variable(name: string): MappedVariable | undefined;
}

export function findNamed<T extends { name: string }>(items: readonly T[], name: string) {
  return items.find((item) => item.name.toUpperCase() === name.toUpperCase());
}

/**
 * Where mapping values disagree with the entry parameters and the exported variables. Any error
 * among them means that the mapping is stranded and cannot be called; warnings are possible losses.
 */
export function mappingProblems(values: readonly MappingValue[], ends: MappingEnds): Problem[] {
  const { calls, parameters } = ends;
  if (parameters.length === 0) return [{ ...say.noEntryParameters({ calls }), field: "calls" }];
  const problems = values.flatMap((value, line) =>
    valueProblems(value, ends).map((problem) => ({ ...problem, line })),
  );
  const mapped = new Set(values.map(({ parameter }) => parameter.toUpperCase()));
  for (const { name, optional } of parameters) {
    if (optional === "N" && name !== noParameters && !mapped.has(name.toUpperCase())) {
      problems.push({ ...say.parameterNotMapped({ parameter: name, calls }), line: values.length });
    }
  }
  return problems;
}

function valueProblems(value: MappingValue, ends: MappingEnds): Problem[] {
  const parameter = findNamed(ends.parameters, value.parameter);
  if (!parameter) {
    const unknown = say.unknownParameter({ parameter: value.parameter, calls: ends.calls });
    return value.parameter === noParameters ? [] : [{ ...unknown, field: "parameter" }];
  }
  const type = fieldTypeOf(parameter);
  if (!type) return [];
  const blank = value.valueType === "I" || value.io === "O" || value.value === "";
  if (parameter.valueRequired === "Y" && blank) {
    const field = value.io === "O" ? "io" : "value";
    return [{ ...say.valueRequired({ parameter: parameter.name }), field }];
  }
  if (value.valueType === "I") return [];
  if (value.valueType === "V") return variableProblems(value, type, ends);
  const names = { value: value.value, parameter: parameter.name, type: describeType(type) };
  if (type.type !== "A" && !parseDecimal(value.value)) return onValue(say.literalNotNumber(names));
  const { text: result, lost } = fit(value.value, type);
  return lost ? onValue(say.literalCut({ ...names, result })) : [];
}

function variableProblems(value: MappingValue, type: FieldType, ends: MappingEnds): Problem[] {
  const names = { variable: value.value, parameter: value.parameter, program: ends.program };
  const variable = ends.variable(value.value);
  if (!variable) return onValue(say.variableNotExported(names));
  const own = fieldTypeOf(variable);
  if (!own || !compatible(own, type)) {
    const types = { from: describeType(variable), to: describeType(type) };
    return onValue(say.typesIncompatible({ ...names, ...types }));
  }
  if (value.io !== "I" && variable.io === "I") return [{ ...say.inputOnly(names), field: "io" }];
  const [ofVariable, ofParameter] = [
    `${variable.name} (${describeType(own)})`,
    `${value.parameter} (${describeType(type)})`,
  ];
  if (value.io !== "O" && canLose(own, type)) {
    return onValue(say.mayLoseData({ from: ofVariable, to: ofParameter }));
  }
  if (value.io !== "I" && canLose(type, own)) {
    return onValue(say.mayLoseData({ from: ofParameter, to: ofVariable }));
  }
  return [];
}

const onValue = (message: Message): Problem[] => [{ ...message, field: "value" }];

/** The type of a stored item, unless it is one that cannot be mapped. */
export function fieldTypeOf(item: Typed & { adjust?: "L" | "R" }): FieldType | undefined {
  const { type, length, decimals, adjust } = item;
  return isDataType(type) ? { type, length, decimals, adjust } : undefined;
}
