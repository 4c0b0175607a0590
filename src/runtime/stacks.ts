// Where in a site's own source a failure came from.
import { SourceMap } from "node:module";
import { dirname, resolve, sep } from "node:path";
import { unescape } from "node:querystring";
import { fileURLToPath } from "node:url";
import { printable, reasonOf, Refusal } from "../model/message.ts";
import { sourceMapOf } from "../model/object-format.ts";
import { formatFrame, isInPackage, parseFrame, type Frame } from "../model/stack.ts";
import { shorten } from "./slot.ts";

const scripts = new Map<string, WeakRef<Script>>();
const collected = new FinalizationRegistry<string>((filename) => {
  if (!scripts.get(filename)?.deref()) scripts.delete(filename);
});

/** An object that is running. Its frames can be mapped for as long as something holds this. */
export class Script {
  #map: SourceMap | null | undefined;

  constructor(
    readonly filename: string,
    private readonly code: string,
  ) {
    scripts.set(filename, new WeakRef(this));
    collected.register(this, filename);
  }

  /** Nothing for a frame in what the compile added. */
  locate(frame: Frame): Frame | undefined {
    if (this.#map === undefined) {
      const payload = sourceMapOf(this.code);
      this.#map = payload ? new SourceMap(payload) : null;
    }
    if (!this.#map) return frame;
    const entry = this.#map.findEntry(frame.line - 1, frame.column - 1);
    if (!("originalSource" in entry) || /^(\.\/)?p98x:/.test(entry.originalSource))
      return undefined;
    return {
      // The compile names the wrapper of a file's top level after the file.
      name: /[/<]/.test(frame.name) ? "" : frame.name.replace(/\bObject\.| \[as \w+\]/g, ""),
      file: resolve(dirname(this.filename), unescape(entry.originalSource)),
      line: entry.originalLine + 1,
      column: entry.originalColumn + 1,
    };
  }
}

const mostCauses = 4;
const mostFrames = 12;

/** A failure that keeps what was thrown, for its stack. */
export function causedBy(cause: unknown, failure: Refusal): Refusal {
  return Object.defineProperty(failure, "cause", { value: cause, configurable: true });
}

/**
 * The frames of what was thrown and of its causes, with objects' frames mapped to their source and
 * p98x's own left out. The files in the environment's `folder` count as source. It may be blank.
 */
export function stackOf(thrown: unknown, folder?: string): string {
  const linesOf = (error: unknown, depth: number): string[] => {
    if (!(error instanceof Error) || depth > mostCauses) return [];
    const own = framesOf(error, folder).slice(0, mostFrames).map(formatFrame);
    const deeper = linesOf(error.cause, depth + 1);
    // A refusal only passes a failure on, so the line that threw comes first.
    if (error instanceof Refusal)
      return [...deeper, ...own.filter((line) => !deeper.includes(line))];
    if (error.cause === undefined) return own;
    return [...own, `Caused by: ${shorten(reasonOf(error.cause), 200)}`, ...deeper];
  };
  try {
    return linesOf(thrown, 0)
      .map((line) => printable(shorten(line, 500)))
      .join("\n");
  } catch {
    // A program can throw anything, even an error whose getters throw.
    return "";
  }
}

function framesOf({ stack = "", message }: Error, folder: string | undefined): Frame[] {
  const frames: Frame[] = [];
  let kept = 0;
  for (const text of stack.replace(message, "").split("\n")) {
    const frame = parseFrame(text);
    if (!frame) continue;
    const file = frame.file.startsWith("file:") ? fileURLToPath(frame.file) : frame.file;
    const script = scripts.get(file)?.deref();
    if (script || (folder && file.startsWith(folder + sep) && !isInPackage(file))) {
      const located = script ? script.locate(frame) : { ...frame, file };
      if (located) kept = frames.push(located);
    } else if (isInPackage(file) && !/node_modules[\\/]p98x[\\/]/.test(file)) {
      frames.push({ ...frame, file });
    }
  }
  // The packages below the site's last frame are the host's.
  return frames.slice(0, kept || frames.length);
}
