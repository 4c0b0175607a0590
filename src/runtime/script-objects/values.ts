// Mappings and the command line pass text; programs pass whatever they have. These read both.
import { parseDecimal, type Decimal } from "../../model/decimal.ts";
import { limits } from "../../model/limits.ts";
import { Refusal } from "../../model/message.ts";
import * as say from "../../model/messages/plugins.ts";
import { firstCharacters } from "../../model/text.ts";

/** A value as a parameter or the command line takes it. Nothing is blank, and data is JSON. */
export function resultText(value: unknown): string {
  if (typeof value === "string") return value;
  if (value === null || value === undefined) return "";
  if (typeof value === "bigint") return String(value);
  if (typeof value === "number") return plainNumber(value);
  if (value instanceof Date) return value.toISOString();
  const exact = (_: string, part: unknown) => (typeof part === "bigint" ? String(part) : part);
  return JSON.stringify(value, exact) ?? "";
}

export function asDecimal(value: unknown): Decimal {
  const number = parseDecimal(resultText(value));
  if (number && number.whole.length + number.fraction.length <= limits.digits) return number;
  throw new Refusal(say.notNumber({ text: excerpt(value), limit: limits.digits }));
}

export function asInteger(value: unknown): number {
  const number = parseDecimal(resultText(value));
  if (number?.fraction !== "" || number.whole.length > 15) {
    throw new Refusal(say.notInteger({ text: excerpt(value) }));
  }
  return Number(number.whole) * (number.negative ? -1 : 1);
}

export function asFlag(value: unknown): boolean {
  const text = resultText(value).trim();
  if (/^(true|yes|y|-?1)$/i.test(text)) return true;
  if (/^(false|no|n|0|)$/i.test(text)) return false;
  throw new Refusal(say.notFlag({ text: excerpt(value) }));
}

export function excerpt(value: unknown): string {
  return firstCharacters(resultText(value), 70);
}

function plainNumber(value: number): string {
  const text = String(value);
  if (!text.includes("e")) return text;
  return value.toLocaleString("en-US", { useGrouping: false, maximumSignificantDigits: 21 });
}
