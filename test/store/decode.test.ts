import { gzipSync } from "node:zlib";
import { execFileSync } from "node:child_process";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { decode, decodePieces } from "../../src/store/text/decode.ts";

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
  expect(decode(bytes, "f")).toMatchObject({
    text,
    encoding: expect.stringMatching(new RegExp(encoding, "i")),
  });
});

test.each([
  ["Windows-1252", "Søren Kjær, São João, Hélène, Müller, £5 § 3"],
  ["Windows-1252", "© 2011, it’s 20°C"],
  ["Windows-1250", "Wałęsa, Jiří Černý"],
  ["Windows-1251", "ООО Ромашка и сыновья"],
  ["CP850", "Société Générale, Muñoz"],
  ["MacRoman", "Köln, Genève"],
  ["Shift_JIS", "ソニー株式会社,東京"],
  ["Windows-1253", "Αθήνα, Θεσσαλονίκη"],
])("tells %s from %j, and says that it guessed", (encoding, words) => {
  const { text, guessed } = decode(iconv.encode(`name\n${words}\n`, encoding), "f");
  expect([text, guessed.line, guessed.number]).toEqual([`name\n${words}\n`, 2, 7701]);
  expect(guessed.text).toContain(encoding);
});

test("refuses when two code pages give words, and shows both", () => {
  const bytes = iconv.encode("François\n", "cp850");
  expect(() => decode(bytes, "f")).toThrow("'François' in CP850, or 'Franáois' in MacRoman");
  expect(decode(bytes, "f", "cp850")).toEqual({ text: "François\n", encoding: "cp850" });
});

test.each([
  ["utf-8", iconv.encode("José", "latin1"), 7608],
  ["windows-1252", Buffer.from("José"), 7704],
  ["windows-1252", Buffer.from("\ufeffplain"), 7704],
  ["windows-1252", iconv.encode("Müller", "cp850"), 7608],
  ["ascii", iconv.encode("José", "latin1"), 7608],
  ["shift_jis", Buffer.from([0x41, 0x83]), 7608],
  ["utf-16be", Buffer.from("\ufeffJosé", "utf16le"), 7704],
  ["utf-16", Buffer.from("plain text"), 7704],
  ["IBM037", Buffer.from("plain text"), 7704],
  ["base64", Buffer.from("plain text"), 6513],
])("a file that is said to be %s is refused when it is not", (named, bytes, number) => {
  expect(() => decode(bytes, "f", named)).toThrow(`(${number})`);
});

test.each(["IBM037", "IBM273", "IBM277", "IBM285", "IBM500", "IBM1141"])(
  "reads %s as iconv writes it",
  (name) => {
    const input = "Größe   $1 £2 [Æ] #@   ABC\n";
    expect(
      decode(execFileSync("iconv", ["-f", "UTF-8", "-t", name], { input }), "f", name).text,
    ).toBe(input);
  },
);

test.each(["utf-8", "utf-16", "shift_jis"])(
  "%s is read alike wherever its chunks are cut",
  (encoding) => {
    const words = "name,text\n1,トヨタ本社\n2,ソニー\n";
    const bytes = iconv.encode(words, encoding);
    for (let cut = 10; cut < bytes.length; cut++) {
      const chunks = () => [bytes.subarray(0, cut), bytes.subarray(cut)];
      expect([...decodePieces(chunks, "f").pieces()].join("")).toBe(words);
    }
  },
);

test.each(["", "A", "1,一二三四五六\n2,東京都千代田区丸の内\n"])("reads %j as UTF-16", (short) => {
  expect(decode(Buffer.from(short, "utf16le"), "f").text).toBe(short);
});

test.each(["Привет", "日本語のテキスト", "@@@@@@@@@@"])("does not take %s for EBCDIC", (words) => {
  expect(decode(Buffer.from(words), "f").text).toBe(words);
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
