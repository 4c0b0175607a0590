import { limits } from "../limits.ts";
import { Refusal } from "../message.ts";
import * as say from "../messages/rules.ts";
import { countCharacters, trimBlanks } from "../text.ts";
import { bucket } from "./bucket.ts";
import { addDays, daysBetween, weekday } from "./calendar.ts";
import { absolute, fromInteger, modulo, round, truncate } from "./exact.ts";
import { wholeNumber, writeExact, writeShortest, type Exact } from "./exact.ts";
import { brief, compareValues, requireValue, writeValue } from "./values.ts";
import type { Value, ValueType } from "./values.ts";

/** `alike` is any type, so long as all the values share it. */
type Takes = ValueType | "any" | "alike";

export interface RuleFunction {
  /** Its values, as F1 and messages name them. */
  readonly usage: string;
  readonly description: string;
  readonly takes: readonly Takes[];
  /** The last value can be given again and again. */
  readonly repeats: boolean;
  readonly gives: ValueType | "alike";
  /** The checker has seen to the types. `salt` names the extension. */
  readonly run: (values: Value[], salt: string) => Value;
}

type Given<T extends readonly Takes[]> = {
  [K in keyof T]: T[K] extends "number" ? Exact : T[K] extends "any" | "alike" ? Value : string;
};

function define<const T extends readonly Takes[]>(
  usage: string,
  description: string,
  takes: T,
  gives: RuleFunction["gives"],
  run: (values: Given<T>, salt: string) => Value,
): RuleFunction {
  const repeats = usage.endsWith("...");
  return { usage, description, takes, repeats, gives, run: run as unknown as RuleFunction["run"] };
}

function whole(value: Exact, name: string, least = -Infinity): number {
  const number = wholeNumber(value);
  if (number !== undefined && number >= least) return number;
  const wanted = least === -Infinity ? "a whole number" : `a whole number from ${least}`;
  throw new Refusal(say.notWhole({ name, wanted, value: brief(writeExact(value)) }));
}

/** Throws when text passes the limit. */
export function bounded(text: string): string {
  const limit = limits.valueCharacters;
  if (text.length <= limit || countCharacters(text) <= limit) return text;
  throw new Refusal(say.tooManyCharacters({ limit }));
}

export const join = (values: readonly Value[]) =>
  values.reduce<string>((text, value) => bounded(text + writeValue(value)), "");

function substring(text: string, from: Exact, length: Exact): string {
  const start = whole(from, "SUBSTR's start", 1) - 1;
  const end = start + whole(length, "SUBSTR's length", 0);
  return countCharacters(text) === text.length
    ? text.slice(start, end)
    : [...text].slice(start, end).join("");
}

function position(part: string, text: string): number {
  const index = part === "" ? -1 : text.indexOf(part);
  return index < 0 ? 0 : countCharacters(text.slice(0, index)) + 1;
}

/** Values that are equal share a bucket: 7.0 and 7, or text with and without trailing blanks. */
const bucketKey = (value: Value) =>
  typeof value === "string" ? trimBlanks(value) : writeShortest(value);

export const functions: ReadonlyMap<string, RuleFunction> = new Map(
  Object.entries({
    ABS: define("x", "The number without its sign", ["number"], "number", ([x]) => absolute(x)),
    ADDDAYS: define(
      "date, days",
      "A date so many days later",
      ["date", "number"],
      "date",
      ([date, days]) => addDays(date, whole(days, "ADDDAYS's days")),
    ),
    BUCKET: define("value", "0 to 99, evenly spread", ["any"], "number", ([value], salt) =>
      fromInteger(bucket(salt, bucketKey(value))),
    ),
    CONCAT: define("a, b, ...", "The values joined, as text", ["any", "any"], "text", join),
    DAYS: define(
      "from, to",
      "Days from one date to another",
      ["date", "date"],
      "number",
      ([from, to]) => fromInteger(daysBetween(from, to)),
    ),
    LENGTH: define("text", "How many characters", ["text"], "number", ([text]) =>
      fromInteger(countCharacters(text)),
    ),
    LOWER: define("text", "In lower case", ["text"], "text", ([text]) =>
      bounded(text.toLowerCase()),
    ),
    MAX: define("a, b, ...", "The greatest", ["alike", "alike"], "alike", (values) =>
      values.reduce((most, value) => (compareValues(value, most) > 0 ? value : most)),
    ),
    MIN: define("a, b, ...", "The least", ["alike", "alike"], "alike", (values) =>
      values.reduce((least, value) => (compareValues(value, least) < 0 ? value : least)),
    ),
    MOD: define("x, divisor", "The remainder", ["number", "number"], "number", ([x, divisor]) =>
      modulo(x, divisor),
    ),
    NUMBER: define("text", "Text as a number", ["text"], "number", ([text]) =>
      requireValue(text, "number", "NUMBER's text"),
    ),
    POSITION: define(
      "part, text",
      "Where a part starts, or 0",
      ["text", "text"],
      "number",
      ([part, text]) => fromInteger(position(part, text)),
    ),
    ROUND: define(
      "x, places",
      "Halves go away from zero",
      ["number", "number"],
      "number",
      ([x, places]) => round(x, whole(places, "ROUND's places")),
    ),
    SUBSTR: define(
      "text, from, length",
      "A part, counted from 1",
      ["text", "number", "number"],
      "text",
      (values) => substring(...values),
    ),
    TEXT: define("value", "A value as text", ["any"], "text", ([value]) => writeValue(value)),
    TRIM: define("text", "Without blanks at either end", ["text"], "text", ([text]) =>
      trimBlanks(text).replace(/^ +/, ""),
    ),
    TRUNC: define(
      "x, places",
      "Cut to so many places",
      ["number", "number"],
      "number",
      ([x, places]) => truncate(x, whole(places, "TRUNC's places")),
    ),
    UPPER: define("text", "In upper case", ["text"], "text", ([text]) =>
      bounded(text.toUpperCase()),
    ),
    WEEKDAY: define("date", "Monday is 1, Sunday 7", ["date"], "number", ([date]) =>
      fromInteger(weekday(date)),
    ),
  }),
);
