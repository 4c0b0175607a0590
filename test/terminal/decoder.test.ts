import { describe, expect, test } from "vitest";
import { KeyDecoder } from "../../src/terminal/decoder.ts";
import { bytesOfKey } from "../../src/terminal/keys.ts";
import { terminfo } from "./terminfo.ts";

/** The keys of some reads. A number is a silence, in milliseconds. */
function decode(...reads) {
  const decoder = new KeyDecoder();
  let now = 0;
  return reads
    .flatMap((read) => {
      if (typeof read !== "number") return decoder.push(Buffer.from(read), now);
      now += read;
      return [];
    })
    .map((key) => (key.kind === "paste" ? `paste ${key.text}` : (key.name ?? key.text)));
}

/** In one read, a byte at a time, and cut in two at every place. */
function expectKeys(text, keys) {
  const bytes = Buffer.from(text);
  expect(decode(bytes)).toEqual(keys);
  expect(decode(...[...bytes].flatMap((byte) => [[byte], 300]))).toEqual(keys);
  for (let cut = 1; cut < bytes.length; cut++) {
    expect(decode(bytes.subarray(0, cut), bytes.subarray(cut))).toEqual(keys);
  }
}

describe.each(terminfo)("$terminal", ({ keys }) => {
  test("each key", () => {
    for (const [name, bytes] of keys) expectKeys(bytes, [name]);
  });

  test("all keys in a row, with text between them", () => {
    const text = keys.map(([, bytes]) => `${bytes}é`).join("");
    expectKeys(
      text,
      keys.flatMap(([name]) => [name, "é"]),
    );
  });
});

test("Esc and a key of the number row give F1 to F24", () => {
  const row = [..."1234567890-=!@#$%^&*()_+"];
  const names = row.map((_, index) => `F${index + 1}`);
  expectKeys(row.map((key) => `\x1b${key}`).join(""), names);
  expect(decode("\x1b", 60_000, "3")).toEqual(["F3"]);
});

test("Esc Esc is F12 and Ctrl+P is F24", () => {
  expectKeys("\x1b\x1b22\x10\x1b\x1bOK\r", ["F12", "2", "2", "F24", "F12", "O", "K", "Enter"]);
});

test("an Esc before an arrow or a function key is dropped", () => {
  expect(decode("\x1b", "\x1b[A")).toEqual(["Up"]);
  expect(decode("a\x1b\x1b[Ab")).toEqual(["a", "Up", "b"]);
  expect(decode("\x1b\x1bOR")).toEqual(["F3"]);
});

test("an Esc that was pressed long ago does not swallow a word", () => {
  for (const word of ["P04105", "OPERAR", "abc"]) {
    expect(decode("\x1b", 1500, ...word)).toEqual([...word]);
  }
  expect(decode("\x1bP", 1500, "x")).toEqual(["x"]);
  expect(decode("\x1b", 1500, "OR")).toEqual(["F3"]);
});

test.each([
  ["Ctrl+F1", "\x1b[1;5P"],
  ["Ctrl+Right", "\x1b[1;5C"],
  ["Shift+Delete", "\x1b[3;2~"],
  ["rxvt's Shift+Delete", "\x1b[3$"],
  ["rxvt's Ctrl+End", "\x1b[8^"],
  ["the keypad's centre", "\x1bOE"],
  ["Alt+x", "\x1bx"],
  ["Alt+é", "\x1bé"],
  ["a focus report", "\x1b[I"],
  ["device attributes", "\x1b[?62;1;4c"],
  ["a mode report", "\x1b[?2004;1$y"],
  ["an SGR mouse report", "\x1b[<0;12;7M"],
  ["an X10 mouse report", "\x1b[M 22"],
  ["a colour reply", "\x1b]11;rgb:0000/0000/0000\x07"],
  ["a long clipboard reply", `\x1b]52;c;${"QUJD".repeat(80)}\x1b\\`],
  ["a version reply", "\x1bP>|XTerm(379)\x1b\\"],
  ["a stray end of paste", "\x1b[201~"],
])("%s is dropped whole", (_name, bytes) => {
  expectKeys(`a${bytes}b`, ["a", "b"]);
});

test("a control cuts an unfinished sequence short", () => {
  expectKeys("\x1b[1;\x03\x1b]0;x\r", ["Ctrl+C", "Enter"]);
});

test("CR, LF, CR LF and CR NUL are each one Enter", () => {
  expectKeys("\ra\nb\r\nc\r\0", ["Enter", "a", "Enter", "b", "Enter", "c", "Enter"]);
});

test("UTF-8 is put together, and bytes that are not UTF-8 are dropped", () => {
  expectKeys("ñ日😀", ["ñ", "日", "😀"]);
  expect(decode([0x61, 0xff, 0xc2, 0x9b, 0x62])).toEqual(["a", "b"]);
});

test("a paste is one text, whatever it holds", () => {
  expectKeys("\x1b[200~22\r\x1bOR\x031~\x1b[201~\r", ["paste 22\r\x1bOR\x031~", "Enter"]);
});

test("a paste whose end is lost does not lock the keyboard", () => {
  expect(decode("\x1b[200~abc", 3000, "\x03")).toEqual(["paste abc", "Ctrl+C"]);
});

test("the bytes of each named key decode to that key", () => {
  const names = [...terminfo[0].keys.map(([name]) => name), "Tab", "Ctrl+K"];
  expect(decode(...names.map(bytesOfKey))).toEqual(names);
});
