import {
  fieldTypeOf,
  findNamed,
  mappingProblems,
  noParameters,
  type MappingValue,
} from "../model/mapping.ts";
import type { Message } from "../model/message.ts";
import * as say from "../model/messages/runtime.ts";
import type { Source } from "../store/parts/part.ts";
import { calleePart, type ProgramData } from "../store/parts/programs.ts";
import type { MappingKey } from "../store/tables/mappings.ts";
import { prepareCallee, type Callee } from "./callee.ts";
import type { Moves } from "./moves.ts";
import { Resized } from "./shape.ts";
import { findSlot, Slot } from "./slot.ts";

interface Binding {
  readonly value: MappingValue;
  /** The parameter as F98016 lists it, which is what the mapping converts to. */
  readonly parameter: Slot;
  /** Without one, the value is a literal. */
  readonly variable: Slot | undefined;
}

/** A mapping, resolved against both of its ends. */
export interface Linkage {
  readonly callee: Callee;
  /** The parameters that get something other than their initial value. */
  readonly inputs: readonly Binding[];
  readonly outputs: readonly (Binding & { readonly variable: Slot })[];
  /** The variables at its other end. */
  readonly needs: readonly string[];
  readonly fault: Message | undefined;
  /** Set by the first call. */
  moves: Moves | undefined;
}

export function prepareLinkage(
  source: Source,
  key: MappingKey,
  host: ProgramData,
  exported: ReadonlyMap<string, Slot>,
): Linkage {
  const { program, calls, version } = key;
  const callee = prepareCallee(source, calls);
  const values = host.mappingValues.filter((row) => row.calls === calls && row.version === version);
  const variables = host.items.filter(({ itemType }) => itemType === "V");
  const ends = {
    program,
    calls,
    parameters: source.get(calleePart, calls)?.listed ?? [],
    variable: (name: string) => findNamed(variables, name),
  };
  let fault =
    mappingProblems(values, ends).find(({ severity }) => severity === "error") ?? callee.fault;
  const [inputs, outputs]: [Binding[], Linkage["outputs"][number][]] = [[], []];
  for (const value of values) {
    if (value.parameter === noParameters) continue;
    const own = findSlot(callee.parameters, value.parameter);
    const listed = findNamed(ends.parameters, value.parameter);
    const type = listed && fieldTypeOf(listed);
    if (!own || !type) {
      fault ??= say.parameterUndeclared({ program: key.calls, parameter: value.parameter });
      continue;
    }
    const parameter = new Slot(own.name, type);
    const variable = value.valueType === "V" ? findSlot(exported, value.value) : undefined;
    if (value.io !== "O" && value.valueType !== "I") {
      const passed = variable instanceof Resized ? variable.passedTo(parameter) : parameter;
      inputs.push({ value, parameter: passed, variable });
    }
    if (value.io !== "I" && variable) outputs.push({ value, parameter, variable });
  }
  const needs = [...inputs, ...outputs].flatMap(({ variable }) => variable?.name ?? []);
  return { callee, inputs, outputs, needs, fault, moves: undefined };
}
