import { readFileSync } from "node:fs";
import { SourceMap, type SourceMapPayload } from "node:module";
import { printable } from "../model/message.ts";

/** `at run (file:///…/dist/list.js:7:3)` as `at run (src/cli/commands/list.ts:21:5)`. */
function inSource(place: string, address: string, line: string, column: string): string {
  try {
    const payload = JSON.parse(readFileSync(new URL(`${address}.map`), "utf8")) as SourceMapPayload;
    const origin = new SourceMap(payload).findOrigin(Number(line), Number(column));
    if (!("fileName" in origin)) return place;
    return `${origin.fileName.replace(/^\.\.\//, "")}:${origin.lineNumber}:${origin.columnNumber}`;
  } catch {
    return place;
  }
}

/** A fault's stack, in the source's own files. Node would read every map at each start for this. */
export function sourceFrames(thrown: unknown): string[] {
  const lines = ((thrown instanceof Error && thrown.stack) || "").split("\n");
  return lines
    .filter((line) => /^\s+at /.test(line))
    .map((line) => printable(line.replace(/(file:\S+):(\d+):(\d+)/, inSource)));
}
