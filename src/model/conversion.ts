import { cutDecimal, decimalFits, formatDecimal, parseDecimal } from "./decimal.ts";
import { describeType, isDataType, type FieldType } from "./field-type.ts";
import { limits } from "./limits.ts";
import { Refusal, type Problem } from "./message.ts";
import * as say from "./messages/conversion.ts";
import { countCharacters, firstCharacters, trimBlanks } from "./text.ts";

export interface Converted {
  readonly text: string;
  /** Digits or characters that counted were cut. */
  readonly lost: boolean;
}

/**
 * Converts a value from one field type to another. Numbers are exact, and surplus digits are cut,
 * never rounded. Throws when a type is invalid, or the text is not a value of type `from`.
 */
export function convert(text: string, from: FieldType, to: FieldType): string {
  if (typeof text !== "string") throw new Refusal(say.notText());
  for (const type of [from, to]) {
    const problem = typeProblem(type);
    if (problem) throw new Refusal(problem);
  }
  if (!compatible(from, to)) {
    throw new Refusal(say.binaryOnly({ from: describeType(from), to: describeType(to) }));
  }
  if (fit(text, from).lost) throw new Refusal(say.doesNotFit({ text, type: describeType(from) }));
  return move(text, from, to).text;
}

/** `convert` for types that are known to be valid and compatible. */
export function move(text: string, from: FieldType, to: FieldType): Converted {
  if (to.type !== "A") return fit(text, to);
  if (from.type !== "A") return fit(fit(text, from).text, to);
  return fit(from.adjust === "R" && to.adjust === "R" ? text.replace(/^ +/, "") : text, to);
}

/** Puts text into a field of one type. Throws when the field is numeric and the text is not. */
export function fit(text: string, to: FieldType): Converted {
  if (to.type === "A") {
    const whole = trimBlanks(text);
    const kept = whole.length > to.length ? trimBlanks(firstCharacters(whole, to.length)) : whole;
    const padding = to.adjust === "R" && kept !== "" ? to.length - countCharacters(kept) : 0;
    return { text: " ".repeat(padding) + kept, lost: kept !== whole };
  }
  const value = parseDecimal(text);
  if (!value) throw new Refusal(say.notNumber({ text: firstCharacters(text, 70) }));
  const decimals = to.decimals ?? 0;
  const lost = !decimalFits(value, to.length, decimals);
  return {
    text: formatDecimal(lost ? cutDecimal(value, to.length, decimals) : value, decimals),
    lost,
  };
}

/** Blank, or zero with the type's places. */
export function initialValue(type: FieldType): string {
  return fit("", type).text;
}

export function compatible(from: FieldType, to: FieldType): boolean {
  return (from.type === "B") === (to.type === "B");
}

/** Whether some value of type `from` would lose digits or characters. */
export function canLose(from: FieldType, to: FieldType): boolean {
  const [fromDecimals, toDecimals] = [from.decimals ?? 0, to.decimals ?? 0];
  if (from.type === "A") {
    if (to.type === "A") return from.length > to.length;
    // Text can be all whole digits, or a point and then all decimals.
    return from.length > to.length - toDecimals || from.length - 1 > toDecimals;
  }
  const wholeDigits = from.length - fromDecimals;
  if (to.type === "A") {
    return "-".length + Math.max(1, wholeDigits) + (fromDecimals && fromDecimals + 1) > to.length;
  }
  return wholeDigits > to.length - toDecimals || fromDecimals > toDecimals;
}

/** What is wrong with a type, if anything, with the attribute at fault as its field. */
export function typeProblem(given: FieldType): Problem | undefined {
  const { type, length, decimals = 0, adjust = "L" } = { ...given };
  if (!isDataType(type)) return { ...say.unknownType({ type: String(type) }), field: "type" };
  if (!Number.isSafeInteger(length) || length < 1) return { ...say.badLength(), field: "length" };
  if (type !== "A" && length > limits.digits) {
    return { ...say.tooManyDigits({ limit: limits.digits }), field: "length" };
  }
  if (!Number.isInteger(decimals) || decimals < 0 || decimals > (type === "A" ? 0 : length)) {
    return { ...say.badDecimals(), field: "decimals" };
  }
  if (adjust !== "L" && adjust !== "R") return { ...say.badAdjust(), field: "adjust" };
  return undefined;
}
