import fc from "fast-check";
import { expect, test } from "vitest";
import { merge } from "../../src/ui/form/merge.ts";

/** `a1 b2` is two lines, each with a name and a value. */
const form = (text) => ({
  values: {},
  lines: text
    .split(" ")
    .filter(Boolean)
    .map(([name, value]) => ({ name, value })),
});

test.each([
  ["each changes a line", "a1 b1", "a2 b1", "a1 b3", "a2 b3"],
  ["each changes a field of one line", "a1", "a2", "z1", "z2"],
  ["both change one field", "a1", "a2", "a3", "a3"],
  ["each adds a line", "a1", "a1 b1", "a1 c1", "a1 b1 c1"],
  ["both add the same line", "a1", "a1 b1", "a1 b1", "a1 b1"],
  ["one inserts above what the other changes", "a1 b1", "z1 a1 b1", "a1 b2", "z1 a1 b2"],
  ["one removes a line and the other adds", "a1 b1", "b1", "a1 b1 c1", "b1 c1"],
  ["one removes what the other changes", "a1 b1", "b1", "a2 b1", "a2 b1"],
])("%s", (_name, read, stored, typed, merged) => {
  expect(merge(form(read), form(stored), form(typed))).toEqual(form(merged));
});

test("when only one side has changed, that side is the result", () => {
  const any = fc.array(fc.constantFrom("a1", "a2", "b1", "c1")).map((all) => form(all.join(" ")));
  fc.assert(
    fc.property(any, any, (read, changed) => {
      expect(merge(read, changed, read)).toEqual(changed);
      expect(merge(read, read, changed)).toEqual(changed);
    }),
  );
});
