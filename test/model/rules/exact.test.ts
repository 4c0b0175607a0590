import Decimal from "decimal.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { bucket } from "../../../src/model/rules/bucket.ts";
import { addDays, daysBetween, readClock, weekday } from "../../../src/model/rules/calendar.ts";
import * as exact from "../../../src/model/rules/exact.ts";
import { valueOf } from "../../support/rules.ts";

const Wide = Decimal.clone({ precision: 400, modulo: Decimal.ROUND_DOWN });
const Cut = Decimal.clone({ precision: 63, rounding: Decimal.ROUND_DOWN });

const digits = (maxLength) =>
  fc.oneof(
    ...["0123456789", "09", "045"].map((unit) =>
      fc.string({ unit: fc.constantFrom(...unit), maxLength, size: "max" }),
    ),
  );

/** Small amounts, the edge of what a double holds exactly, and far beyond it. */
const numbers = fc
  .tuple(
    fc.constantFrom("", "-"),
    fc.oneof(
      digits(4),
      digits(17),
      digits(70),
      fc.bigInt(2n ** 53n - 3n, 2n ** 53n + 3n).map(String),
    ),
    fc.oneof(fc.constant(""), digits(3), digits(17), digits(70)),
  )
  .map(([sign, whole, fraction]) => `${sign}${whole || "0"}${fraction && "."}${fraction}`);

const plain = (decimal) => decimal.toFixed().replace(/^-0$/, "0");
const settings = { seed: 14, numRuns: 600 };

test.each([
  ["add", (a, b) => Wide.add(a, b)],
  ["subtract", (a, b) => Wide.sub(a, b)],
  ["multiply", (a, b) => Wide.mul(a, b)],
  ["divide", (a, b) => Cut.div(a, b)],
  ["modulo", (a, b) => Wide.mod(a, b)],
])("%s agrees with decimal.js", (operation, oracle) => {
  const agrees = (a, b) => {
    const work = () =>
      exact.writeShortest(exact[operation](exact.readExact(a), exact.readExact(b)));
    if (oracle(a, b).isFinite()) expect(work()).toBe(plain(oracle(a, b)));
    else expect(work).toThrow("divides by zero");
  };
  fc.assert(fc.property(numbers, numbers, agrees), settings);
});

test.each([
  ["round", Decimal.ROUND_HALF_UP],
  ["truncate", Decimal.ROUND_DOWN],
])("%s agrees with decimal.js, and gives just the places asked for", (operation, mode) => {
  const agrees = (text, places) => {
    const expected = new Wide(text).toNearest(`1e${-places}`, mode);
    const written = (expected.isZero() ? expected.abs() : expected).toFixed(Math.max(0, places));
    expect(exact.writeExact(exact[operation](exact.readExact(text), places))).toBe(written);
  };
  fc.assert(fc.property(numbers, fc.integer({ min: -20, max: 20 }), agrees), settings);
});

test("comparing agrees with decimal.js, and approximations keep the order", () => {
  const agrees = (a, b) => {
    const [left, right] = [exact.readExact(a), exact.readExact(b)];
    const order = new Wide(a).cmp(b);
    expect(exact.compareExact(left, right)).toBe(order);
    expect(order * (exact.approximate(left) - exact.approximate(right)) >= 0).toBe(true);
  };
  fc.assert(fc.property(numbers, numbers, agrees), settings);
});

test("days are counted across leap years and changes of the clocks", () => {
  expect(daysBetween("1900/02/28", "1900/03/01")).toBe(1);
  expect(daysBetween("0001/01/01", "9999/12/31")).toBe(3_652_058);
  expect([addDays("2000/02/28", 1), weekday("0001/01/01")]).toEqual(["2000/02/29", 1]);
  const moment = new Date("2011-12-30T10:00:00Z");
  expect(readClock(moment, "Pacific/Apia")).toEqual({ date: "2011/12/31", time: "00:00" });
  expect(readClock(moment, "Asia/Kathmandu")).toEqual({ date: "2011/12/30", time: "15:45" });
  expect(() => readClock(moment, "Mars/Olympus")).toThrow("not a time zone");
});

test("buckets never change from one release to the next", () => {
  expect(["ULUSER", "7", "7.00", "'é😀'", "DATE"].map((value) => valueOf(`BUCKET(${value})`)))
    .toMatchInlineSnapshot(`
    [
      "9",
      "38",
      "38",
      "13",
      "6",
    ]
  `);
});

test("buckets are even, and independent between extensions", () => {
  const [alone, paired] = [Array(100).fill(0), Array(100).fill(0)];
  for (let user = 0; user < 50_000; user++) {
    const [a, b] = ["P1 RULE1", "P1 RULE2"].map((salt) => bucket(salt, `USER${user}`));
    alone[a]++;
    paired[10 * Math.floor(a / 10) + Math.floor(b / 10)]++;
  }
  // With 99 degrees of freedom, chance alone passes 149 about once in a thousand.
  const chiSquared = (counts) => counts.reduce((sum, count) => sum + (count - 500) ** 2 / 500, 0);
  expect(Math.max(chiSquared(alone), chiSquared(paired))).toBeLessThan(149);
});
