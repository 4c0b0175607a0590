export interface Word {
  /** Without its quotes. A word that had none is in upper case. */
  readonly text: string;
  readonly quoted: boolean;
  /** Offsets into the expression: the first character, and one past the last. */
  readonly start: number;
  readonly end: number;
}

/** Splits an expression at blanks and commas. A quote inside a quoted word is doubled. */
export function splitWords(expression: string): Word[] {
  return [...expression.matchAll(/'((?:[^']|'')*)'?|[^\s,']+/g)].map((match) => {
    const [whole, inside] = match;
    const quoted = inside !== undefined;
    return {
      text: quoted ? inside.replaceAll("''", "'") : whole.toUpperCase(),
      quoted,
      start: match.index,
      end: match.index + whole.length,
    };
  });
}
