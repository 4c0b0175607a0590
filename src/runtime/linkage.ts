import type { Values } from "../model/declaration.ts";
import type { FieldType } from "../model/field-type.ts";
import {
  fieldTypeOf,
  findNamed,
  mappingProblems,
  noParameters,
  type MappingValue,
} from "../model/mapping.ts";
import type { Message } from "../model/message.ts";
import * as say from "../model/messages/runtime.ts";
import type { Store } from "../store/store.ts";
import { mappingEnds, mappingValues, type MappingKey } from "../store/tables/mappings.ts";
import { readCallee, type Callee } from "./callee.ts";
import { findSlot, Slot, type Losses } from "./slot.ts";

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
  readonly fault: Message | undefined;
}

export function readLinkage(
  store: Store,
  key: MappingKey,
  exported: ReadonlyMap<string, Slot>,
): Linkage {
  const callee = readCallee(store, key.calls);
  const values = mappingValues.where(store, key);
  const ends = mappingEnds(store, key.program, key.calls);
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
    if (value.io !== "O" && value.valueType !== "I") inputs.push({ value, parameter, variable });
    if (value.io !== "I" && variable) outputs.push({ value, parameter, variable });
  }
  return { callee, inputs, outputs, fault };
}

const literal: FieldType = { type: "A", length: 4096, decimals: 0, adjust: "L" };

/** The parameters for one call. */
export function passParameters(
  { callee, inputs }: Linkage,
  variables: Values,
  losses: Losses,
): Values {
  const parameters = { ...callee.initial };
  for (const { value, parameter, variable } of inputs) {
    parameters[parameter.name] = variable
      ? parameter.take(variables[variable.name], variable.type, losses)
      : parameter.take(value.value, literal, losses);
  }
  return parameters;
}

/** Copies the O and B parameters back: all of them, or none if one cannot be converted. */
export function copyBack(
  linkage: Linkage,
  parameters: Values,
  variables: Values,
  losses: Losses,
): void {
  const taken = linkage.outputs.map(({ parameter, variable }) =>
    variable.take(parameters[parameter.name], parameter.type, losses),
  );
  let index = 0;
  for (const { variable } of linkage.outputs) variables[variable.name] = taken[index++] ?? "";
}
