import { expect, test } from "vitest";
import { compose } from "../../src/tape/view.ts";
import { parseFrame } from "../../src/terminal/grid.ts";

function shown(frame, rows) {
  const screen = parseFrame(frame, { columns: 10, rows: 4 });
  const lines = compose(screen, ["one", "two"], { columns: 10, rows }).lines();
  return lines.map((line) => line.trim()).join();
}

test("a caption goes under the screen when there is room", () => {
  expect(shown("a\n\n\nb", 7)).toBe("a,,,b,one,two,");
});

test("and otherwise on blank rows, of which an empty field is not one", () => {
  expect(shown("a\n\n\nb", 4)).toBe("a,one,two,b");
  expect(shown("a\n\n\x1b[4m  \x1b[0m\nb", 5)).toBe("a,one,,b,two");
});

test("and covers the last rows only when there are none", () => {
  expect(shown("a\nb\nc\nd", 4)).toBe("a,b,one,two");
});
