import { isKeyword, keywords, type Keyword } from "../model/conditions/keywords.ts";
import type { KeywordValues } from "../model/conditions/keywords.ts";
import { isRecord } from "../model/declaration.ts";
import { Refusal } from "../model/message.ts";
import { unknownKeyword } from "../model/messages/conditions.ts";
import * as say from "../model/messages/hosts.ts";
import { dateText } from "../model/native.ts";
import { kindOf } from "./slot.ts";

/** Keywords from a host's own sign-in. Null is blank, and undefined leaves what F0092 says. */
export type GivenKeywords = Partial<Record<Keyword, string | number | Date | null>>;

/** Checks them, and puts them in upper case, as the tables that they stand in for have them. */
export function readGivenKeywords(given: GivenKeywords): KeywordValues {
  if (!isRecord(given)) throw wrong("values", "keywords by name", given);
  const values: KeywordValues = {};
  for (const keyword of Object.keys(given)) {
    if (!isKeyword(keyword)) throw new Refusal(unknownKeyword({ keyword }));
    const value = given[keyword];
    if (value === undefined) continue;
    const text = value instanceof Date && keyword === "DATE" ? dateText(value) : (value ?? "");
    if (typeof text !== "string" && !Number.isFinite(text)) {
      throw wrong(keyword, "text or a number", value);
    }
    const upper = String(text).toUpperCase();
    const comparable = keywords[keyword].comparable(upper);
    values[keyword] = keyword === "DATE" ? comparable : upper;
  }
  return values;
}

/** Each is named, because spreading an object and adding to it costs more than the rest of a request. */
export function keywordsFor(
  user: string,
  role: string | undefined,
  date: string,
  known: KeywordValues,
  given: KeywordValues = known,
): Record<Keyword, string | number | undefined> {
  return {
    ABAT1: given.ABAT1 ?? known.ABAT1,
    ABCNCD: given.ABCNCD ?? known.ABCNCD,
    ABLNGP: given.ABLNGP ?? known.ABLNGP,
    ABMCU: given.ABMCU ?? known.ABMCU,
    ABTAXC: given.ABTAXC ?? known.ABTAXC,
    DATE: given.DATE ?? date,
    ROSROL: role || (given.ROSROL ?? known.ROSROL ?? ""),
    ULAN8: given.ULAN8 ?? known.ULAN8,
    ULCO: given.ULCO ?? known.ULCO,
    ULCTR: given.ULCTR ?? known.ULCTR,
    ULLNGP: given.ULLNGP ?? known.ULLNGP,
    ULUSER: user,
  };
}

export function wrong(name: string, form: string, found: unknown): Refusal {
  const described = typeof found === "number" ? `the number ${found}` : kindOf(found);
  return new Refusal(say.argumentWrong({ name, form, found: described }));
}
