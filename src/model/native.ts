// Between JavaScript's own values and the text that a variable holds.
import { formatDate, parseDate } from "./date.ts";

/** What a variable can be given. Null is blank. */
export type Given = string | number | bigint | boolean | Date | null;

/** A variable that holds Y or N, or one that holds a date as 2011/04/25. */
export type Format = "flag" | "date";

/** A number of a JSON text, as it was written. */
export class WrittenNumber {
  constructor(readonly text: string) {}
}

/** Far past the 63 digits of a number, and short of what would take memory. */
const longestShift = 400;

/** A JSON number's digits with no exponent, exactly. Other text is given back as it is. */
export function withoutExponent(text: string): string {
  const match = /^(-?)(\d+)(?:\.(\d+))?e([+-]?\d+)$/i.exec(text);
  if (!match || Math.abs(Number(match[4])) > longestShift) return text;
  const [, sign = "", whole = "", fraction = "", exponent] = match;
  const point = whole.length + Number(exponent);
  const digits = "0".repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, "0");
  const [before, after] = [digits.slice(0, Math.max(0, point)), digits.slice(Math.max(0, point))];
  return `${sign}${before.replace(/^0+/, "") || "0"}${after && "."}${after}`;
}

/** A finite number to 15 significant digits, past which floating point has only noise. */
export function numberText(value: number): string {
  const text = String(value);
  // A whole number that is safe has no noise in its sixteenth digit, and may be an ID.
  const exact = text.length <= 15 || Number.isSafeInteger(value);
  const taken = exact ? text : String(Number(value.toPrecision(15)) || value);
  return taken.includes("e") ? withoutExponent(taken) : taken;
}

/**
 * Another language writes a float in full, as 3.3000000000000003. That is taken as Node's own is,
 * unless the digits that would go are ones that a variable with these decimals could hold.
 */
export function writtenDigits({ text }: WrittenNumber, decimals: number): string {
  const digits = withoutExponent(text);
  const [whole = "", fraction = ""] = digits.replace("-", "").split(".");
  if (fraction.length <= decimals || whole.length + decimals > 15) return digits;
  return withoutExponent(String(Number(text))) === digits ? numberText(Number(text)) : digits;
}

const day = 86_400_000;

/** Its local day. Midnight in UTC is how JavaScript reads "2011-04-25", so that means its own. */
export function dateText(date: Date): string | undefined {
  if (Number.isNaN(date.getTime())) return undefined;
  return parseDate(date.getTime() % day === 0 ? date.toISOString().slice(0, 10) : formatDate(date));
}

/** 2011/04/25, 2011-04-25, or a Date as JSON writes it. */
export function readDateText(text: string): string | undefined {
  if (!/^\d{4}-\d\d-\d\dT\d/.test(text)) return parseDate(text);
  return parseDate(text.slice(0, 10)) && dateText(new Date(text));
}

export function readFlagText(text: string): "Y" | "N" | undefined {
  if (/^(Y|true)$/i.test(text)) return "Y";
  return /^(N|false)$/i.test(text) ? "N" : undefined;
}
