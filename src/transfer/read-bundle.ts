import { parseExactly } from "../model/exact-json.ts";
import { Refusal, reasonOf, type Message } from "../model/message.ts";
import { alreadyGarbled } from "../model/messages/reading.ts";
import * as say from "../model/messages/transfer.ts";
import type { AnyKind, Line } from "../records/kind.ts";
import { bundleEnd, bundleFields, bundleFormat, bundleKinds } from "./bundle-format.ts";
import { bundleStart, looksLikeBundle } from "./bundle-format.ts";
import { inKeyOrder, type Entry } from "./entry.ts";
import type { Findings } from "./findings.ts";

export interface Bundle {
  /** The program that it was exported for. Without one, it is a whole set-up. */
  readonly program?: string;
  /** In the order of their kinds. */
  readonly entries: Entry[];
}

/** Reads all of a bundle, noting each line that is not well formed. */
export function readBundle(text: string, findings: Findings): Bundle {
  const { file } = findings;
  if (!looksLikeBundle(text)) throw new Refusal(say.notBundle({ file }));
  const lines = text.split(/\r\n?|\n/);
  const start = lines.findIndex((line) => line.trim().startsWith(bundleStart));
  const [, format = "", program] =
    /^p98x bundle (\d+)(?: program (\S+))?$/.exec(lines[start]?.trim() ?? "") ??
    /^\s*p98x bundle (?!1\b)(\d+)/.exec(lines[start] ?? "") ??
    [];
  if (Number(format) > bundleFormat) {
    throw new Refusal(say.newerBundle({ file, format, known: bundleFormat }));
  }
  if (Number(format) < 1) throw new Refusal(say.notBundle({ file }));

  const reader = new RecordReader(findings);
  let ended = false;
  for (let index = start + 1; index < lines.length; index++) {
    const line = (lines[index] ?? "").trimStart();
    // The last is the end-of-file mark of DOS.
    if (line === "" || line.startsWith("#") || line === "\x1a") continue;
    if (ended) {
      findings.add(index + 1, say.afterEnd());
      break;
    }
    if (line.trimEnd() === bundleEnd) ended = true;
    else reader.read(line, index + 1);
  }
  // What is missing from half a bundle would only bury the cause under its consequences.
  if (!ended) findings.add(lines.length, say.cutShort());
  return { program, entries: ended ? reader.entries() : [] };
}

class RecordReader {
  readonly #kinds = new Map(
    bundleKinds.map((kind) => [
      kind.name,
      { kind, fields: bundleFields(kind), entries: [] as Entry[] },
    ]),
  );
  /** The record that indented lines belong to. Null after one that could not be read. */
  #above: Entry | null | undefined;
  /** What goes before the next line of a file's content, and before each later one. */
  #joint = "";
  #lineEnd = "";

  constructor(private readonly findings: Findings) {}

  entries(): Entry[] {
    return [...this.#kinds.values()].flatMap(({ entries }) => inKeyOrder(entries));
  }

  read(text: string, line: number): void {
    try {
      if (/^(<{7}|={7}|>{7})/.test(text)) throw new Refusal(say.conflictMark());
      if (text.startsWith("|")) this.#readContent(text.slice(1));
      else if (text.startsWith("{")) this.#readLine(text, line);
      else this.#readRecord(text, line);
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      this.findings.add(line, thrown.problems[0]);
    }
  }

  #readRecord(text: string, line: number): void {
    this.#above = null;
    const [, name = ""] = /^([^\s{]*)/.exec(text) ?? [];
    const known = this.#kinds.get(name);
    if (!known) throw new Refusal(say.unknownKind({ kind: name.slice(0, 40) }));
    const { kind, fields, entries } = known;
    const { stranded, crlf, ...given } = parseObject(text.slice(name.length));
    const values = checked(given, fields);
    this.#noteGarbled(values, line);
    this.#above = { kind, line, values, stranded: stranded === true };
    if (kind.lineFields) this.#above.lines = [];
    entries.push(this.#above);
    const base64 = /^base64$/i.test(String(values.encoding));
    [this.#joint, this.#lineEnd] = ["", base64 ? "" : crlf === true ? "\r\n" : "\n"];
  }

  #readLine(text: string, line: number): void {
    const above = this.#belonging((kind) => kind.lineFields !== undefined);
    if (!above) return;
    const values = checked(parseObject(text), Object.keys(above.kind.lineFields ?? {}));
    this.#noteGarbled(values, line);
    above.lines?.push({ line, values });
  }

  /** An earlier release stored such text, and what it exported must open whole. */
  #noteGarbled(values: Line, line: number): void {
    for (const [column, value] of Object.entries(values)) {
      if (!String(value).includes("\ufffd")) continue;
      const message = alreadyGarbled({ column, value: String(value).slice(0, 30) });
      this.findings.add(line, { ...message, severity: "warning" });
    }
  }

  #readContent(text: string): void {
    const values = this.#belonging((kind) => kind.name === "file")?.values;
    if (!values) return;
    values.content = (values.content ?? "") + this.#joint + (this.#lineEnd ? text : text.trim());
    this.#joint = this.#lineEnd;
  }

  #belonging(takes: (kind: AnyKind) => boolean): Entry | null {
    if (this.#above === null || (this.#above && takes(this.#above.kind))) return this.#above;
    throw new Refusal(say.strayLine());
  }
}

function parseObject(text: string): Record<string, unknown> {
  let parsed: unknown;
  let fault: Message = say.badValues({ reason: "they do not start with {." });
  try {
    if (text.trimStart().startsWith("{")) parsed = JSON.parse(text);
  } catch (thrown) {
    fault = say.badValues({ reason: `${reasonOf(thrown).slice(0, 120)}.` });
  }
  if (!parsed) throw new Refusal(fault);
  const hasNumber = Object.values(parsed).some((value) => typeof value === "number");
  return (hasNumber ? parseExactly(text) : parsed) as Record<string, unknown>;
}

function checked(given: Record<string, unknown>, fields: readonly string[]): Line {
  for (const field in given) {
    if (!fields.includes(field)) {
      throw new Refusal(say.unknownField({ field, fields: fields.join(", ") }));
    }
    const type = typeof given[field];
    if (type !== "string" && type !== "number") throw new Refusal(say.notScalar({ field }));
  }
  return given as Line;
}
