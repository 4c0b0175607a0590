import { parse } from "csv-parse/sync";

export const separators = { ",": "commas", ";": "semicolons", "\t": "tabs", "|": "bars" } as const;
export type Separator = keyof typeof separators;

export interface Header {
  /** From 1. */
  readonly line: number;
  readonly separator: Separator;
  readonly cells: readonly string[];
}

/** A heading without its letter case, blanks and punctuation: `On Error` is `onerror`. */
export function simplify(heading: string): string {
  return heading.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

export function cellsOf(line: string, delimiter: Separator): string[] {
  try {
    return parse(line, { delimiter, trim: true, relax_quotes: true })[0] ?? [];
  } catch {
    // A title need not be CSV.
    return [];
  }
}

/** The line, and the separator, that give the most known headings. What is above it is a title. */
export function findHeader(
  lines: readonly string[],
  isKnown: (heading: string) => boolean,
): Header | undefined {
  let [best, most]: [Header | undefined, number] = [undefined, 0];
  lines.forEach((text, index) => {
    for (const separator of Object.keys(separators) as Separator[]) {
      const cells = cellsOf(text.slice(0, 10_000), separator);
      const known = new Set(cells.map(simplify).filter(isKnown)).size;
      if (known > most) [best, most] = [{ line: index + 1, separator, cells }, known];
    }
  });
  return best;
}
