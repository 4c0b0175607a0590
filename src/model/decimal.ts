import { trimBlanks } from "./text.ts";

/** An exact decimal as digits: `whole` has no leading zeros, `fraction` no trailing ones. */
export interface Decimal {
  readonly negative: boolean;
  readonly whole: string;
  readonly fraction: string;
}

/** Reads blanks as zero, and digits with one point and a sign at either end. */
export function parseDecimal(text: string): Decimal | undefined {
  const trimmed = trimBlanks(text).replace(/^ +/, "");
  if (trimmed === "") return { negative: false, whole: "", fraction: "" };
  const match = /^([+-]?)(\d*)(?:\.(\d*))?([+-]?)$/.exec(trimmed);
  if (!match) return undefined;
  const [, leading = "", whole = "", fraction = "", trailing = ""] = match;
  if ((leading && trailing) || whole + fraction === "") return undefined;
  return decimal(leading + trailing === "-", whole, fraction);
}

/** Aligns on the point and cuts surplus digits at both ends, without rounding. */
export function cutDecimal(value: Decimal, length: number, decimals: number): Decimal {
  const whole = value.whole.slice(Math.max(0, value.whole.length - (length - decimals)));
  return decimal(value.negative, whole, value.fraction.slice(0, decimals));
}

export function decimalFits(value: Decimal, length: number, decimals: number): boolean {
  return value.whole.length <= length - decimals && value.fraction.length <= decimals;
}

/** The plain decimal, with at least `places` digits after the point. */
export function formatDecimal(value: Decimal, places = 0): string {
  const fraction = value.fraction.padEnd(places, "0");
  return `${value.negative ? "-" : ""}${value.whole || "0"}${fraction && "."}${fraction}`;
}

function decimal(negative: boolean, wholeDigits: string, fractionDigits: string): Decimal {
  const whole = wholeDigits.replace(/^0+/, "");
  let end = fractionDigits.length;
  while (fractionDigits[end - 1] === "0") end--;
  const fraction = fractionDigits.slice(0, end);
  return { negative: negative && whole + fraction !== "", whole, fraction };
}
