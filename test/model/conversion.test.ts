import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { canLose, convert, move } from "../../src/model/conversion.ts";

const check = (property) => fc.assert(property, { seed: 98, numRuns: 1000 });
const text = (length, adjust = "L") => ({ type: "A", length, adjust });
const packed = (length, decimals = 0) => ({ type: "P", length, decimals });

// The oracle holds a number as a BigInt count of its last place. The product works on digits.
const power = (exponent) => 10n ** BigInt(exponent);
const rescale = (units, from, to) =>
  ((units * power(to.decimals)) / power(from.decimals)) % power(to.length);
function written(units, { decimals }) {
  const size = units < 0n ? -units : units;
  const fraction = decimals
    ? `.${String(power(decimals) + (size % power(decimals))).slice(1)}`
    : "";
  return `${units < 0n ? "-" : ""}${size / power(decimals)}${fraction}`;
}

const numericType = (...letters) =>
  fc.oneof(fc.integer({ min: 1, max: 6 }), fc.integer({ min: 1, max: 63 })).chain((length) =>
    fc.record({
      type: fc.constantFrom(...letters),
      length: fc.constant(length),
      decimals: fc.integer({ min: 0, max: length }),
    }),
  );
const numberOf = (type) =>
  type.chain((from) => {
    const most = power(from.length) - 1n;
    return fc.record({ from: fc.constant(from), units: fc.bigInt(-most, most) });
  });
const decimalType = numericType("P", "S");
const textType = fc.integer({ min: 1, max: 70 }).map((length) => text(length));

describe("against a BigInt oracle", () => {
  test.each([
    ["packed and signed", decimalType],
    ["binary", numericType("B")],
  ])("%s numbers align on the point, and are cut at both ends", (_, type) => {
    check(
      fc.property(numberOf(type), type, ({ from, units }, to) => {
        const kept = rescale(units, from, to);
        const lost = kept * power(from.decimals) !== units * power(to.decimals);
        expect(convert(written(units, from), from, to)).toBe(written(kept, to));
        expect(move(written(units, from), from, to).lost).toBe(lost);
      }),
    );
  });

  test("text is read with blanks, zeros and its sign at either end", () => {
    const dress = fc.record({ trailing: fc.boolean(), plus: fc.boolean(), pad: fc.nat(3) });
    check(
      fc.property(numberOf(decimalType), decimalType, dress, ({ from, units }, to, how) => {
        const sign = units < 0n ? "-" : how.plus ? "+" : "";
        const digits = "0".repeat(how.pad) + written(units, from).replace("-", "");
        const typed = " ".repeat(how.pad) + (how.trailing ? digits + sign : sign + digits) + " ";
        expect(convert(typed, text(80), to)).toBe(written(rescale(units, from, to), to));
      }),
    );
  });

  test("a number becomes the plain decimal with its own places, cut on the right", () => {
    check(
      fc.property(numberOf(decimalType), textType, ({ from, units }, to) => {
        const plain = written(units, from);
        expect(convert(plain, from, to)).toBe(plain.slice(0, to.length));
      }),
    );
  });

  test("text is cut by characters, and Adj R right-justifies what is left", () => {
    const characters = fc.array(fc.constantFrom("a", " ", "é", "語", "😀"), { maxLength: 12 });
    check(
      fc.property(characters, fc.integer({ min: 1, max: 14 }), (given, length) => {
        const kept = given.slice(0, length);
        while (kept.at(-1) === " ") kept.pop();
        const padding = " ".repeat(kept.length && length - kept.length);
        expect(convert(given.join(""), text(12), text(length))).toBe(kept.join(""));
        expect(convert(given.join(""), text(12), text(length, "R"))).toBe(padding + kept.join(""));
      }),
    );
  });

  test("the data-loss warning is given exactly when the widest number loses something", () => {
    check(
      fc.property(decimalType, fc.oneof(decimalType, textType), (from, to) => {
        const widest = written(1n - power(from.length), from);
        expect(canLose(from, to)).toBe(move(widest, from, to).lost);
      }),
    );
  });
});

test.each([
  ["123456.1234", { type: "S", length: 10, decimals: 4 }, packed(8, 3), "23456.123"],
  ["-0.004", packed(5, 3), packed(5, 2), "0.00"],
  ["-100", packed(3), packed(2), "0"],
  ["", text(5), packed(5, 2), "0.00"],
  [".5-", text(5), packed(2, 2), "-0.50"],
  ["5.", text(5), packed(3), "5"],
  ["7", packed(5, 2), text(8, "R"), "    7.00"],
  ["AB     ", text(2), text(2), "AB"],
  ["         100", text(12, "R"), text(5, "R"), "  100"],
])("%j from %j to %j is %j", (value, from, to, expected) => {
  expect(convert(value, from, to)).toBe(expected);
});

test.each(["1e3", "1,000", "1.2.3", "-1-", "- 1", "1 2", ".", "-", "0x1", "１", "\t", "1\n"])(
  "%j is not a number",
  (value) => {
    expect(() => convert(value, text(9), packed(9))).toThrow("(3001)");
  },
);

test.each([
  [3002, "1", { type: "B", length: 4 }, packed(4)],
  [3002, "1", text(4), { type: "B", length: 4 }],
  [3003, "1234", packed(3), packed(9)],
  [3003, "ABC", text(2), text(9)],
  [3004, 1, packed(3), packed(3)],
  [3005, "1", { type: "F", length: 8 }, packed(3)],
  [3005, "1", packed(3), undefined],
  [3006, "1", packed(3), text(0)],
  [3007, "1", packed(64), packed(3)],
  [3008, "1", packed(3), packed(3, 4)],
  [3008, "1", packed(3), { ...text(3), decimals: 1 }],
  [3009, "1", packed(3), text(3, "C")],
])("message %i refuses %j from %j to %j", (number, value, from, to) => {
  expect(() => convert(value, from, to)).toThrow(`(${number})`);
});
