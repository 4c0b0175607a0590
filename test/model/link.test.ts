import { expect, test } from "vitest";
import { linkedProgram } from "../../src/model/link.ts";

test.each([
  ["#b#run_html#e#?id=P04105", "P04105"],
  ["#B#RUN_HTML#E#?ID=orders.p", "ORDERS"],
  ["#b#run_html#e#?id=", undefined],
  ["https://example.com/?id=P04105", undefined],
])("%s names %s", (address, program) => {
  expect(linkedProgram(address)).toBe(program);
});
