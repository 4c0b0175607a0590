import { isAscii } from "node:buffer";
import type { FileProblem } from "../model/file-problem.ts";
import { Refusal } from "../model/message.ts";
import { parseXml, type XmlElement } from "../model/xml.ts";
import { decode, type Decoded } from "./text/decode.ts";
import { readUserBytes } from "./user-file.ts";

export interface XmlFile extends XmlElement {
  /** Says that its code page was a guess. */
  readonly guessed?: Decoded["guessed"];
}

/** The top element of a user's XML file, or why none of the file can be used. */
export function readXml(file: string, root: string): XmlFile | FileProblem {
  try {
    const { text, guessed } = decodeXml(readUserBytes(file), file);
    const top = parseXml(text, file, root);
    return "children" in top ? { ...top, guessed } : top;
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    const { number, severity, text } = thrown.problems[0];
    return { number, severity, text, file, line: 0 };
  }
}

/**
 * Honours the declared encoding. A byte order mark outranks it, as in XML itself. So do bytes in
 * which a declaration of UTF-16 can be read as ASCII, which is how .NET writes XML to a string.
 */
export function decodeXml(bytes: Buffer, file: string): Decoded {
  const start = bytes.toString("latin1", 0, 200);
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/.exec(start)?.[1];
  const needless = isAscii(bytes) || /^utf-?16/i.test(declared ?? "");
  return decode(bytes, file, needless ? undefined : declared);
}
