import { wholeNumber } from "./lines.ts";

/** A type as far as the source tells it. Length is characters, or digits for a number. */
export interface Type {
  readonly type: string | null;
  readonly length: number | null;
  readonly decimals: number | null;
  /** The bytes before a varying field's data. */
  readonly prefix?: number;
}

export const unknownType: Type = { type: null, length: null, decimals: null };

export const typeOf = (
  type: string,
  length?: number | null,
  decimals: number | null = 0,
): Type => ({
  type,
  length: length ?? null,
  decimals,
});

const dateLengths: Readonly<Record<string, number>> = {
  MDY: 8,
  DMY: 8,
  YMD: 8,
  JUL: 6,
  CYMD: 9,
  CMDY: 9,
  CDMY: 9,
  LONGJUL: 8,
};

/** The characters in a date of a format such as `*MDY/`. The default, *ISO, has 10. */
export function dateLength(format = ""): number {
  return dateLengths[/^\*([A-Z]+)/.exec(format.toUpperCase())?.[1] ?? ""] ?? 10;
}

/** A length, or a change such as `+2` to the length of `base`. Blank keeps that length. */
export function adjusted(written: string, base: number | null): number | null {
  const [, sign, digits] = /^([+-]?)\s*(\d*)$/.exec(written) ?? [];
  const number = wholeNumber(digits);
  if (!sign) return written === "" ? base : (number ?? null);
  const length =
    base === null || number === undefined ? -1 : base + (sign === "+" ? number : -number);
  return length < 0 ? null : length;
}

const integerDigits: Readonly<Record<number, number>> = { 1: 3, 2: 5, 4: 10, 8: 20 };

/** The length of a field that takes so many bytes. */
export function lengthOfBytes(type: string, bytes: number): number | undefined {
  if (type === "P") return bytes * 2 - 1;
  if (type === "B") return bytes === 2 ? 4 : bytes === 4 ? 9 : undefined;
  if (type === "I" || type === "U") return integerDigits[bytes];
  return type === "G" || type === "C" ? Math.floor(bytes / 2) : bytes;
}

export function bytesOf({ type, length, prefix = 0 }: Type): number | undefined {
  if (length === null) return undefined;
  if (type === "P") return Math.floor(length / 2) + 1;
  if (type === "B") return length <= 4 ? 2 : length <= 9 ? 4 : 8;
  if (type === "I" || type === "U") return length <= 3 ? 1 : length <= 5 ? 2 : length <= 10 ? 4 : 8;
  return prefix + (type === "G" || type === "C" ? length * 2 : length);
}
