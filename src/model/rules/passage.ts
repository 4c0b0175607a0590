import { Refusal, type Message, type Problem } from "../message.ts";
import { unknownOperation } from "../messages/rules.ts";
import { suggest } from "../suggest.ts";
import { operations } from "./lines.ts";
import type { Span, Token } from "./reader.ts";
import { brief } from "./values.ts";

const hintFor = (word: string) =>
  suggest(word.replace(/^end-?if$/i, "End"), Object.keys(operations));

export const notAnOperation = (word: string) =>
  unknownOperation({ word: brief(word), hint: hintFor(word) });

/** One statement's text: a line's expression, and those of the lines that continue it. */
export class Passage {
  readonly #parts: { readonly line: number; readonly start: number }[];
  readonly #rewritten: (Span & { readonly text: string })[] = [];

  constructor(
    /** The index of its first line. */
    readonly line: number,
    public text: string,
  ) {
    this.#parts = [{ line, start: 0 }];
  }

  add(line: number, text: string): void {
    this.#parts.push({ line, start: this.text.length + 1 });
    this.text += `\n${text}`;
  }

  lineAt(offset: number): number {
    return this.#partAt(offset).line;
  }

  /** Whether the word at this offset is the first of a line that continues another. */
  continuesAt(offset: number): boolean {
    const { start } = this.#partAt(offset);
    return start > 0 && this.text.slice(start, offset).trim() === "";
  }

  /** A message about an offset into the text, as a problem with its line and column. */
  place(message: Message, offset: number): Problem {
    const { line, start } = this.#partAt(offset);
    return { ...message, field: "expression", line, column: offset - start };
  }

  /** Does the work. If that is refused, notes the problem in its place, and gives nothing. */
  attempt<T>(problems: Problem[], work: () => T): T | undefined {
    try {
      return work();
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      const [problem] = thrown.problems;
      const offset = problem.column ?? 0;
      const slip = this.slipAt(offset);
      problems.push(
        slip ? this.place(notAnOperation(slip.text), slip.start) : this.place(problem, offset),
      );
      return undefined;
    }
  }

  /**
   * The misspelt operation, if any, that made the line at this offset continue the one above.
   * Codes such as EN and AUD are near an operation too, so a short word needs more to go on.
   */
  slipAt(offset: number): Token | undefined {
    const part = this.#partAt(offset);
    const [line = ""] = this.text.slice(part.start).split("\n", 1);
    const [, indent = "", text = "", rest = ""] = /^(\s*)([a-z-]+)(\s.*|)$/i.exec(line) ?? [];
    const likely =
      text.length > 3 ||
      (text.length > 1 && /[=<>]|^\s*\S+\s+[GLEN][TEQ]\s/i.test(rest)) ||
      /^[A-Z][a-z]+$/.test(text);
    if (part.start === 0 || !likely || !hintFor(text)) return undefined;
    const start = part.start + indent.length;
    return { text, start, end: start + text.length };
  }

  /** Notes how a word is to be stored. */
  rewrite({ start, end }: Span, text: string): void {
    if (this.text.slice(start, end) !== text) this.#rewritten.push({ start, end, text });
  }

  /** Makes those changes to the lines that it came from. */
  applyTo(lines: readonly { expression: string }[]): void {
    for (const { start, end, text } of this.#rewritten.sort((a, b) => b.start - a.start)) {
      const part = this.#partAt(start);
      const line = lines[part.line];
      if (!line) continue;
      const { expression } = line;
      line.expression =
        expression.slice(0, start - part.start) + text + expression.slice(end - part.start);
    }
  }

  #partAt(offset: number) {
    return this.#parts.findLast(({ start }) => start <= offset) ?? { line: this.line, start: 0 };
  }
}
