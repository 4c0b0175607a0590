import { formatDecimal, parseDecimal, type Decimal } from "./decimal.ts";

/** A currency's rounding method. Both are exact decimals, and the unit is above zero. */
export interface Rounding {
  readonly unit: string;
  readonly threshold: string;
}

const zero: Decimal = { negative: false, whole: "", fraction: "" };
const read = (text: string) => parseDecimal(text) ?? zero;
const scaled = ({ whole, fraction }: Decimal, places: number) =>
  BigInt(whole + fraction.padEnd(places, "0"));

/** The decimal places that a rounded amount has. */
export function placesOf({ unit }: Rounding): number {
  return read(unit).fraction.length;
}

export function thresholdWithinUnit({ unit, threshold }: Rounding): boolean {
  const places = unit.length + threshold.length;
  return scaled(read(threshold), places) <= scaled(read(unit), places);
}

/** A multiple of the unit. A remainder of the threshold or more goes away from zero. */
export function round(amount: Decimal, rounding: Rounding): string {
  const places = amount.fraction.length + rounding.unit.length + rounding.threshold.length;
  const size = scaled(amount, places);
  const unit = scaled(read(rounding.unit), places);
  const remainder = size % unit;
  const up = remainder > 0n && remainder >= scaled(read(rounding.threshold), places);
  const digits = String(size - remainder + (up ? unit : 0n)).padStart(places, "0");
  const text = `${amount.negative ? "-" : ""}${digits.slice(0, -places)}.${digits.slice(-places)}`;
  return formatDecimal(read(text), placesOf(rounding));
}
