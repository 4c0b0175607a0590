// One comparison, in a rule, a named condition or a decision table's cell.
import { isRelationship, relationships, symbols } from "../conditions/relationships.ts";
import type { RelationshipName } from "../conditions/relationships.ts";
import type { Message } from "../message.ts";
import * as sayCondition from "../messages/conditions.ts";
import * as say from "../messages/rules.ts";
import { suggest } from "../suggest.ts";
import { isTextKeyword } from "./built-in.ts";
import { groupedHere, parseExpression, parseOperand, unexpected } from "./parse-expression.ts";
import { faultAt, patterns, type Reader } from "./reader.ts";
import type { Comparison, Expression, Literal, Word } from "./syntax.ts";
import { brief } from "./values.ts";

const relationshipWord = /[<>=!]+|[a-z]+(?![\p{L}\p{N}_#@$])/iuy;

export function findRelationship(typed: string): RelationshipName | undefined {
  const word = typed.toUpperCase();
  return isRelationship(word) ? word : symbols.get(word);
}

export function parseComparison(reader: Reader): Comparison {
  const left = parseExpression(reader);
  refuseComma(reader);
  const typed = reader.take(relationshipWord);
  if (!typed) throw unexpected(reader, "a relationship, such as EQ");
  const relationship = findRelationship(typed.text);
  if (!relationship) {
    if (/^(and|or)$/i.test(typed.text)) throw faultAt(sayCondition.oneComparison(), typed);
    const hint = relationshipHint(left, typed.text, reader);
    throw faultAt(say.unknownRelationship({ word: brief(typed.text), hint }), typed);
  }
  const afterKeyword =
    left.kind === "name" && left.form !== "variable" && isTextKeyword(left.text.toUpperCase());
  const single = relationships[relationship].takes === "one";
  const values = parseValues(reader, (index) => {
    const word = afterKeyword ? parseKeywordValue(reader, single) : undefined;
    if (word) return word;
    if (reader.peek(/(and|or)\s+\S/iy)) throw reader.fault(sayCondition.oneComparison());
    if (single && index > 0) throw surplus(reader);
    const value = single ? parseExpression(reader) : parseOperand(reader, 0, true);
    if (single) refuseComma(reader);
    else refuseGrouped(reader, orSeveral);
    if (!single && /[^\s,']/.test(reader.text[reader.end] ?? ""))
      throw reader.fault(say.listNeedsBrackets());
    return value;
  });
  return { left, relationship, typed, values };
}

const surplus = (reader: Reader) => unexpected(reader, "the end of the line");

/** What other languages write. The nearest spelling would often mean something else. */
const elsewhere = new Map(
  Object.entries({
    ...{ "!=": "<>", "==": "=", "=>": ">=", "=<": "<=", GTE: "GE", LTE: "LE" },
    ...{ IS: "EQ", IN: "VALUES", BETWEEN: "RANGE" },
  }),
);

function relationshipHint(left: Expression, typed: string, reader: Reader): string {
  const meant = elsewhere.get(typed.toUpperCase());
  if (meant) return ` Did you mean ${meant}?`;
  const name = left.kind === "name" ? left.text.toUpperCase() : undefined;
  if (name === "NOT" || /^not$/i.test(typed)) return " For the opposite, use NE, NVALUE or NRANGE.";
  if (name && findRelationship(reader.peek(relationshipWord)?.text ?? ""))
    return " A name is one word, and F1 finds it.";
  return suggest(typed, ["=", "<>", "<=", ">=", ...Object.keys(relationships)]);
}

export const orSeveral = " For a list, put a blank after each.";

function refuseGrouped(reader: Reader, hint = ""): void {
  const grouped = groupedHere(reader);
  if (grouped) throw faultAt(say.thousands({ found: brief(grouped.text), hint }), grouped);
}

/** After a value that stands alone, a comma between digits can only be part of its number. */
export function refuseComma(reader: Reader): void {
  refuseGrouped(reader);
  const { text, end } = reader;
  const decimals = /^,(\d+)/.exec(text.slice(end))?.[1];
  const whole = decimals && /(?<![\p{L}\d_.:/])\d[\d.]*$/u.exec(text.slice(0, end).slice(-80))?.[0];
  if (!whole) return;
  const [found, plain] = [`${whole},${decimals}`, `${whole.replaceAll(".", "")}.${decimals}`];
  throw faultAt(say.decimalComma({ found: brief(found), plain: brief(plain) }), {
    start: end - whole.length,
  });
}

/** Blanks or commas separate values. */
export function parseValues<T>(reader: Reader, parseValue: (index: number) => T): T[] {
  const values: T[] = [];
  for (reader.take(/,[\s,]*/y); !reader.finished; reader.take(/,[\s,]*/y)) {
    values.push(parseValue(values.length));
  }
  return values;
}

export type PlainValue = Literal | Word;

/** Quoted text, or a word up to the next blank, comma or quote. */
export function parsePlainValue(reader: Reader, word = patterns.word): PlainValue | undefined {
  const quoted = reader.takeQuoted();
  if (quoted) return { ...quoted, kind: "literal", type: "text" };
  const token = reader.take(word);
  return token && { ...token, kind: "word" };
}

/** After a keyword, 01A and J-SMITH are text as in a condition. A bracket makes it an expression. */
function parseKeywordValue(reader: Reader, single: boolean): Expression | undefined {
  const word = reader.peek(patterns.word)?.text ?? "";
  if (/[()[\]"‘’“”`<>=]/.test(word) || (single && reader.peek(/[^\s,']+\s*\(/y))) return undefined;
  const value = parsePlainValue(reader);
  refuseGrouped(reader);
  return value;
}

/** A keyword's value that is only text, though it looks like a list, a pattern or a special word. */
export function doubtAboutWord({ kind, text }: PlainValue): Message | undefined {
  const [value, figurative] = [brief(text), /^\*(BLANK|ZERO)S?$/i.test(text)];
  if (kind === "literal") return figurative ? sayCondition.onlyText({ value }) : undefined;
  if (/[;|]/.test(text)) return say.oneValue({ value });
  return !figurative && /[*%]/.test(text) ? sayCondition.onlyText({ value }) : undefined;
}

/** What is wrong with so many values, and the index of the first that is one too many. */
export function countFault(
  relationship: RelationshipName,
  count: number,
): { message: Message; index: number } | undefined {
  const { takes } = relationships[relationship];
  if (takes === "one" && count !== 1)
    return { message: sayCondition.takesOne({ relationship }), index: 1 };
  if (takes === "two" && count !== 2)
    return { message: sayCondition.takesTwo({ relationship }), index: 2 };
  return count === 0 ? { message: sayCondition.takesList({ relationship }), index: 0 } : undefined;
}
