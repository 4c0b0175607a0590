import { reasonOf } from "../model/message.ts";
import * as say from "../model/messages/tapes.ts";
import { TapeError } from "./fault.ts";
import type { Span, Token } from "./lexer.ts";
import { readPattern, type Pattern } from "./pattern.ts";

const units = new Map([
  ["ms", 1],
  ["s", 1000],
  ["m", 60_000],
]);
const longestTime = 24 * 60 * 60_000;

/** The tokens of one line, read as commands and their arguments. A wrong one throws a TapeError. */
export class Line {
  #next: Token | undefined;
  #command: Token;
  #last: Token;

  constructor(
    first: Token,
    private readonly rest: Iterator<Token, void>,
  ) {
    this.#next = this.#command = this.#last = first;
  }

  get next(): Token | undefined {
    const token = this.#next;
    if (token?.unclosed) throw new TapeError(token, say.notClosed({ mark: token.unclosed }));
    if (token?.kind === "symbol" && /[‘-„«»]/.test(token.value)) {
      throw new TapeError(token, say.curlyQuote({ mark: token.value }));
    }
    return token;
  }

  /** The current command, as far as it has been read. */
  get span(): Span {
    const { file, line, source, offset } = this.#command;
    return { file, line, source, offset, length: this.#last.offset + this.#last.length - offset };
  }

  get command(): string {
    return this.#command.value;
  }

  get written(): string {
    const { source, offset, length } = this.span;
    return source.slice(offset, offset + length);
  }

  startCommand(): Token | undefined {
    const token = this.take();
    if (token) this.#command = token;
    return token;
  }

  /** The next token, if it passes the test. */
  take(test: (token: Token) => unknown = () => true): Token | undefined {
    const token = this.next;
    if (!token || !test(token)) return undefined;
    [this.#last, this.#next] = [token, this.rest.next().value ?? undefined];
    return token;
  }

  takeSymbol(symbol: string): boolean {
    return this.take(({ kind, value }) => kind === "symbol" && value === symbol) !== undefined;
  }

  need(wanted: string, test: (token: Token) => unknown = () => true): Token {
    const token = this.take(test);
    if (token) return token;
    const { command } = this;
    throw new TapeError(this.next ?? this.span, say.expected({ command, wanted }));
  }

  /** A name or a path, with or without quotes. */
  name(wanted: string): Token {
    return this.need(wanted, ({ kind, value }) => (kind === "text" || kind === "word") && value);
  }

  wholeNumber(least: number, most: number): number {
    const fits = ({ kind, value }: Token) =>
      kind === "number" && /^\d+$/.test(value) && +value >= least && +value <= most;
    return Number(this.need(`a whole number from ${least} to ${most}`, fits).value);
  }

  /** In milliseconds. A number with no unit is seconds. */
  time(): number {
    const wanted = "a time such as 500ms, 2s or 1m";
    const number = this.need(wanted, ({ kind, value }) => kind === "number" && +value >= 0);
    const touches =
      this.next?.kind === "word" && this.next.offset === number.offset + number.length;
    const isUnit = ({ kind, value }: Token) => kind === "word" && units.has(value);
    const unit = touches ? this.need(wanted, isUnit) : this.take(isUnit);
    const time = Number(number.value) * (units.get(unit?.value ?? "") ?? 1000);
    if (time <= longestTime) return time;
    const { command } = this;
    throw new TapeError(number, say.expected({ command, wanted: "a time of at most a day" }));
  }

  /** The time after `@`, if there is one. */
  timeAt(): number | undefined {
    return this.takeSymbol("@") ? this.time() : undefined;
  }

  pattern(): Pattern {
    const token = this.need("a /pattern/", ({ kind }) => kind === "pattern" || kind === "text");
    try {
      return readPattern(token.value);
    } catch (thrown) {
      const reason = reasonOf(thrown)
        .replace(/: `.*`$/s, "")
        .replace(/^.*: /s, "")
        .toLowerCase();
      throw new TapeError(token, say.badPattern({ reason }));
    }
  }
}
