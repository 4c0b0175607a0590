// The four types of value, and how each is read, written and compared.
import { keywords, type Keyword } from "../conditions/keywords.ts";
import { Refusal } from "../message.ts";
import * as say from "../messages/rules.ts";
import { compareText, firstCharacters, trimBlanks } from "../text.ts";
import { readDate, readTime } from "./calendar.ts";
import { compareExact, readExact, writeExact, type Exact } from "./exact.ts";

export type ValueType = "text" | "number" | "date" | "time";

/** Dates and times are text in their standard form, or blank. */
export type Value = string | Exact;

/** A type as a message names it. */
export const typeNames: Record<ValueType, string> = {
  text: "text",
  number: "a number",
  date: "a date",
  time: "a time",
};

/** Undefined when the text is no such value. A blank is a value of every type. */
export function readValue(text: string, type: ValueType): Value | undefined {
  if (type === "text") return text;
  if (type === "number") return readExact(text);
  if (trimBlanks(text) === "") return "";
  return type === "date" ? readDate(text) : readTime(text);
}

/** `readValue`, which throws in the name of whatever held the text. */
export function requireValue(text: string, type: ValueType, name: string): Value {
  const value = readValue(text, type);
  if (value !== undefined) return value;
  throw new Refusal(say.holdsOther({ name, value: quote(brief(text)), type: typeNames[type] }));
}

export const writeValue = (value: Value) => (typeof value === "string" ? value : writeExact(value));

export const quote = (text: string) => `'${text.replaceAll("'", "''")}'`;

export const brief = (text: string, most = 60) =>
  text.length > most ? `${firstCharacters(text, most)}...` : text;

/** Both are of one type, and text is in its comparable form. */
export function compareValues(a: Value, b: Value): number {
  if (a === b) return 0;
  return typeof a === "string" ? compareText(a, b as string) : compareExact(a, b as Exact);
}

/** How text is padded before it is compared, so that company 1 is company 00001. */
export interface Collation {
  /** Equal for collations that do the same. */
  readonly name: string;
  readonly comparable: (text: string) => string;
  /** It is a keyword's, so a value without quotes is in upper case, as in a condition. */
  readonly keyword: boolean;
}

export const plainText: Collation = { name: "", comparable: trimBlanks, keyword: false };

export function collationOfKeyword(name: Keyword | "ACTION"): Collation {
  return {
    name,
    comparable: name === "ACTION" ? trimBlanks : keywords[name].comparable,
    keyword: true,
  };
}

export function rightAdjusted(length: number): Collation {
  const comparable = (text: string) => trimBlanks(trimBlanks(text).padStart(length));
  return { name: String(length), comparable, keyword: false };
}
