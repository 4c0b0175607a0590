import type { Field, Value } from "../model/field.ts";
import type { Message, Problem } from "../model/message.ts";
import * as say from "../model/messages/records.ts";
import { programUnknown } from "../model/messages/setup.ts";
import type { Store } from "../store/store.ts";
import { codes } from "../store/tables/codes.ts";
import { programs } from "../store/tables/programs.ts";
import type { AnyKind, AnyRecord, Draft, Line } from "./kind.ts";

type Typed = Readonly<Record<string, unknown>>;

/** Gathers what is wrong with one record: the first error of each field, and any warnings. */
export class Edits {
  readonly problems: Problem[] = [];
  /** For each line of the record, its index among the lines that were typed. */
  readonly #typedAt: number[] = [];

  constructor(
    readonly store: Store,
    private readonly allowStranded = false,
    /** Whether a message may name the records that another program maintains. */
    readonly sees: (program: string) => boolean = () => false,
  ) {}

  /** Reads each field of a draft by the data dictionary. */
  parse(kind: AnyKind, draft: Draft<AnyRecord>): AnyRecord {
    const record: AnyRecord = this.#parseFields(kind.fields, draft);
    const { lineFields } = kind;
    if (!lineFields) return record;
    const lines: Line[] = [];
    draft.lines?.forEach((line, index) => {
      if (kind.ignoresLine?.(line) ?? Object.values(line).every(isBlank)) return;
      this.#typedAt.push(index);
      lines.push(this.#parseFields(lineFields, line, lines.length));
    });
    return { ...record, lines };
  }

  /** Notes a message against a field. `line` is an index into the record's lines. */
  mark(message: Problem, field = message.field, line = message.line): void {
    if (!this.passed(field, line)) return;
    this.problems.push({ ...message, field, line: this.#typed(line) });
  }

  /** Notes a fault that a compile can cause later, and that an import may therefore carry over. */
  markStranded(message: Problem, field = message.field, line = message.line): void {
    this.mark(this.allowStranded ? { ...message, severity: "warning" } : message, field, line);
  }

  /** Whether a field is without error so far. */
  passed(field: string | undefined, line?: number): boolean {
    if (this.problems.length === 0) return true;
    const typed = this.#typed(line);
    return !this.errors.some((error) => field && error.field === field && error.line === typed);
  }

  get errors(): Problem[] {
    return this.problems.filter(({ severity }) => severity === "error");
  }

  /** Marks the field unless it names a program in the repository, and says whether it does. */
  requireProgram(program: string, field = "program"): boolean {
    const found = programs.find(this.store, { program }) !== undefined;
    if (!found) this.mark(programUnknown({ program }), field);
    return found;
  }

  /** Marks `field` on each line whose identity an earlier line has. */
  requireDistinct<L>(lines: readonly L[], field: string, identity: (line: L) => Value): void {
    const seen = new Set<string>();
    lines.forEach((line, index) => {
      const value = String(identity(line)).toUpperCase();
      if (seen.has(value)) this.mark(say.duplicateLine({ value }), field, index);
      seen.add(value);
    });
  }

  #typed(line: number | undefined): number | undefined {
    if (line === undefined) return undefined;
    return this.#typedAt[line] ?? (this.#typedAt.at(-1) ?? -1) + 1;
  }

  #parseFields(fields: Readonly<Record<string, Field>>, typed: Typed, line?: number): Line {
    const values: Line = {};
    for (const name in fields) {
      const field = fields[name] as Field;
      const value = this.#parseField(field, textOf(typed[name]));
      if (typeof value === "object") this.mark(value, name, line);
      values[name] = typeof value === "object" ? field.fallback : value;
    }
    return values;
  }

  #parseField(field: Field, text: string): Value | Message {
    const value = field.parse(text);
    const { codes: list, label } = field;
    if (!list || typeof value !== "string" || value === "") return value;
    const known = codes.find(this.store, { list, code: value });
    return known ? value : say.unknownCode({ label, value, list });
  }
}

function textOf(value: unknown): string {
  return typeof value === "string" ? value : (JSON.stringify(value ?? undefined) ?? "");
}

export function isBlank(value: unknown): boolean {
  return textOf(value).trim() === "";
}
