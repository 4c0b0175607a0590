// The links of the chain that a call needs: entry parameters, a mapping, and the extension.
import { readParameters } from "../compile/build-parameters.ts";
import { parseDecimal } from "../model/decimal.ts";
import { findNamed, noParameters, type MappingValue } from "../model/mapping.ts";
import { Refusal, type Message } from "../model/message.ts";
import * as say from "../model/messages/logic.ts";
import { programUnknown, variableNotExported } from "../model/messages/setup.ts";
import { suggest } from "../model/suggest.ts";
import { denial } from "../records/authority.ts";
import { extensionKind } from "../records/kinds/extension.ts";
import { mappingKind } from "../records/kinds/mapping.ts";
import { parametersKind } from "../records/kinds/parameters.ts";
import type { Operator } from "../records/operator.ts";
import { add, remove } from "../records/records.ts";
import type { ExtensionKey } from "../records/rules/standing.ts";
import type { Store } from "../store/store.ts";
import { exportedItems } from "../store/tables/exported-items.ts";
import { mappings, mappingValues, type MappingKey } from "../store/tables/mappings.ts";
import { entryParameters } from "../store/tables/parameters.ts";
import { programs } from "../store/tables/programs.ts";
import { directionOf, proposeMapping } from "./proposal.ts";

export interface Call {
  readonly calls: string;
  /** By parameter: a variable, or a literal. `O:VDSTAM` gives the direction, and quotes a literal. */
  readonly values: readonly (readonly [parameter: string, value: string])[];
}

const variablesOf = (store: Store, program: string) =>
  exportedItems.where(store, { program, itemType: "V" });

/**
 * Reads the called program's source, and gives the work that stores its entry parameters. A list
 * that exists serves if it cannot be rebuilt. With no source, the values say what the list is.
 */
export async function prepareParameters(operator: Operator, program: string, call: Call) {
  const { store } = operator;
  const called = programs.find(store, { program: call.calls });
  if (!called) throw new Refusal({ ...programUnknown({ program: call.calls }), field: "calls" });
  const listed = parametersKind.read(store, called) !== undefined;
  if (called.language === "" && called.kind !== "PROCEDURE") {
    return () => {
      if (!listed) add(operator, parametersKind, parametersOfValues(store, program, call));
    };
  }
  const barred = denial(operator, "change", { program: "*ALL", administrator: true }) !== undefined;
  if (listed && barred) return () => {};
  const write = await readParameters(operator, called.program);
  return () => {
    const [built] = write();
    if (built && !parametersKind.read(store, called)) {
      throw new Refusal({ ...built.message, severity: "error", field: "calls" });
    }
  };
}

function parametersOfValues(store: Store, program: string, { calls, values }: Call) {
  const variables = variablesOf(store, program);
  const lines = values.map(([name, text], index) => {
    const variable = findNamed(variables, text.replace(/^[IOB]:/i, ""));
    const literal = { type: "A", length: Math.max(text.length, 30) };
    return { ...(variable ?? literal), sequence: index + 1, name };
  });
  return {
    program: calls,
    lines: lines.length > 0 ? lines : [{ sequence: 1, name: noParameters }],
  };
}

/** The whole mapping: what was given, and a proposal for the rest. */
export function mappingOf(store: Store, program: string, { calls, values }: Call) {
  const parameters = entryParameters.where(store, { program: calls });
  const variables = variablesOf(store, program);
  const doubts: Message[] = [];
  const given = values.map(([parameter, text], line): MappingValue => {
    const [, io, name = text] = /^([IOB]):(.*)$/i.exec(text) ?? [];
    const variable = findNamed(variables, name);
    if (variable || io) {
      const natural = variable && directionOf(variable, findNamed(parameters, parameter));
      const direction = (io?.toUpperCase() ?? natural) as MappingValue["io"];
      return { parameter, io: direction, valueType: "V", value: variable?.name ?? name };
    }
    const [, quoted] = /^'(.*)'$/s.exec(text) ?? [];
    const names =
      quoted === undefined && !parseDecimal(text) ? variables.map((each) => each.name) : [];
    const suggestion = text && suggest(text, names);
    const type = findNamed(parameters, parameter)?.type ?? "A";
    if (suggestion && type !== "A") {
      const fault = variableNotExported({ program, variable: text });
      throw new Refusal({ ...fault, text: fault.text + suggestion, field: "value", line });
    }
    if (suggestion) doubts.push(say.takenAsLiteral({ value: text, suggestion }));
    const value = quoted?.replaceAll("''", "'") ?? text;
    return { parameter, io: "I", valueType: value === "" ? "I" : "L", value };
  });
  const [other] = mappings.where(store, { program, calls }, 1);
  const earlier = other ? mappingValues.where(store, other) : [];
  return { lines: proposeMapping(parameters, variables, given, earlier), doubts };
}

/** How a mapping's value is written where `Call` takes it. */
export function valueText({ io, valueType, value }: MappingValue): string {
  if (valueType === "V") return `${io}:${value}`;
  return valueType === "I" || parseDecimal(value) ? value : `'${value.replaceAll("'", "''")}'`;
}

/** The version for these values. It is shared only if it has them, so no other call changes. */
export function ownVersion(
  store: Store,
  key: ExtensionKey,
  calls: string,
  lines: readonly MappingValue[],
): string {
  const { program, extension } = key;
  const present = extensionKind.read(store, key);
  const isOwn = (version: string) =>
    mappingKind
      .uses?.(store, { program, calls, version, lines: [] }, 2)
      .every((use) => use.key.extension === extension);
  const told = (all: readonly MappingValue[]) =>
    String(all.map((line) => `${line.parameter.toUpperCase()}=${valueText(line)}`).sort());
  const stored = present?.calls === calls ? mappingKind.read(store, present) : undefined;
  if (stored && (isOwn(stored.version) || told(stored.lines) === told(lines)))
    return stored.version;
  for (let count = 1; ; count++) {
    const ending = count === 1 ? "" : String(count);
    const version = extension.slice(0, 10 - ending.length) + ending;
    if (!mappings.find(store, { program, calls, version })) return version;
  }
}

/** Deletes the mapping that was made for an extension, once nothing uses it. */
export function dropOwnMapping(operator: Operator, former: MappingKey & ExtensionKey): void {
  const { store } = operator;
  const mapping = former.version === former.extension && mappingKind.read(store, former);
  if (!mapping || mappingKind.uses?.(store, mapping, 1).length) return;
  if (!denial(operator, "delete", mappingKind)) remove(operator, mappingKind, mapping);
}
