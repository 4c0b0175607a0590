import { existsSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { limits } from "../model/limits.ts";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/tapes.ts";
import { readCommand, type Reading } from "./commands.ts";
import { blaming, TapeError, type Fault } from "./fault.ts";
import { linesOfTokens, type Token } from "./lexer.ts";
import { Line } from "./line.ts";
import { Settings } from "./settings.ts";
import type { Step } from "./steps.ts";

export interface Tape {
  /** Those of sourced tapes too, in place. */
  readonly steps: readonly Step[];
  /** Every error and warning, in reading order. */
  readonly faults: readonly Fault[];
  /** Where it plays unless the command line or P98X_ENV names an environment. */
  readonly environment: string | undefined;
}

const mostFiles = 1000;
const mostErrors = 1000;

/**
 * Reads a whole tape, and all that it sources. An error costs the rest of its line. `read` gives the
 * text of a file, or throws a Refusal.
 */
export function parseTape(file: string, text: string, read: (file: string) => string): Tape {
  const steps: Step[] = [];
  // By place, so that a tape that is sourced twice tells its faults once.
  const faults = new Map<string, Fault>();
  const note = ({ at, fault }: Fault) =>
    faults.set(`${at.line}:${at.offset}:${at.file}`, { at, fault });
  const open: string[] = [];
  let [bytes, files, errors] = [Buffer.byteLength(text), 0, 0];

  const reading: Reading = {
    settings: new Settings(),
    ignore: (line, command) => void note({ at: line.span, fault: say.ignored({ command }) }),
    read: (name) => blaming(name, () => readCounted(findFile(name))),
    source: (name) => blaming(name, () => source(name)),
  };

  function readCounted(path: string): string {
    within(++files <= mostFiles, `${mostFiles} files`);
    const content = bytes <= limits.fileBytes ? read(path) : "";
    bytes += Buffer.byteLength(content);
    within(bytes <= limits.fileBytes, `${limits.fileBytes / 2 ** 20} MB`);
    return content;
  }

  function source(name: Token): void {
    const path = findFile(name);
    if (open.includes(identity(path))) throw new Refusal(say.sourceCycle({ file: name.value }));
    within(open.length <= limits.copyNesting, `${limits.copyNesting} levels`);
    parse(path, readCounted(path));
  }

  function parse(path: string, content: string): void {
    open.push(identity(path));
    for (const tokens of linesOfTokens(path, content)) {
      const start = tokens.next();
      if (start.done) continue;
      if (errors >= mostErrors) break;
      const line = new Line(start.value, tokens);
      try {
        for (let first = line.startCommand(); first; first = line.startCommand()) {
          const action = readCommand(first, line, reading);
          if (action) steps.push(Object.assign(action, { at: line.span }));
        }
      } catch (thrown) {
        if (!(thrown instanceof TapeError)) throw thrown;
        note(thrown);
        if (++errors === mostErrors)
          note({ ...thrown, fault: say.tooManyErrors({ count: errors }) });
      }
    }
    open.pop();
  }

  parse(file, text);
  return { steps, faults: [...faults.values()], environment: reading.settings.environment };
}

function within(fits: boolean, limit: string): void {
  if (!fits) throw new Refusal(say.sourceLimit({ limit }));
}

/** Beside the tape that names it, or else from the current folder, which is where VHS looks. */
function findFile({ file, value }: Token): string {
  const beside = isAbsolute(value) ? value : join(dirname(file), value);
  return existsSync(beside) || !existsSync(value) ? beside : value;
}

function identity(file: string): string {
  try {
    return realpathSync(file);
  } catch {
    // A pipe. A file that is missing is reported when it is read.
    return file;
  }
}
