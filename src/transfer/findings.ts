import { printable, type Message } from "../model/message.ts";

/** A message about a file that is imported. `line` counts from 1, and is 0 for the whole file. */
export interface Finding extends Message {
  readonly line: number;
  readonly field?: string;
}

/** The errors and warnings of one import. */
export class Findings {
  readonly #all: Finding[] = [];
  #errors = 0;

  constructor(readonly file: string) {}

  add(line: number, { number, severity, text, field }: Message & { field?: string }): void {
    if (severity === "error") this.#errors++;
    this.#all.push({ line, field, number, severity, text });
  }

  get errors(): number {
    return this.#errors;
  }

  inLineOrder(): Finding[] {
    return this.#all.toSorted((a, b) => a.line - b.line);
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
