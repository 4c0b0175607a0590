import fc from "fast-check";
import { expect, test } from "vitest";
import { move } from "../../src/model/conversion.ts";
import { Slot } from "../../src/runtime/slot.ts";

const types = fc
  .record({
    type: fc.constantFrom("A", "P"),
    length: fc.integer({ min: 1, max: 5 }),
    places: fc.nat(5),
    right: fc.boolean(),
  })
  .map(({ type, length, places, right }) =>
    type === "A"
      ? { type, length, adjust: right ? "R" : "L" }
      : { type, length, decimals: Math.min(places, length) },
  );
const texts = fc.string({ unit: fc.constantFrom(..."00119.- x𝒳"), maxLength: 6 });

test("the short cut gives just what conversion gives", () => {
  const outcome = (work) => {
    try {
      return work();
    } catch {
      return "refused";
    }
  };
  fc.assert(
    fc.property(texts, types, types, (text, from, to) => {
      let lost = false;
      const taken = outcome(() => ({
        text: new Slot("X", to).take(text, from, { lose: () => (lost = true) }),
        lost,
      }));
      expect(taken).toEqual(outcome(() => move(text, from, to)));
    }),
    { numRuns: 5000 },
  );
});
