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
import type { Moves } from "./moves.ts";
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
  readonly fault: Message | undefined;
  /** Set by the first call. */
  moves: Moves | undefined;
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
  return { callee, inputs, outputs, fault, moves: undefined };
}
