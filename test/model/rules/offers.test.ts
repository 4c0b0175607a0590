import { expect, test } from "vitest";
import { readRuleText } from "../../../src/model/rules/lines.ts";
import { offersAt } from "../../../src/model/rules/offers.ts";
import { scope } from "../../support/rules.ts";

test.each([
  ["If |", "VDAG", "ULCTR", "ROUND(", "TAXRATES.RATE(", "[NET-DUE]"],
  ["If VDAG |", "EQ", "RANGE"],
  ["If VD|AG GT 1", "VDSTAM"],
  ["If ABS(VDAG) |", "GT"],
  ["Let A = 1\nSet VDAG = 2 * |", "A"],
  ["Set VDAG |", "="],
  ["Reject VDAG 'Over {|}'", "VDAG"],
  ["Inform 'Over |'", "{VDAG}"],
  ["Call |", "P55AUDIT V1"],
  ["Call P55AUDIT |", "V1"],
])("F1 in %j", (marked, ...words) =>
  expect(offered(marked).words).toEqual(expect.arrayContaining(words)),
);

test("F1 offers only what fits, and knows the word that it replaces", () => {
  expect(offered("Set |").words).not.toContain("VDDOC");
  expect(offered("Protect |").words).not.toContain("ULCTR");
  expect(offered("If VDAG |").words).toHaveLength(13);
  expect(offered("If VDAG GT 1 // wh|y").words).toEqual([]);
  expect(offered("If ULCTR VALUES AR\n'B|R'")).toMatchObject({
    keyword: "ULCTR",
    start: 0,
    end: 4,
  });
  expect(offered("Set VDAG = ABS(VD|X)")).toMatchObject({ start: 11, end: 14 });
});

/** What is offered where the last line has `|`. */
function offered(marked) {
  const { lines } = readRuleText(marked);
  const last = lines.at(-1);
  const offset = last.expression.indexOf("|");
  last.expression = last.expression.replace("|", "");
  const found = offersAt(lines, lines.length - 1, offset, scope);
  return { ...found, words: found.offers.map(({ word }) => word) };
}
