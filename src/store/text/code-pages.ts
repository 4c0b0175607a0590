// Encodings by name. Their tables are large, so they load when a file first needs one.
import type Iconv from "iconv-lite";
import { requirePackage } from "../package-files.ts";
import type { Unicode } from "./recognise.ts";

/** When it is not sound, the text stops at the first bytes that the encoding does not have. */
export interface Piece {
  readonly text: string;
  readonly sound: boolean;
}

/** Takes a file's chunks in turn, and then nothing, for its end. It drops a byte order mark. */
type Decoder = (chunk?: Buffer) => Piece;

export interface Encoding {
  readonly name: string;
  /** `UTF-16` is of either byte order. */
  readonly family: Unicode | "UTF-16" | "UTF-32" | "EBCDIC" | "bytes";
  decoder(): Decoder;
}

function upTo(fault: RegExp, text: string): Piece {
  const at = text.search(fault);
  return { text: at < 0 ? text : text.slice(0, at), sound: at < 0 };
}

export function unicode(name: Unicode): Encoding {
  const decoder = (): Decoder => {
    const strict = new TextDecoder(name, { fatal: true });
    return (chunk) => {
      try {
        return { text: strict.decode(chunk, { stream: chunk !== undefined }), sound: true };
      } catch {
        // The chunk may start inside a character.
        const text = new TextDecoder(name).decode(chunk).replace(/^\ufffd+/, "");
        return { ...upTo(/\ufffd/, text), sound: false };
      }
    };
  };
  return { name, family: name, decoder };
}

export function encodingNamed(name: string): Encoding | undefined {
  const plain = name.toLowerCase().replace(/[^a-z\d]/g, "");
  if (/^(utf8(bom|sig)?|cp65001)$/.test(plain)) return unicode("UTF-8");
  const wide = /^(?:utf16|ucs2|unicode)(le|be)?$/.exec(plain);
  if (wide?.[1]) return unicode(wide[1] === "le" ? "UTF-16LE" : "UTF-16BE");
  if (wide) return { ...unicode("UTF-16LE"), name: "UTF-16", family: "UTF-16" };
  const number = Number(/^(?:ibm|cp|ccsid|ebcdic)*(\d+)$/.exec(plain)?.[1]);
  return ebcdic(name, number) ?? codePage(name, plain);
}

function codePage(name: string, plain: string): Encoding | undefined {
  const iconv = requirePackage("iconv-lite") as typeof Iconv;
  // Files that are called Latin-1 are nearly always Windows-1252, which only adds to it.
  const table = /^(iso88591|latin1|ansi)$/.test(plain) ? "windows-1252" : name;
  if (!iconv.encodingExists(table) || /^(base64|hex|binary)$/.test(plain)) return undefined;
  const family = /^(utf32|ucs4)/.test(plain) ? "UTF-32" : "bytes";
  const decoder = (): Decoder => {
    const own = iconv.getDecoder(table);
    // Text in a code page has none of these controls but the line end of a mainframe.
    return (chunk) =>
      upTo(/[\x80-\x84\x86-\x9f\ufffd]/, (chunk ? own.write(chunk) : own.end()) ?? "");
  };
  return { name, family, decoder };
}

/** IBM's numbers for the EBCDIC code pages. The tables go by Microsoft's, some of them 20000 more. */
const sameNumber = /^(37|500|870|875|1026|1047|114\d)$/;
const renumbered = /^(273|277|278|280|284|285|290|297|420|423|424|833|838|871|880|905|924|1025)$/;

function ebcdic(name: string, number: number): Encoding | undefined {
  const moved = renumbered.test(String(number));
  if (!moved && !sameNumber.test(String(number))) return undefined;
  const tables = requirePackage("codepage/dist/sbcs.full.js") as Record<number, { dec: string[] }>;
  const characters = tables[moved ? number + 20_000 : number]?.dec ?? [];
  // 0x15 is EBCDIC's own line end.
  const read = (byte: number) => (byte === 0x15 ? "\n" : (characters[byte] ?? "\ufffd"));
  const decoder: Decoder = (chunk) => upTo(/\ufffd/, Array.from(chunk ?? [], read).join(""));
  return { name, family: "EBCDIC", decoder: () => decoder };
}

/** How well the bytes suit each of these code pages, by the statistics of their languages. */
export function likelihoods(bytes: Buffer, names: readonly string[]): Map<string, number> {
  const { detectAll } = requirePackage("jschardet") as typeof import("jschardet");
  const found = detectAll(bytes, { minimumThreshold: 0, detectEncodings: [...names] });
  const key = (name: string) => name.toLowerCase().replace(/^ibm/, "cp");
  const scores = new Map(
    found.map(({ encoding, confidence }) => [key(encoding ?? ""), confidence]),
  );
  return new Map(names.map((name) => [name, scores.get(key(name)) ?? 0]));
}
