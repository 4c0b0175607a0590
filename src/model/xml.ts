import { SaxesParser } from "saxes";
import { inFile, type FileProblem } from "./file-problem.ts";
import type { Message } from "./message.ts";
import * as say from "./messages/files.ts";

export interface XmlElement {
  /** Without its namespace prefix. */
  readonly name: string;
  readonly line: number;
  /** By name in lower case. */
  readonly attributes: ReadonlyMap<string, string>;
  readonly children: XmlElement[];
  text: string;
}

class Stop extends Error {
  constructor(readonly problem: FileProblem) {
    super(problem.text);
  }
}

/**
 * The tree under the top element, which must be `root`, or the first fault. The text has been
 * decoded already, so the encoding that it declares is ignored.
 */
export function parseXml(text: string, file: string, root: string): XmlElement | FileProblem {
  // XML forbids blank lines above the declaration, and editors leave them there.
  const start = Math.max(0, text.search(/\S/));
  const skipped = lineBreaks(text.slice(0, start));
  const parser = new SaxesParser({ position: false });
  const stop = (message: Message, back = 0): never => {
    throw new Stop(inFile(file, parser.line + skipped - back, message));
  };
  const top: XmlElement = { name: "", line: 0, attributes: new Map(), children: [], text: "" };
  const open: XmlElement[] = [];
  let closed = top;
  let line = 0;
  const addText = (characters: string) => ((open.at(-1) ?? top).text += characters);

  parser.on("text", addText);
  parser.on("cdata", addText);
  // By now the character after the name has been read, and it may be a line break.
  parser.on("opentagstart", () => (line = parser.line + skipped - (parser.column === 0 ? 1 : 0)));
  parser.on("opentag", (tag) => {
    const pairs = Object.entries(tag.attributes);
    const attributes = new Map(pairs.map(([name, value]) => [name.toLowerCase(), value]));
    const element = {
      name: tag.name.replace(/^.*:/, ""),
      line,
      attributes,
      children: [],
      text: "",
    };
    (open.at(-1) ?? top).children.push(element);
    open.push(element);
  });
  parser.on("closetag", () => (closed = open.pop() ?? top));
  parser.on("doctype", (doctype) => {
    if (/<!ENTITY|\b(SYSTEM|PUBLIC)\b/.test(doctype)) stop(say.entities(), lineBreaks(doctype));
  });
  parser.on("error", ({ message }) => {
    const ampersand = /entity name|unclosed tag/.test(message) && strayAmpersand(text);
    if (ampersand) throw new Stop(inFile(file, ampersand, bareAmpersand));
    const unclosed = message.startsWith("unclosed tag") && open.at(-1);
    const culprit = message.startsWith("unexpected close tag") ? closed : unclosed;
    const reason = culprit ? `<${culprit.name}> of line ${culprit.line} is not closed` : message;
    stop(say.malformedXml({ reason: reason.replace(/\.$/, "") }));
  });

  try {
    parser.write(text.slice(start)).close();
  } catch (thrown) {
    if (thrown instanceof Stop) return thrown.problem;
    throw thrown;
  }
  const [found = top] = top.children;
  if (isNamed(found, root)) return found;
  return inFile(file, found.line, say.wrongRoot({ found: found.name, expected: root }));
}

export function isNamed(element: XmlElement, name: string): boolean {
  return element.name.toLowerCase() === name.toLowerCase();
}

/** The elements reached by going down through these names, in the order of the file. */
export function descend(element: XmlElement, ...names: string[]): XmlElement[] {
  return names.reduce(
    (found, name) => found.flatMap(({ children }) => children.filter((one) => isNamed(one, name))),
    [element],
  );
}

const bareAmpersand = say.malformedXml({ reason: "& must be written as &amp;" });

/** The parser reads a bare & as the start of a name, and so fails far below the line at fault. */
function strayAmpersand(text: string): number | undefined {
  const found = /<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:\]\]>|$)|(&)(?!#?\w+;)/gs;
  for (const match of text.matchAll(found)) {
    if (match[1]) return lineBreaks(text.slice(0, match.index)) + 1;
  }
  return undefined;
}

function lineBreaks(text: string): number {
  return text.split(/\r\n?|\n/).length - 1;
}
