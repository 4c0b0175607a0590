import { isAscii, isUtf8 } from "node:buffer";
import { decode, type Decoded } from "../../store/text/decode.ts";
import { encodingNamed } from "../../store/text/code-pages.ts";
import { recognise } from "../../store/text/recognise.ts";
import { Refusal } from "../../model/message.ts";
import { codePageGuessed } from "../../model/messages/reading.ts";
import { readUserBytes } from "../../store/user-file.ts";

/** A member's text. `usual` is the code page of the members that are not Unicode and can be in it. */
export function memberText(path: string, usual = ""): Decoded {
  const raw = readUserBytes(path);
  const content = recognise(raw);
  const bytes = content === "binary" ? withoutStrayZeros(raw) : raw;
  if (content.startsWith("UTF") || isUtf8(bytes)) return decode(bytes, path);
  const family = usual && encodingNamed(usual)?.family;
  if (recognise(bytes) !== "bytes")
    return decode(raw, path, family === "EBCDIC" ? usual : undefined);

  // A conversion to Latin-1 leaves EBCDIC's own line end as this byte.
  const lined = bytes.includes(0x0a) ? bytes : replaced(bytes, /\x85/g, "\n");
  const named = family === "bytes" ? usual : undefined;
  // Colour attributes arrive as these bytes. They and the comments say nothing of a member's names.
  const uncoloured = replaced(lined, /(?<![a-z\x80-\xff])[\x80-\x9f]+/gi, " ");
  if (isAscii(uncoloured) && !named) return decode(uncoloured, path);
  const code = replaced(uncoloured, /(?<=^.{6}\*|\/\/)(?!.*%TEXT).*[\x80-\xff].*/gm, " ");
  if (!named && !isAscii(code) && isAscii(replaced(code, /[£§]/g, " "))) {
    // Names have these for # and @, which no language's words do.
    const encoding = "Windows-1252";
    const guessed = { ...codePageGuessed({ encoding, example: "£ §" }), line: 1 };
    return { text: uncoloured.toString("latin1"), encoding, guessed };
  }
  try {
    return decode(lined, path, named);
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    return decode(code, path, named);
  }
}

/** Keeps every column in its place. */
function replaced(bytes: Buffer, pattern: RegExp, character: string): Buffer {
  const text = bytes.toString("latin1").replace(pattern, (found) => character.repeat(found.length));
  return Buffer.from(text, "latin1");
}

/** The report layout utility leaves a zero byte in its comments, which does not make a file binary. */
function withoutStrayZeros(bytes: Buffer): Buffer {
  const zeros = bytes.filter((byte) => byte === 0).length;
  return zeros * 50 > bytes.length ? bytes : replaced(bytes, /\0/g, " ");
}
