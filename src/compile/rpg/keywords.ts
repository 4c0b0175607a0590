/** Keywords by upper-case name, each with the text between its brackets. The first of a name holds. */
export type Keywords = ReadonlyMap<string, string>;

export const noKeywords: Keywords = new Map();

/** Reads `LIKE(A : +2) INZ('it''s') CONST`. RPG and DDS write keywords alike. */
export function parseKeywords(text: string): Keywords {
  if (text.trim() === "") return noKeywords;
  const keywords = new Map<string, string>();
  let [name, depth, start] = ["", 0, 0];
  for (const { 0: token, index } of text.matchAll(/'[^']*'?|[()]|[^\s()']+/g)) {
    if (token === "(") {
      if (depth++ === 0) start = index + 1;
    } else if (token === ")") {
      if (depth === 1 && name) keywords.set(name, text.slice(start, index).trim());
      if (depth === 1) name = "";
      depth = Math.max(0, depth - 1);
    } else if (depth === 0) {
      name = token.startsWith("'") || keywords.has(token.toUpperCase()) ? "" : token.toUpperCase();
      if (name) keywords.set(name, "");
    }
  }
  return keywords;
}

/** An RPG keyword's operands, which colons separate, in upper case. */
export function operands(text = ""): string[] {
  const found = [""];
  let depth = 0;
  for (const [token] of text.toUpperCase().matchAll(/'[^']*'?|[():]|[^():']+/g)) {
    if (token === "(") depth++;
    if (token === ")") depth--;
    if (token === ":" && depth === 0) found.push("");
    else found[found.length - 1] += token;
  }
  return found.map((operand) => operand.trim());
}

export function unquote(text: string): string {
  return text.replace(/^'(.*)'$/s, "$1").replaceAll("''", "'");
}

/** The object that `LIB/NAME` or `'LIB/NAME'` names. */
export function objectName(text: string): string {
  return (unquote(text).split("/").at(-1) ?? "").trim().toUpperCase();
}
