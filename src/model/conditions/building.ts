import { isKeyword, type Keyword } from "./keywords.ts";
import type { ConditionLine } from "./parse.ts";
import { isRelationship, relationships } from "./relationships.ts";
import { splitWords } from "./words.ts";

/** The word of an expression that belongs at the cursor, and the stretch that it replaces. */
export interface Slot {
  readonly part: "keyword" | "relationship" | "value";
  /** The keyword that a value is compared with, if the expression has a valid one. */
  readonly keyword: Keyword | undefined;
  readonly start: number;
  readonly end: number;
}

/** The line whose value list this one continues, if it does. */
export function continuedLine(
  lines: readonly ConditionLine[],
  index: number,
): ConditionLine | undefined {
  const line = lines[index];
  if (!line || line.operation.trim() || isKeyword(splitWords(line.expression)[0]?.text ?? ""))
    return undefined;
  const above = lines.slice(0, index).findLast(({ operation }) => operation.trim());
  const relationship = splitWords(above?.expression ?? "")[1]?.text ?? "";
  return isRelationship(relationship) && relationships[relationship].takes === "list"
    ? above
    : undefined;
}

export function slotAt(lines: readonly ConditionLine[], index: number, offset: number): Slot {
  const expression = lines[index]?.expression ?? "";
  const words = splitWords(expression);
  const place = words.filter(({ end }) => end <= offset).length;
  const { start, end } = words[place] ?? { start: expression.length, end: expression.length };
  const continued = continuedLine(lines, index);
  const first = (continued ? splitWords(continued.expression) : words)[0]?.text ?? "";
  const part = continued || place > 1 ? "value" : place === 1 ? "relationship" : "keyword";
  return { part, keyword: isKeyword(first) ? first : undefined, start, end };
}

/** Puts a word in its slot. The offset is where the next word would start. */
export function fillSlot(expression: string, slot: Slot, word: string) {
  const head = [expression.slice(0, slot.start).trimEnd(), word].filter(Boolean).join(" ");
  return {
    expression: `${head} ${expression.slice(slot.end).trimStart()}`.trimEnd(),
    offset: head.length + 1,
  };
}
