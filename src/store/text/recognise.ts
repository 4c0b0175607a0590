// What a file's first bytes say about it.
import { isUtf8 } from "node:buffer";

export type Unicode = "UTF-8" | "UTF-16LE" | "UTF-16BE";

/** `bytes` is text in which ASCII is itself: UTF-8 or a code page. */
export type Content = Unicode | "UTF-32" | "EBCDIC" | "binary" | "bytes";

const marks = [
  ["UTF-32", [0xff, 0xfe, 0, 0]],
  ["UTF-32", [0, 0, 0xfe, 0xff]],
  ["UTF-8", [0xef, 0xbb, 0xbf]],
  ["UTF-16LE", [0xff, 0xfe]],
  ["UTF-16BE", [0xfe, 0xff]],
] as const;

function byteOrderMark(bytes: Uint8Array): Content | undefined {
  return marks.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0];
}

export function recognise(start: Uint8Array): Content {
  const sample = start.subarray(0, 8192);
  const unicode = byteOrderMark(sample) ?? unmarkedUtf16(sample);
  if (unicode) return unicode;
  if (!isUtf8(sample) && isEbcdic(sample)) return "EBCDIC";
  return start.includes(0) || share(sample, isControl) > 0.1 ? "binary" : "bytes";
}

/** ASCII characters in UTF-16 put their zero bytes all on one side, and never side by side. */
function unmarkedUtf16(sample: Uint8Array): Unicode | undefined {
  let [little, big] = [0, 0];
  for (let index = 0; index + 1 < sample.length; index += 2) {
    const [first = 0, second = 0] = [sample[index], sample[index + 1]];
    if (first === 0 && second === 0) return undefined;
    if (second === 0 && !isControl(first)) little++;
    if (first === 0 && !isControl(second)) big++;
  }
  const enough = Math.max(Math.min(2, sample.length / 2), sample.length / 20, 1);
  if (little >= enough && little > big * 4) return "UTF-16LE";
  return big >= enough && big > little * 4 ? "UTF-16BE" : undefined;
}

/** UTF-8 with a stray byte is damaged. Read as a code page, its every accent would be garbled. */
export function isMostlyUtf8(bytes: Uint8Array): boolean {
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
  const punctuation = (byte: number) => /^([4-7][a-f]|50|6[01]|[12]5|d)$/.test(byte.toString(16));
  const letters = share(sample, alphanumeric);
  const blanks = share(sample, (byte) => byte === 0x40);
  return (
    blanks + letters > 0.6 &&
    blanks + letters + share(sample, punctuation) > 0.85 &&
    blanks >= share(sample, (byte) => byte === 0x20 || byte === 0x0a) &&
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
