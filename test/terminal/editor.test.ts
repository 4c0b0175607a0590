import { expect, test } from "vitest";
import { KeyDecoder } from "../../src/terminal/decoder.ts";
import { Editor } from "../../src/terminal/editor.ts";
import { drawField } from "../../src/terminal/fields.ts";
import { Grid } from "../../src/terminal/grid.ts";
import { bytesOfPaste } from "../../src/terminal/keys.ts";
import { keystrokes } from "../support/screen.ts";

const field = (value, capacity, upper = false) => ({ value, capacity, upper, wrong: false });

/** A text and a code on one row, and a note under the code. Gives their values, | at the cursor. */
function edit(script) {
  const fields = [field("abc", 6), field("", 3, true), field("xy", 4)];
  const editor = new Editor();
  const places = [
    [0, 0],
    [0, 10],
    [1, 10],
  ];
  editor.arrange(places.map(([row, column], at) => ({ field: fields[at], row, column, width: 6 })));
  for (const key of new KeyDecoder().push(keystrokes(script))) editor.press(key);
  const show = (each) =>
    each === editor.focus
      ? [...each.value.padEnd(editor.offset)].toSpliced(editor.offset, 0, "|").join("")
      : each.value;
  return fields.map(show).join(",");
}

test.each([
  ["X", "X|bc,,xy"],
  ["{Insert}XY", "XY|abc,,xy"],
  ["{Insert}12345", "123|abc,,xy"],
  ["{End}d", "abcd|,,xy"],
  ["{End}{Right}e", "abc e|,,xy"],
  ["{End}{Home}{Delete}", "|bc,,xy"],
  ["{End}{Backspace}{Left}{Backspace}{Backspace}", "|b,,xy"],
  ["{Right}{Ctrl+K}", "a,|,xy"],
  ["{Right}{Ctrl+U}", "|,,xy"],
  ["123456ñß", "123456,Ñß|,xy"],
  ["{Tab}abcd", "abc,ABC,d|y"],
  ["{Shift+Tab}", "abc,,|xy"],
  ["{Tab}{Tab}{Tab}", "|abc,,xy"],
  ["{Down}{Up}", "abc,|,xy"],
  ["{Tab}{Left}", "|abc,,xy"],
  ["e\u0301日", "é日|c,,xy"],
  [bytesOfPaste("1\r\n2\x07\n"), "1 2|,,xy"],
  [bytesOfPaste("123456789"), "123456|,,xy"],
])("%j gives %s", (script, result) => {
  expect(edit(script)).toBe(result);
});

test("Enter, function keys and paging are left to the program", () => {
  const keys = new KeyDecoder().push(keystrokes("{Enter}{F3}{PageDown}{Ctrl+T}"));
  expect(keys.map((key) => new Editor().press(key))).toEqual([false, false, false, false]);
});

test("a field scrolls to its cursor, and never shows half of a wide character", () => {
  const draw = (offset) => {
    const grid = new Grid({ columns: 8, rows: 1 });
    grid.write(0, 0, "[     ]", 0);
    const place = { field: field("日本語abc", 10), row: 0, column: 1, width: 5 };
    return [drawField(grid, place, offset), grid.lines()[0]];
  };
  expect(draw(0)).toEqual([1, "[日本 ]"]);
  expect(draw(2)).toEqual([3, "[本語a]"]);
  expect(draw(6)).toEqual([4, "[abc  ]"]);
});
