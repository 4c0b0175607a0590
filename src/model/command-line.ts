/**
 * Splits text into an argument list. Single or double quotes group words, and nothing else is
 * special: no shell ever sees the text. Undefined when a quote is not closed.
 */
export function splitArguments(text: string): string[] | undefined {
  const quoted = /"([^"]*)"|'([^']*)'/g;
  if (/["']/.test(text.replace(quoted, ""))) return undefined;
  const words = text.match(/(?:"[^"]*"|'[^']*'|[^\s"'])+/g) ?? [];
  return words.map((word) => word.replace(quoted, "$1$2"));
}
