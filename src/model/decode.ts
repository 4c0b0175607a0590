import { isUtf8 } from "node:buffer";
import { Refusal } from "./message.ts";
import * as say from "./messages/files.ts";

export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

export interface Decoded {
  /** Without the byte order mark. Line ends are as they came. */
  readonly text: string;
  readonly encoding: Encoding;
  readonly bom: boolean;
}

/** What a file's bytes are: text in one of the encodings, or something that cannot be read. */
export type Content = Encoding | "utf-32" | "ebcdic" | "binary";

const marks = [
  ["utf-32", [0xff, 0xfe, 0, 0]],
  ["utf-32", [0, 0, 0xfe, 0xff]],
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
] as const;

const markOf = (bytes: Uint8Array) =>
  marks.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));

/** Goes by the bytes alone, since what a file declares about itself is often wrong. */
export function recognise(bytes: Uint8Array): Content {
  const marked = markOf(bytes);
  if (marked) return marked[0];
  const sample = bytes.subarray(0, 8192);
  const wide = unmarkedUtf16(sample);
  if (wide) return wide;
  const utf8 = isUtf8(bytes);
  if (!utf8 && isEbcdic(sample)) return "ebcdic";
  if (bytes.includes(0) || share(sample, isControl) > 0.1) return "binary";
  return utf8 || isMostlyUtf8(bytes) ? "utf-8" : "windows-1252";
}

/** Turns a user's bytes into text. `file` names them in the refusal of anything that is not text. */
export function decode(bytes: Uint8Array, file: string): Decoded {
  const encoding = recognise(bytes);
  if (encoding === "binary") throw new Refusal(say.binary({ file }));
  if (encoding === "ebcdic") throw new Refusal(say.ebcdic({ file }));
  if (encoding === "utf-32") throw new Refusal(say.utf32({ file }));
  if (encoding === "windows-1252") return { text: fromWindows1252(bytes), encoding, bom: false };
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return { text, encoding, bom: markOf(bytes) !== undefined };
  } catch {
    const [before = ""] = new TextDecoder(encoding).decode(bytes).split("\ufffd", 1);
    const line = before.split("\n").length;
    throw new Refusal(say.damaged({ file, line, encoding: encoding.toUpperCase() }));
  }
}

/** ASCII characters in UTF-16 put their zero bytes all on one side, and never side by side. */
function unmarkedUtf16(sample: Uint8Array): Encoding | undefined {
  let [little, big] = [0, 0];
  for (let index = 0; index + 1 < sample.length; index += 2) {
    const [first = 0, second = 0] = [sample[index], sample[index + 1]];
    if (first === 0 && second === 0) return undefined;
    if (second === 0 && !isControl(first)) little++;
    if (first === 0 && !isControl(second)) big++;
  }
  const enough = Math.max(Math.min(2, sample.length / 2), sample.length / 20, 1);
  if (little >= enough && little > big * 4) return "utf-16le";
  return big >= enough && big > little * 4 ? "utf-16be" : undefined;
}

/** UTF-8 with a stray byte is damaged. Read as Windows-1252, its every accent would be garbled. */
function isMostlyUtf8(bytes: Uint8Array): boolean {
  let balance = 0;
  for (let index = 0; index < bytes.length; index++) {
    const lead = bytes[index] ?? 0;
    if (lead < 0x80) continue;
    const length = Math.clz32(~lead << 24);
    const continues = (bytes[index + 1] ?? 0) >> 6 === 2;
    const valid = continues && isUtf8(bytes.subarray(index, index + length));
    balance += valid ? 1 : -1;
    if (valid) index += length - 1;
  }
  return balance >= 0;
}

/** EBCDIC's blank is 0x40 and its letters and digits lie above 0x80, where ASCII has none. */
function isEbcdic(sample: Uint8Array): boolean {
  const alphanumeric = (byte: number) =>
    byte >= 0xf0 ? byte <= 0xf9 : /^[89acde][1-9]$/.test(byte.toString(16));
  const punctuation = (byte: number) => /^([4-7][a-f]|50|6[01])$/.test(byte.toString(16));
  const letters = share(sample, alphanumeric);
  const blanks = share(sample, (byte) => byte === 0x40);
  return (
    blanks + letters > 0.6 &&
    blanks + letters + share(sample, punctuation) > 0.85 &&
    blanks >= share(sample, (byte) => byte === 0x20) &&
    sample.length >= 8
  );
}

/** Tabs, line and page ends, Escape and the end-of-file mark of DOS all occur in text. */
function isControl(byte: number): boolean {
  return byte < 9 || (byte > 13 && byte < 32 && byte !== 0x1a && byte !== 0x1b);
}

function share(sample: Uint8Array, test: (byte: number) => boolean): number {
  return sample.filter(test).length / Math.max(1, sample.length);
}

const from0x80 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Some releases of Node decode this label as Latin-1, which differs from 0x80 to 0x9F. */
function fromWindows1252(bytes: Uint8Array): string {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
    .toString("latin1")
    .replace(/[\x80-\x9f]/g, (character) => from0x80.charAt(character.charCodeAt(0) - 0x80));
}
