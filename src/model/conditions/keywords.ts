import { parseDate } from "../date.ts";
import { Refusal } from "../message.ts";
import * as say from "../messages/conditions.ts";
import { compareText, trimBlanks } from "../text.ts";

/** How one keyword's values are read, stored and compared. */
export interface ValueKind {
  /** The form in which values are compared. Throws when the text is no such value. */
  readonly comparable: (text: string) => string;
  /** The form that an expression stores. */
  readonly stored: (text: string) => string;
  readonly compare: (a: string, b: string) => number;
}

function textual(pad: (text: string) => string = (text) => text): ValueKind {
  return {
    comparable: (text) => (trimBlanks(text) === "" ? "" : pad(trimBlanks(text))),
    stored: (text) => `'${text.replaceAll("'", "''")}'`,
    compare: compareText,
  };
}

function readDate(text: string): string {
  const date = parseDate(text);
  if (date === undefined) throw new Refusal(say.notDate({ value: text }));
  return date;
}

function readNumber(text: string): string {
  if (!/^ *(-?\d+ *)?$/.test(text)) throw new Refusal(say.notWholeNumber({ value: text }));
  return BigInt(text).toString();
}

const text = textual();

/** An e-mail address or a UUID. People write those in lower case, and they match in any. */
export function isOutsideId(user: string): boolean {
  return /^[^@\s]+@[^@\s]+\.[^@\s]+$|^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(user);
}

export const keywords = {
  ABAT1: text,
  ABCNCD: text,
  ABLNGP: text,
  ABMCU: textual((unit) => unit.padStart(12)),
  ABTAXC: text,
  DATE: { comparable: readDate, stored: readDate, compare: compareText },
  ROSROL: text,
  ULAN8: {
    comparable: readNumber,
    stored: readNumber,
    compare: (a, b) => Number(BigInt(a) - BigInt(b)),
  },
  ULCO: textual((company) => company.trimStart().padStart(5, "0")),
  ULCTR: text,
  ULLNGP: text,
  ULUSER: textual((user) => (isOutsideId(user) ? user.toUpperCase() : user)),
} as const satisfies Record<string, ValueKind>;

export type Keyword = keyof typeof keywords;

/** What is known of a sign-on. A value that is left out is blank, and ULAN8 is zero. */
export type KeywordValues = Partial<Record<Keyword, string | number>>;

export function isKeyword(word: string): word is Keyword {
  return Object.hasOwn(keywords, word);
}
