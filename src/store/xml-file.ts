import type { FileProblem } from "../model/file-problem.ts";
import { Refusal } from "../model/message.ts";
import { decodeXml, parseXml, type XmlElement } from "../model/xml.ts";
import { readUserBytes } from "./user-file.ts";

/** The top element of a user's XML file, or why none of the file can be used. */
export function readXml(file: string, root: string): XmlElement | FileProblem {
  try {
    return parseXml(decodeXml(readUserBytes(file), file), file, root);
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    const { number, severity, text } = thrown.problems[0];
    return { number, severity, text, file, line: 0 };
  }
}
