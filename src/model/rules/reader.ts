// The lowest level of the parser: words, quotes and places in one statement's text.
import { Refusal, type Message } from "../message.ts";
import { quoteNotClosed } from "../messages/conditions.ts";

/** Offsets into a statement's text: the first character, and one past the last. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Token extends Span {
  readonly text: string;
}

const namePart = String.raw`[\p{L}_#@$§£][\p{L}\p{M}\p{N}_#@$§£]*`;

export const patterns = {
  name: new RegExp(namePart, "uy"),
  /** A subfield, or a table and its column. */
  dottedName: new RegExp(String.raw`${namePart}(?:\.${namePart})*`, "uy"),
  /** Up to a blank, a comma or a quote, which is how a condition's words are split. */
  word: /[^\s,']+/y,
};

const wholeName = new RegExp(`^${namePart}$`, "u");

/** Whether it can be written without square brackets. */
export const isPlainName = (text: string) => wholeName.test(text);

/** A fault in a statement. Its column is an offset into the statement's text. */
export function faultAt(message: Message, { start }: Pick<Span, "start">): Refusal {
  return new Refusal({ ...message, column: start });
}

const blanks = /\s*/y;
const quoted = /'([^'\n]*(?:''[^'\n]*)*)(')?/y;

export class Reader {
  /** One past the last thing that was taken. */
  end: number;

  constructor(
    readonly text: string,
    from = 0,
  ) {
    this.end = from;
  }

  /** Where the next thing starts. */
  get start(): number {
    blanks.lastIndex = this.end;
    blanks.test(this.text);
    return blanks.lastIndex;
  }

  get finished(): boolean {
    return this.start >= this.text.length;
  }

  /** The pattern must be sticky. */
  peek(pattern: RegExp): Token | undefined {
    const { start } = this;
    pattern.lastIndex = start;
    const text = pattern.exec(this.text)?.[0];
    return text === undefined ? undefined : { text, start, end: start + text.length };
  }

  take(pattern: RegExp): Token | undefined {
    const token = this.peek(pattern);
    if (token) this.end = token.end;
    return token;
  }

  /** Text in single quotes, without them. A quote inside is doubled. */
  takeQuoted(): Token | undefined {
    const { start } = this;
    quoted.lastIndex = start;
    const [whole, inside = "", closing] = quoted.exec(this.text) ?? [];
    if (whole === undefined) return undefined;
    if (!closing) throw faultAt(quoteNotClosed(), { start });
    this.end = start + whole.length;
    return { text: inside.replaceAll("''", "'"), start, end: this.end };
  }

  /** A fault at whatever comes next, or just after the last word when nothing does. */
  fault(message: Message): Refusal {
    return faultAt(message, { start: this.finished ? this.end && this.end + 1 : this.start });
  }
}
