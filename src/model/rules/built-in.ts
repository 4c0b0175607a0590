import type { Keyword } from "../conditions/keywords.ts";
import type { ValueType } from "./values.ts";

/** The names that every rule has. */
export type BuiltIn = Keyword | "TIME" | "ACTION";

export const builtIns: Readonly<Record<BuiltIn, string>> = {
  ABAT1: "Search type of the user's address",
  ABCNCD: "Its consolidation code",
  ABLNGP: "Its language",
  ABMCU: "Its business unit",
  ABTAXC: "Its person or corporation code",
  ACTION: "The event's associated data",
  DATE: "Today",
  ROSROL: "The role chosen at sign-on",
  TIME: "The time of day",
  ULAN8: "The user's address number",
  ULCO: "The user's company",
  ULCTR: "The user's country",
  ULLNGP: "The user's language",
  ULUSER: "The user",
};

export function isBuiltIn(word: string): word is BuiltIn {
  return Object.hasOwn(builtIns, word);
}

const notText: Partial<Record<BuiltIn, ValueType>> = {
  DATE: "date",
  TIME: "time",
  ULAN8: "number",
};

export const typeOfBuiltIn = (name: BuiltIn): ValueType => notText[name] ?? "text";

export function isTextKeyword(word: string): word is Exclude<BuiltIn, "TIME"> {
  return isBuiltIn(word) && typeOfBuiltIn(word) === "text";
}

/** The characters that *ZEROS fills. */
export const builtInWidths: Readonly<Partial<Record<BuiltIn, number>>> = {
  ABAT1: 3,
  ABCNCD: 3,
  ABLNGP: 2,
  ABMCU: 12,
  ABTAXC: 1,
  ROSROL: 10,
  ULCO: 5,
  ULCTR: 3,
  ULLNGP: 2,
  ULUSER: 10,
};

/** Their values never have a small letter. */
export const upperCased: readonly BuiltIn[] = [
  "ABAT1",
  "ABLNGP",
  "ABTAXC",
  "ACTION",
  "ROSROL",
  "ULCTR",
  "ULLNGP",
  "ULUSER",
];
