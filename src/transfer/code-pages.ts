import { decode } from "../model/decode.ts";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/transfer.ts";

/** The text of a file to import. `encoding` names its code page when its bytes cannot. */
export async function importedText(bytes: Buffer, file: string, encoding?: string) {
  if (encoding !== undefined) {
    const { default: iconv } = await import("iconv-lite");
    const known: boolean = iconv.encodingExists(encoding);
    if (!known) throw new Refusal(say.unknownEncoding({ encoding }));
    return iconv.decode(bytes, encoding);
  }
  const decoded = decode(bytes, file);
  const { text } = decoded;
  // Western languages put accents among plain letters. Whole words of them are another alphabet.
  const foreign = decoded.encoding === "windows-1252" && /[^\p{ASCII}\xa0]{4,12}/u.exec(text);
  if (!foreign) return text;
  const line = text.slice(0, foreign.index).split("\n").length;
  throw new Refusal(say.otherCodePage({ file, line, sample: foreign[0] }));
}
