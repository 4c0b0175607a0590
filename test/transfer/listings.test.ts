import { expect, test } from "vitest";
import { listingNamed } from "../../src/transfer/listings.ts";

test.each([
  ["users", "F0092"],
  ["Programs", "F9801"],
  ["event-extensions", "F98X01"],
])("a table that is asked for as %s is pointed to as %s", (typed, table) => {
  expect(() => listingNamed(typed)).toThrow(`Did you mean ${table}?`);
});
