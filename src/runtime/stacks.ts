// Where in a site's own source a failure came from.
import { SourceMap } from "node:module";
import { dirname, resolve } from "node:path";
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
    if (!("originalSource" in entry) || /^[\w-]+:/.test(entry.originalSource)) return undefined;
    return {
      // The compile names the wrapper of a file's top level after the file.
      name: /[/<]/.test(frame.name) ? "" : frame.name,
      file: resolve(dirname(this.filename), unescape(entry.originalSource)),
      line: entry.originalLine + 1,
      column: entry.originalColumn + 1,
    };
  }
}

const mostCauses = 4;

/**
 * The frames of what was thrown and of its causes, with objects' frames mapped to their source and
 * p98x's own left out. Files under `plugins` count as the site's too. Blank when there are none.
 */
export function stackOf(thrown: unknown, plugins?: string): string {
  const lines: string[] = [];
  try {
    for (let error = thrown, depth = 0; error instanceof Error && depth <= mostCauses; depth++) {
      const frames = framesOf(error, plugins).map(formatFrame);
      const isNews = depth > 0 && !(thrown instanceof Refusal && lines.length === 0);
      if (isNews) lines.push(`Caused by: ${shorten(reasonOf(error), 200)}`);
      lines.push(...frames.slice(0, 20));
      error = error.cause;
    }
  } catch {
    // A program can throw anything, even an error whose getters throw.
  }
  return lines.map(printable).join("\n");
}

function framesOf({ stack = "", message }: Error, plugins: string | undefined): Frame[] {
  const frames: Frame[] = [];
  let kept = 0;
  for (const text of stack.replace(message, "").split("\n")) {
    const frame = parseFrame(text);
    if (!frame) continue;
    const file = frame.file.startsWith("file:") ? fileURLToPath(frame.file) : frame.file;
    const script = scripts.get(file)?.deref();
    if (script || (plugins && file.startsWith(plugins))) {
      const located = script ? script.locate(frame) : { ...frame, file };
      if (located) kept = frames.push(located);
    } else if (isInPackage(file) && !/node_modules[\\/]p98x[\\/]/.test(file)) {
      frames.push({ ...frame, file });
    }
  }
  // The packages below the site's last frame are the host's.
  return frames.slice(0, kept || frames.length);
}
