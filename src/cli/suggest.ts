import { createRequire } from "node:module";
import type Levenshtein from "fastest-levenshtein";

/** ` Did you mean X?` when one of `known` is near the word, and otherwise nothing. */
export function suggest(word: string, known: readonly string[]): string {
  // Loaded here because it allocates a large table, which a correct command line never needs.
  const { closest, distance } = createRequire(import.meta.url)(
    "fastest-levenshtein",
  ) as typeof Levenshtein;
  const lower = known.map((name) => name.toLowerCase());
  const nearest = closest(word.toLowerCase(), lower);
  const near = distance(word.toLowerCase(), nearest) <= Math.min(2, word.length / 2);
  return near ? ` Did you mean ${known[lower.indexOf(nearest)]}?` : "";
}
