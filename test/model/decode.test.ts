import { gzipSync } from "node:zlib";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { decode, recognise } from "../../src/model/decode.ts";

const text = "name,text\r\nCAFÉ,€5 – Zoë’s\r\n";

test.each([
  ["utf-8", false],
  ["utf-8", true],
  ["utf-16le", false],
  ["utf-16le", true],
  ["utf-16be", false],
  ["utf-16be", true],
  ["windows-1252", false],
])("reads %s (byte order mark: %s) and tells which it was", (encoding, bom) => {
  const bytes = iconv.encode(text, encoding, { addBOM: bom });
  expect(decode(bytes, "f")).toEqual({ text, encoding, bom });
});

test("reads every character of Windows-1252 as iconv-lite does", () => {
  const assigned = (byte) => ![0x7f, 0x81, 0x8d, 0x8f, 0x90, 0x9d].includes(byte);
  const bytes = Buffer.from(Array.from({ length: 224 }, (_, n) => n + 32).filter(assigned));
  expect(decode(bytes, "f").text).toBe(iconv.decode(bytes, "windows-1252"));
});

test.each(["", "A", "1,一二三四五六\n2,東京都千代田区丸の内\n"])("reads %j as UTF-16", (short) => {
  expect(decode(Buffer.from(short, "utf16le"), "f").text).toBe(short);
});

test.each(["Привет", "日本語のテキスト", "@@@@@@@@@@"])("does not take %s for EBCDIC", (words) => {
  expect(recognise(Buffer.from(words))).toBe("utf-8");
});

test.each([
  // "     C           *ENTRY    PLIST" in code page 37
  [7606, Buffer.from("4040404040c340404040404040404040405cc5d5e3d9e840404040d7d3c9e2e3", "hex")],
  [7605, gzipSync(text)],
  [7605, Buffer.from("name,text\nA,one\0two\n")],
  [7607, iconv.encode(text, "utf-32le", { addBOM: true })],
  [7608, Buffer.from(`\ufeff${text}`, "utf16le").subarray(0, -1)],
])("refuses what is not text, by name: %i", (number, bytes) => {
  expect(() => decode(bytes, "in.csv")).toThrow(new RegExp(`^in.csv.*\\(${number}\\)$`));
});

test("names the line where UTF-8 goes wrong", () => {
  const bytes = Buffer.concat([Buffer.from("Zoë\n語😀\n"), Buffer.from("é\n", "latin1")]);
  expect(() => decode(bytes, "f")).toThrow("f:3: The text is not valid UTF-8.");
});
