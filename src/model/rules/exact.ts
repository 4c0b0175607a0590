// The arithmetic of rules. Nothing here rounds unless it says so.
import { parseDecimal } from "../decimal.ts";
import { limits } from "../limits.ts";
import { Refusal } from "../message.ts";
import * as say from "../messages/rules.ts";

/** A whole number. It is a bigint only when it is no safe integer, since most amounts are. */
type Units = number | bigint;

/** `units` / 10 ** `scale`. The scale is never negative, and 2.50 keeps its two places. */
export interface Exact {
  readonly units: Units;
  readonly scale: number;
}

const { isSafeInteger } = Number;
const safeDigits = 15;
const smallPowers = Array.from({ length: safeDigits + 1 }, (_, power) => Number(`1e${power}`));
const powerOfTen = (power: number): Units => smallPowers[power] ?? 10n ** BigInt(power);
const ceiling = 10n ** BigInt(limits.valueDigits);

const narrow = (units: bigint): Units => (isSafeInteger(Number(units)) ? Number(units) : units);
const size = (units: Units): Units => (units < 0 ? -units : units);
const countDigits = (units: Units) => String(size(units)).length;

function sum(a: Units, b: Units): Units {
  if (typeof a === "number" && typeof b === "number" && isSafeInteger(a + b)) return a + b;
  return narrow(BigInt(a) + BigInt(b));
}

function product(a: Units, b: Units): Units {
  if (typeof a === "number" && typeof b === "number" && isSafeInteger(a * b)) return a * b;
  return narrow(BigInt(a) * BigInt(b));
}

/** Cut towards zero. */
function quotient(a: Units, b: Units): Units {
  if (typeof a === "number" && typeof b === "number") return Math.trunc(a / b);
  return narrow(BigInt(a) / BigInt(b));
}

const remainder = (a: Units, b: Units): Units => sum(a, -product(quotient(a, b), b));

/** The units at a scale that is no smaller than the value's own. */
const unitsAt = (value: Exact, scale: number): Units =>
  scale === value.scale ? value.units : product(value.units, powerOfTen(scale - value.scale));

/** Drops zeros from the end of the fraction, down to `least` places. */
function reduced(units: Units, scale: number, least = 0): Exact {
  if (units === 0) return { units, scale: Math.min(scale, least) };
  const digits = String(units);
  let zeros = 0;
  while (zeros < scale - least && digits[digits.length - 1 - zeros] === "0") zeros++;
  return { units: quotient(units, powerOfTen(zeros)), scale: scale - zeros };
}

const withinLimit = (units: Units, scale: number) =>
  scale <= limits.valueDigits && (typeof units === "number" || size(units) < ceiling);

const tooManyDigits = () => new Refusal(say.tooManyDigits({ limit: limits.valueDigits }));

function exact(units: Units, scale: number): Exact {
  if (withinLimit(units, scale)) return { units, scale };
  const shorter = reduced(units, scale);
  if (withinLimit(shorter.units, shorter.scale)) return shorter;
  throw tooManyDigits();
}

export const fromInteger = (units: number): Exact => ({ units, scale: 0 });

/** Reads what a numeric field takes: blanks are zero, and the sign may be at either end. */
export function readExact(text: string): Exact | undefined {
  const plain = readPlain(text);
  if (plain) return plain;
  const value = parseDecimal(text);
  if (!value) return undefined;
  const { negative, whole, fraction } = value;
  if (whole.length + fraction.length > limits.valueDigits) throw tooManyDigits();
  const scale = Math.min(/\.(\d*)/.exec(text)?.[1]?.length ?? 0, limits.valueDigits);
  return exact(
    narrow(BigInt(`${negative ? "-" : ""}0${whole}${fraction.padEnd(scale, "0")}`)),
    scale,
  );
}

const [minus, point, zero, nine] = [45, 46, 48, 57];

/** A short number such as -12.50, which is nearly every one that a host gives. */
function readPlain(text: string): Exact | undefined {
  if (text.length > safeDigits) return undefined;
  const start = text.charCodeAt(0) === minus ? 1 : 0;
  let units = 0;
  let scale = 0;
  for (let index = start; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= zero && code <= nine) units = units * 10 + code - zero;
    else if (code !== point || scale > 0 || index === text.length - 1) return undefined;
    else scale = text.length - 1 - index;
  }
  return text.length > start ? { units: start ? -units : units, scale } : undefined;
}

export function writeExact({ units, scale }: Exact): string {
  if (scale === 0) return String(units);
  const digits = String(size(units)).padStart(scale + 1, "0");
  return `${units < 0 ? "-" : ""}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

/** Equal numbers give equal text: 2.50 and 2.5 give 2.5. */
export const writeShortest = ({ units, scale }: Exact) => writeExact(reduced(units, scale));

/** The nearest double. It keeps order, but two numbers may share one. */
export function approximate(value: Exact): number {
  const { units } = value;
  const divisor = smallPowers[value.scale];
  return typeof units === "number" && divisor ? units / divisor : Number(writeExact(value));
}

export function compareExact(a: Exact, b: Exact): number {
  const scale = Math.max(a.scale, b.scale);
  const left = unitsAt(a, scale);
  const right = unitsAt(b, scale);
  return left < right ? -1 : left > right ? 1 : 0;
}

export const isZero = ({ units }: Exact) => units === 0;
export const negate = ({ units, scale }: Exact): Exact => ({ units: -units, scale });
export const absolute = ({ units, scale }: Exact): Exact => ({ units: size(units), scale });

/** Whether it is written with at most so many digits, those after the point included. */
export const fitsDigits = ({ units }: Exact, digits: number) => size(units) < powerOfTen(digits);

/** Undefined when it has a fraction. */
export function wholeNumber(value: Exact): number | undefined {
  const whole = value.scale === 0 ? value : reduced(value.units, value.scale);
  return whole.scale === 0 ? Number(whole.units) : undefined;
}

export function add(a: Exact, b: Exact): Exact {
  const scale = Math.max(a.scale, b.scale);
  return exact(sum(unitsAt(a, scale), unitsAt(b, scale)), scale);
}

export const subtract = (a: Exact, b: Exact) => add(a, negate(b));

export const multiply = (a: Exact, b: Exact) => exact(product(a.units, b.units), a.scale + b.scale);

/** Cut after 63 significant digits. One that comes out even has no more places than it needs. */
export function divide(a: Exact, b: Exact): Exact {
  if (isZero(b)) throw new Refusal(say.dividedByZero());
  const scale = a.scale - b.scale;
  // Dividing by 100, or by 4, comes out even within a few more places.
  for (let more = Math.max(0, -scale); more <= safeDigits; more++) {
    const units = product(a.units, powerOfTen(more));
    if (typeof units === "bigint") break;
    if (remainder(units, b.units) === 0) return exact(quotient(units, b.units), scale + more);
  }
  const more = Math.max(0, -scale, limits.digits + countDigits(b.units) - countDigits(a.units));
  const long = quotient(product(a.units, powerOfTen(more)), b.units);
  const surplus = powerOfTen(Math.max(0, countDigits(long) - limits.digits));
  const cut = reduced(product(quotient(long, surplus), surplus), scale + more, Math.max(0, scale));
  return exact(cut.units, cut.scale);
}

/** It has the dividend's sign. */
export function modulo(a: Exact, b: Exact): Exact {
  if (isZero(b)) throw new Refusal(say.dividedByZero());
  const scale = Math.max(a.scale, b.scale);
  return exact(remainder(unitsAt(a, scale), unitsAt(b, scale)), scale);
}

/** To just so many places, or with -2 to hundreds. Halves go away from zero. */
export const round = (value: Exact, places: number) => toPlaces(value, places, true);

export const truncate = (value: Exact, places: number) => toPlaces(value, places, false);

function toPlaces(value: Exact, asked: number, rounding: boolean): Exact {
  if (asked === value.scale) return value;
  // No value has a digit beyond these, so the answer is the same, and is found at once.
  const places = Math.max(-limits.valueDigits - 1, Math.min(asked, limits.valueDigits));
  if (places >= value.scale) return exact(unitsAt(value, places), places);
  const unit = powerOfTen(value.scale - places);
  const half = rounding ? quotient(unit, value.units < 0 ? -2 : 2) : 0;
  const kept = quotient(sum(value.units, half), unit);
  return places < 0 ? exact(product(kept, powerOfTen(-places)), 0) : exact(kept, places);
}
