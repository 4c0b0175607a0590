import { expect, test } from "vitest";
import { pages, textOf } from "../support/manual.ts";

test("the manual has under 27,000 written words", () => {
  const written = pages
    .filter((page) => page !== "README.md")
    .map(textOf)
    .filter((text) => !text.startsWith("<!-- Generated"));
  expect(written.join("\n").match(/\S+/g).length).toBeLessThan(27_000);
});
