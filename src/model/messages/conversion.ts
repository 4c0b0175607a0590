// 3000 to 3099: field types and conversion.
import { error } from "../message.ts";

export const notNumber = error(
  3001,
  "'{text}' is not a number.",
  "A number is digits, with at most one point and one sign, leading or trailing.",
  "Correct the value, or use a character field.",
);
export const binaryOnly = error(
  3002,
  "{from} cannot be converted to {to}: binary goes only to binary.",
  "One type is B and the other is not.",
  "Use B on both sides, or on neither.",
);
export const doesNotFit = error(
  3003,
  "'{text}' does not fit its own type, {type}.",
  "The value has more digits or characters than the type that it is said to have.",
  "Correct the value or the type.",
);
export const notText = error(
  3004,
  "The value to convert must be a string.",
  "Values are text, so that no digit is lost to binary floating point.",
  "Pass a string.",
);
export const unknownType = error(
  3005,
  "'{type}' is not a data type: use A, P, S or B.",
  "The types are alphanumeric, packed, signed and binary.",
  "Use one of the four letters.",
);
export const badLength = error(
  3006,
  "The length must be a whole number, 1 or more.",
  "A field holds at least one character or digit.",
  "Give the length.",
);
export const tooManyDigits = error(
  3007,
  "A number has at most {limit} digits.",
  "The limit was passed.",
  "Use a smaller length.",
);
export const badDecimals = error(
  3008,
  "Decimals run from 0 to the length, and a character field has none.",
  "The length counts all digits, decimals included.",
  "Correct the decimals or the length.",
);
export const badAdjust = error(
  3009,
  "Adjust must be L or R.",
  "Text is left- or right-justified.",
  "Use L, R or nothing.",
);
