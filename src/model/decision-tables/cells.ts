// What one cell says. A cell that cannot be read throws a Refusal.
import { relationships, type RelationshipName } from "../conditions/relationships.ts";
import { Refusal } from "../message.ts";
import { rangeReversed } from "../messages/conditions.ts";
import * as say from "../messages/rules.ts";
import { bounded } from "../rules/functions.ts";
import { countFault, findRelationship, parsePlainValue } from "../rules/parse-comparison.ts";
import { Reader } from "../rules/reader.ts";
import type { Typing } from "../rules/resolved.ts";
import { brief, compareValues, plainText, quote, readValue, typeNames } from "../rules/values.ts";
import type { Value, ValueType } from "../rules/values.ts";

export interface CellValue {
  readonly text: string;
  readonly quoted: boolean;
}

export interface Cell {
  /** The relationship as it was typed. Blank for a value alone. */
  readonly typed: string;
  readonly relationship: RelationshipName;
  readonly values: readonly CellValue[];
}

/** A relationship counts only with something after it, so NL alone is the Netherlands. */
const lead = /[<>=]+(?=\s*\S)|[a-z]+(?=\s+\S|')/iy;

/** An input cell. Undefined when it is blank, and so matches anything. */
export function parseCell(typedCell: string): Cell | undefined {
  const text = typedCell.trim();
  if (text === "") return undefined;
  const reader = new Reader(text);
  const typed = reader.take(lead)?.text ?? "";
  const relationship = findRelationship(typed);
  if (!relationship) return { typed: "", relationship: "EQ", values: [parseValue(text)] };
  const values: CellValue[] = [];
  for (let value = nextValue(reader); value; value = nextValue(reader)) values.push(value);
  const fault = countFault(relationship, values.length);
  if (fault) throw new Refusal(fault.message);
  return { typed, relationship, values };
}

/** Only blanks separate a cell's values, since 1,5 may be one number. */
function nextValue(reader: Reader): CellValue | undefined {
  const value = parsePlainValue(reader, /\S+/y);
  if (value?.kind === "literal") reader.take(/,/y);
  return value && { text: value.text, quoted: value.kind === "literal" };
}

/** A whole cell as one value, such as NEW YORK, O'BRIEN or 'LE HAVRE'. */
export function parseValue(cell: string): CellValue {
  const reader = new Reader(cell.trim());
  const quoted = reader.text.endsWith("'") ? reader.takeQuoted() : undefined;
  if (!quoted) return { text: reader.text, quoted: false };
  if (!reader.finished) throw new Refusal(say.cellNeedsRelationship());
  return { text: quoted.text, quoted: true };
}

export const isFigurative = ({ text, quoted }: CellValue) =>
  !quoted && /^\*(BLANK|ZERO)S?$/i.test(text);

export function typedValue(given: CellValue, type: ValueType, width = 1): Value {
  const zeros = type === "text" && /^\*Z/i.test(given.text) ? "0".repeat(width) : "";
  const text = isFigurative(given) ? zeros : bounded(given.text);
  const value = readValue(text, type);
  if (value !== undefined) return value;
  throw new Refusal(say.cellMisfit({ value: quote(brief(text)), type: typeNames[type] }));
}

/** A cell's values, in the form in which they are compared with what a rule passes. */
export function comparableValues(
  { relationship, values }: Cell,
  { type, collation = plainText, width }: Typing,
): Value[] {
  const read = values.map((given) => {
    const value = typedValue(given, type, width);
    if (type !== "text" || typeof value !== "string") return value;
    return collation.comparable(collation.keyword && !given.quoted ? value.toUpperCase() : value);
  });
  const [low = "", high = ""] = read;
  if (relationships[relationship].takes === "two" && compareValues(low, high) > 0)
    throw new Refusal(rangeReversed());
  return read;
}
