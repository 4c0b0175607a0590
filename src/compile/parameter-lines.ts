import { sha256 } from "../model/digest.ts";
import { isDataType, type DataType } from "../model/field-type.ts";
import { noParameters } from "../model/mapping.ts";
import type { Message } from "../model/message.ts";
import * as say from "../model/messages/rpg.ts";
import type { OutlineParameter } from "../model/outline.ts";
import type { ParameterLine } from "../records/kinds/parameters.ts";
import { fitDescription } from "./description.ts";

/** RPG's other types that are integers, or are held as characters. */
const enteredAs: Readonly<Record<string, DataType>> = {
  I: "B",
  U: "B",
  N: "A",
  D: "A",
  T: "A",
  Z: "A",
  C: "A",
  G: "A",
};

const unsupported: Readonly<Record<string, string>> = {
  DS: "a data structure",
  F: "a float",
  "*": "a pointer",
  O: "an object",
  FILE: "a file",
};

const none: ParameterLine = {
  sequence: 10,
  name: noParameters,
  description: "",
  type: "",
  length: 0,
  decimals: 0,
  adjust: "L",
  optional: "N",
  valueRequired: "N",
};

/** F98016's lines for an entry list. Leaving one out would shift the rest, so it is all or none. */
export function linesOf(
  program: string,
  parameters: readonly OutlineParameter[],
): { lines: ParameterLine[]; notes: Message[] } | { obstacle: Message } {
  const lines: ParameterLine[] = [];
  const notes: Message[] = [];
  for (const parameter of parameters) {
    const { name, type: letter, length, decimals, adjust = "L" } = parameter;
    const type = isDataType(letter) ? letter : enteredAs[letter ?? ""];
    const what = "dimension" in parameter ? "an array" : unsupported[letter ?? ""];
    if (what) return { obstacle: say.parameterUnsupported({ program, name, what }) };
    if (!letter || !type || length === null || decimals === null)
      return { obstacle: say.parameterUntyped({ program, name }) };
    if (type !== letter) notes.push(say.parameterRetyped({ name, letter, type }));
    lines.push({
      sequence: (lines.length + 1) * 10,
      name,
      description: fitDescription(parameter.description ?? ""),
      type,
      length,
      decimals,
      adjust,
      optional: parameter.optional ? "Y" : "N",
      valueRequired: parameter.valueRequired ? "Y" : "N",
    });
  }
  return { lines: lines.length > 0 ? lines : [none], notes };
}

/** Stored in F98016, so its form never changes. Sequence numbers count only for their order. */
export function fingerprint(lines: readonly ParameterLine[]): string {
  const values = lines.map((line) => [
    line.name,
    line.description,
    line.type,
    line.length,
    line.decimals,
    line.adjust,
    line.optional,
    line.valueRequired,
  ]);
  return sha256(JSON.stringify(values)).slice(0, 16);
}
