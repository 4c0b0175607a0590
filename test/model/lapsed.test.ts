import { expect, test } from "vitest";
import { hasLapsed } from "../../src/model/conditions/lapsed.ts";
import { parseCondition, splitLine } from "../../src/model/conditions/parse.ts";

test.each([
  ["If DATE LT 2020/01/01", true],
  ["If DATE LE 2020/01/01", false],
  ["If DATE GT 2030/12/31; And DATE LT 2031/01/02", false],
  ["If DATE GT 2030/12/31; And DATE LT 2031/01/01", true],
  ["If ULCTR EQ 'AR'; And ULCTR EQ 'IT'", true],
  ["If ULCTR EQ 'AR'; And ULCTR EQ 'IT'; Or ULLNGP NE 'I'", false],
  ["If ULCTR VALUES 'AR' 'IT'; And ULCTR NE 'AR'", false],
])("on 2020/01/01, %s has lapsed: %s", (text, lapsed) => {
  const { tests, problems } = parseCondition(text.split("; ").map(splitLine));
  expect([problems, hasLapsed(tests, "2020/01/01")]).toEqual([[], lapsed]);
});
