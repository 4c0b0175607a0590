// The one place where a user's bytes become text, whatever the file's format.
import { isAscii, isUtf8 } from "node:buffer";
import { encodingNamed, unicode, type Encoding, type Piece } from "./code-pages.ts";
import { guess } from "./guess.ts";
import { isMostlyUtf8, recognise, type Content } from "./recognise.ts";
import { Refusal, type Message } from "../../model/message.ts";
import * as say from "../../model/messages/files.ts";
import * as reading from "../../model/messages/reading.ts";
import { unknownEncoding } from "../../model/messages/transfer.ts";

/** Gives a file's bytes from its start, each time that it is called. */
export type Chunks = () => Iterable<Buffer>;

interface Settled {
  readonly encoding: string;
  /** Says that the code page was a guess. Whoever uses the text passes it on. */
  readonly guessed?: Message & { readonly line: number };
}

export interface Decoded extends Settled {
  /** Without the byte order mark. Line ends are as they came. */
  readonly text: string;
}

export interface DecodedPieces extends Settled {
  pieces(): Iterable<string>;
}

/** `file` names the bytes in messages. `named` is an encoding that was named or declared. */
export function decode(bytes: Buffer, file: string, named?: string): Decoded {
  const decoded = decodePieces(() => [bytes], file, named);
  const { encoding, guessed } = decoded;
  return { text: [...decoded.pieces()].join(""), encoding, guessed };
}

/** The same for a file of any size, of which it holds a chunk at a time. */
export function decodePieces(chunks: Chunks, file: string, named?: string): DecodedPieces {
  const [start = Buffer.alloc(0)] = chunks();
  const content = recognise(start);
  const { encoding, guessed } =
    named === undefined
      ? detect(content, chunks, file)
      : { encoding: honour(named, content, chunks, file), guessed: undefined };
  return { encoding: encoding.name, guessed, pieces: () => piecesOf(chunks, encoding, file) };
}

function detect(content: Content, chunks: Chunks, file: string) {
  if (content === "binary") throw new Refusal(say.binary({ file }));
  if (content === "EBCDIC") throw new Refusal(say.ebcdic({ file }));
  if (content === "UTF-32") throw new Refusal(say.utf32({ file }));
  if (content !== "bytes") return { encoding: unicode(content) };
  const { sample, line, utf8 } = survey(chunks);
  if (utf8) return { encoding: unicode("UTF-8") };
  const readings = guess(sample);
  const [first, second] = readings;
  if (!first) throw new Refusal(reading.noCodePage({ file, line }));
  if (second) {
    const words = readings.map(({ text }) => text.split("\n"));
    const at = words[0]?.findIndex((word, index) => word !== words[1]?.[index]) ?? 0;
    const each = readings.map(
      ({ encoding }, index) => `'${words[index]?.[at]}' in ${encoding.name}`,
    );
    throw new Refusal(reading.codePageInDoubt({ file, readings: each.slice(0, 3).join(", or ") }));
  }
  const example = first.text.trim().split("\n", 3).join(" ").slice(0, 40);
  const guessed = { ...reading.codePageGuessed({ encoding: first.encoding.name, example }), line };
  return { encoding: first.encoding, guessed };
}

function honour(named: string, content: Content, chunks: Chunks, file: string): Encoding {
  const encoding = encodingNamed(named);
  if (!encoding) throw new Refusal(unknownEncoding({ encoding: named }));
  const { family } = encoding;
  const contradicted = (actual: string) =>
    new Refusal(reading.contradicted({ file, named, actual }));
  if (family === "UTF-16" && (content === "UTF-16LE" || content === "UTF-16BE"))
    return unicode(content);
  if (content === "binary") {
    // Zero bytes are usual in these, and EBCDIC source has colour codes.
    if (family === "bytes" || family === "UTF-8") throw new Refusal(say.binary({ file }));
  } else if (content !== "bytes") {
    if (content !== family) throw contradicted(content);
  } else if (family !== "UTF-8") {
    const { sample, utf8 } = survey(chunks);
    if (utf8 && sample.length > 0) throw contradicted("UTF-8");
    const [start] = chunks();
    const plain = start?.includes(0x0a) || start?.includes(0x20);
    if (family !== "bytes" && (utf8 || plain))
      throw contradicted(utf8 ? "ASCII" : "another code page");
  }
  return encoding;
}

const sampleBytes = 16_384;

/** Finds the words that are not ASCII, and the line of the first. They are all that tells code pages apart. */
function survey(chunks: Chunks) {
  const words = new Set<string>();
  let [size, line, valid] = [0, 1, true];
  for (const chunk of wholeCharacters(chunks)) {
    const ascii = isAscii(chunk);
    valid &&= ascii || isUtf8(chunk);
    if (words.size > 0 && (ascii || size >= sampleBytes)) continue;
    const text = chunk.toString("latin1");
    if (words.size === 0) line += countLineEnds(text.split(/[\x80-\xff]/, 1)[0] ?? "");
    // Below 0x30 no byte is part of a longer character, in any code page that is guessed.
    for (const [word] of ascii ? [] : text.matchAll(/[0-9?-\xff']+/g)) {
      if (size >= sampleBytes || words.has(word) || !/[\x80-\xff]/.test(word)) continue;
      words.add(word);
      size += word.length;
    }
  }
  const sample = Buffer.from([...words].map((word) => `${word}\n`).join(""), "latin1");
  return { sample, line, utf8: valid || isMostlyUtf8(sample) };
}

/** The same bytes, cut only after a blank or a mark of punctuation. */
function* wholeCharacters(chunks: Chunks): Generator<Buffer> {
  let rest: Buffer = Buffer.alloc(0);
  for (const chunk of chunks()) {
    const bytes = rest.length > 0 ? Buffer.concat([rest, chunk]) : chunk;
    const end = bytes.findLastIndex((byte) => byte < 0x30) + 1 || bytes.length;
    yield bytes.subarray(0, end);
    rest = bytes.subarray(end);
  }
  yield rest;
}

function* piecesOf(chunks: Chunks, encoding: Encoding, file: string): Generator<string> {
  const decoder = encoding.decoder();
  let line = 1;
  const checked = ({ text, sound }: Piece) => {
    line += countLineEnds(text);
    if (sound) return text;
    throw new Refusal(say.damaged({ file, line, encoding: encoding.name }));
  };
  for (const chunk of chunks()) yield checked(decoder(chunk));
  yield checked(decoder());
}

export function countLineEnds(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}
