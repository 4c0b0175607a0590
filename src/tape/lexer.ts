/** A stretch of one line of a tape. Lines count from 1. */
export interface Span {
  readonly file: string;
  readonly line: number;
  /** In UTF-16 units of `source`. */
  readonly offset: number;
  readonly length: number;
  /** The whole line. */
  readonly source: string;
}

export interface Token extends Span {
  readonly kind: "word" | "number" | "text" | "pattern" | "json" | "symbol";
  /** Without its quotes or slashes. */
  readonly value: string;
  /** The mark that should have closed it. */
  readonly unclosed?: string;
}

const forms: readonly (readonly [Token["kind"], RegExp])[] = [
  // A bare path, which may start like a pattern or a number: /tmp/1.svg.
  ["word", /(?<=\b(?:Source|Member|Screenshot|Output)\s+)[^\s"'`‘-„«»]\S*/y],
  ["text", /(["'`])(.*?)(\1|$)/sy],
  ["pattern", /(\/)((?:[^\\/]+|\\.?)*)(\/?)/sy],
  ["json", /(\{)([^}]*)(\}?)/y],
  ["number", /\.?\d[\d.]*/y],
  ["word", /[\p{L}.][\p{L}\p{M}\d._/%-]*/uy],
  ["symbol", /./suy],
];

/**
 * The tokens of each line. As in VHS, text has no escapes and ends with its line,
 * and only the JSON of a theme may run on over several.
 */
export function* linesOfTokens(file: string, tape: string): Generator<Iterator<Token, void>> {
  const lines = tape.split(/\r\n?|\n/);
  for (let index = 0; index < lines.length; index++) {
    const line = index + 1;
    let source = lines[index] ?? "";
    if (/^\s*Set\s+Theme\s*\{[^}]*$/.test(source)) {
      while (index < lines.length && !lines[index]?.includes("}")) index++;
      if (index < lines.length) source += " }";
    }
    if (source) yield tokensOf(file, line, source);
  }
}

function* tokensOf(file: string, line: number, source: string): Generator<Token, void> {
  for (let offset = 0; offset < source.length && source[offset] !== "#";) {
    if (/\s/.test(source[offset] ?? "")) offset++;
    else {
      const { kind, value, length, unclosed } = tokenAt(source, offset);
      yield { file, line, source, offset, kind, value, length, unclosed };
      offset += length;
    }
  }
}

function tokenAt(source: string, offset: number) {
  for (const [kind, form] of forms) {
    form.lastIndex = offset;
    const [whole, opening, inside, closing] = form.exec(source) ?? [];
    if (whole === undefined) continue;
    const unclosed = closing === "" ? opening?.replace("{", "}") : undefined;
    return { kind, value: inside ?? whole, length: whole.length, unclosed };
  }
  throw new Error("Any character is at least a symbol.");
}
