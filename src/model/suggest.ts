import { distance } from "fastest-levenshtein";

/** Letter case and a flag's dashes make no difference. */
const plain = (word: string) => word.toLowerCase().replace(/^-+/, "");

const letters = (word: string) => [...word].sort().join("");

/** ` Did you mean X?` when one of `known` is near the word, and otherwise nothing. */
export function suggest(word: string, known: readonly string[]): string {
  const typed = plain(word);
  const limit = Math.min(2, typed.length / 2);

  function slips(name: string): number {
    const edits = distance(typed, name);
    // Two letters that changed places are one slip, so `lsit` is nearer to list than to init.
    if (edits === 2 && letters(typed) === letters(name)) return 1;
    return typed.length >= 3 && name.startsWith(typed) ? Math.min(edits, limit) : edits;
  }

  const [nearest] = known
    .map((name) => ({ name, slips: slips(plain(name)) }))
    .sort((first, second) => first.slips - second.slips);
  return nearest && nearest.slips <= limit ? ` Did you mean ${nearest.name}?` : "";
}
