import { printable, type Message } from "../model/message.ts";
import * as say from "../model/messages/reading.ts";

/** A message about a file that is imported. `line` counts from 1, and is 0 for the whole file. */
export interface Finding extends Message {
  readonly line: number;
  readonly field?: string;
}

/** Of errors, and of warnings. Beyond this they are only counted. */
export const mostFindings = 10_000;

/** The errors and warnings of one import. */
export class Findings {
  readonly #all: Finding[] = [];
  #errors = 0;
  #warnings = 0;

  constructor(readonly file: string) {}

  add(line: number, { number, severity, text, field }: Message & { field?: string }): void {
    const count = severity === "error" ? ++this.#errors : ++this.#warnings;
    if (count <= mostFindings) this.#all.push({ line, field, number, severity, text });
  }

  /** There are so many errors that it is no use to read on. */
  get overflowed(): boolean {
    return this.#errors > mostFindings;
  }

  get errors(): number {
    return this.#errors;
  }

  inLineOrder(): Finding[] {
    const count = this.#warnings - mostFindings;
    const more = [
      ...(count > 0 ? [say.moreWarnings({ count })] : []),
      ...(this.overflowed ? [say.tooManyErrors({ limit: mostFindings.toLocaleString("en") })] : []),
    ];
    const sorted = this.#all.toSorted((a, b) => a.line - b.line);
    return [...sorted, ...more.map((message) => ({ ...message, line: 0 }))];
  }

  /** Each with its place in front, in the form that editors jump to. */
  located(): Message[] {
    return this.inLineOrder().map(({ line, number, severity, text }) => {
      const place = printable(this.file) + (line > 0 ? `:${line}` : "");
      const label = severity === "warning" ? "warning: " : "";
      return { number, severity, text: `${place}: ${label}${text}` };
    });
  }
}
