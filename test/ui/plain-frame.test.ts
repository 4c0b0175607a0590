import fc from "fast-check";
import { expect, test } from "vitest";
import Output from "../../node_modules/ink/build/output.js";
import { parseFrame } from "../../src/terminal/grid.ts";
import { plainFrame } from "../../src/ui/plain-frame.ts";

const size = { columns: 30, rows: 6 };

function outputOf(writes) {
  const output = new Output({ width: size.columns, height: size.rows });
  for (const [x, y, text, transformers = []] of writes) output.write(x, y, text, { transformers });
  return output;
}

const bold = (line) => `\x1b[1m${line}\x1b[22m`;
const white = (line) => `\x1b[37m${line}\x1b[39m`;
const neverClosed = (line) => `\x1b[4m${line}`;

const write = fc.tuple(
  fc.integer({ min: -1, max: size.columns }),
  fc.integer({ min: -1, max: size.rows }),
  fc.string({ unit: fc.constantFrom(..."ab  éŁ─│…\n"), maxLength: 8 }),
  fc.subarray([bold, white, neverClosed]),
);

test("a plain frame has the cells of the frame that Ink would make", () => {
  let plain = 0;
  const property = fc.property(fc.array(write, { maxLength: 6 }), (writes) => {
    const output = outputOf(writes);
    const frame = plainFrame(output);
    if (!frame) return;
    plain++;
    expect(parseFrame(frame.output, size)).toEqual(parseFrame(output.get().output, size));
  });
  fc.assert(property, { numRuns: 500 });
  expect(plain).toBeGreaterThan(100);
});

test.each([
  ["wide characters", [[0, 0, "漢字"]]],
  ["a separate accent", [[0, 0, "e\u0301"]]],
  ["a link", [[0, 0, "\x1b]8;;https://example.com\x07here\x1b]8;;\x07"]]],
  ["text past the edge", [[28, 0, "long"]]],
  [
    "text over other text",
    [
      [0, 0, "under"],
      [2, 0, "over"],
    ],
  ],
])("a frame with %s is left to Ink", (_, writes) => {
  expect(plainFrame(outputOf(writes))).toBeUndefined();
});

test("a frame that is clipped is left to Ink", () => {
  const output = outputOf([]);
  output.clip({ x1: 0, x2: 2 });
  expect(plainFrame(output)).toBeUndefined();
});
