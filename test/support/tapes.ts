import { readUserText } from "../../src/store/user-file.ts";
import { parseTape } from "../../src/tape/parser.ts";

export function parse(text, file = "t.tape") {
  return parseTape(file, text, (path) => readUserText(path).text);
}

/** The bytes of all the keys of a tape. */
export function sentBy(text) {
  const keys = parse(text).steps.filter(({ kind }) => kind === "keys");
  return keys.map(({ strokes, count }) => strokes.join("").repeat(count)).join("");
}
