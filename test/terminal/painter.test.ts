import fc from "fast-check";
import { expect, test } from "vitest";
import { Grid, parseFrame } from "../../src/terminal/grid.ts";
import { Painter } from "../../src/terminal/painter.ts";
import { colourOf, styles } from "../../src/terminal/style.ts";
import { Screen } from "../support/screen.ts";

const size = { columns: 12, rows: 3 };
const full = { colour: true, unicode: true };
const point = fc.record({ row: fc.nat(size.rows - 1), column: fc.nat(size.columns - 1) });
const glyph = fc.constantFrom(
  ..."ab  ñ─日本ｱ😀",
  "e\u0301",
  "\u1112\u1161\u11ab",
  "\x1b",
  "\u200d",
);
const style = fc.constantFrom(
  0,
  0,
  3,
  8 | styles.bold,
  styles.dim,
  styles.underline,
  styles.reverse,
);
const stroke = fc.tuple(point, fc.string({ unit: glyph, maxLength: 8 }), style);
const frame = fc.record({ clear: fc.boolean(), strokes: fc.array(stroke), cursor: point });

function cellsOf(describe) {
  const cells = Array.from({ length: size.rows * size.columns }, (_, at) => describe(at));
  // Weight and colour cannot be seen on a plain blank.
  return cells.map(([text, under, reverse, ...rest]) =>
    text === " " && !under && !reverse ? " " : [text, under, reverse, ...rest].join(),
  );
}

test("an emulator shows exactly each of a run of random frames", async () => {
  const property = fc.asyncProperty(fc.array(frame, { maxLength: 6 }), async (frames) => {
    const [screen, painter] = [new Screen(size), new Painter(full)];
    let grid = new Grid(size);
    for (const { clear, strokes, cursor } of frames) {
      if (clear) grid = new Grid(size);
      for (const [{ row, column }, text, look] of strokes) grid.write(row, column, text, look);
      screen.write(painter.paint(grid, cursor));
      await screen.replayed();
      const wanted = cellsOf((at) => {
        const look = grid.styles[at];
        const flags = [styles.underline, styles.reverse, styles.bold, styles.dim];
        return [grid.glyphs[at], ...flags.map((flag) => (look & flag) !== 0), colourOf(look)];
      });
      const shown = cellsOf((at) => {
        const cell = screen.cell(Math.floor(at / size.columns), at % size.columns);
        const flags = [cell.isUnderline(), cell.isInverse(), cell.isBold(), cell.isDim()];
        const text = cell.getWidth() === 0 ? "" : cell.getChars() || " ";
        return [text, ...flags.map(Boolean), cell.getFgColor()];
      });
      expect(shown).toEqual(wanted);
      expect(screen.cursor).toEqual({ ...cursor });
    }
  });
  await fc.assert(property, { numRuns: 150 });
});

test("a frame that has not changed costs nothing", () => {
  const [painter, grid] = [new Painter(full), parseFrame("one\ntwo", size)];
  painter.paint(grid, { row: 0, column: 1 });
  expect(painter.paint(grid, { row: 0, column: 1 })).toBe("");
});

test("without colour or Unicode, borders are ASCII and only attributes are set", () => {
  const grid = parseFrame("\x1b[37m┌─┐\x1b[4m│…", size);
  const bytes = new Painter({ colour: false, unicode: false }).paint(grid, undefined);
  expect(bytes).toContain("+-+\x1b[4m|~");
  expect(bytes).not.toMatch(/[[;]3\dm/);
});

test("nothing in a frame but styles and web links reaches the terminal", () => {
  const grid = parseFrame("a\x1b[2Jb\n\x1b]8;;file:///etc\x07c\x1b]8;;\x07\x9b", size);
  expect(grid.lines()).toEqual(["a\ufffd[2Jb", "c\ufffd", ""]);
  expect(new Painter(full).paint(grid, undefined)).not.toContain("file:");
});
