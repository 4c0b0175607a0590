/** Drops trailing blanks, which never count in a value. Other white space does. */
export function trimBlanks(text: string): string {
  let end = text.length;
  while (text.charCodeAt(end - 1) === 32) end--;
  return text.slice(0, end);
}

/** The one name that a filter holds. A pattern such as `P04*` names none. */
export function nameIn(filter: string): string {
  const name = filter.trim();
  return name.endsWith("*") ? "" : name;
}

const surrogate = /[\ud800-\udfff]/;

/** Length in code points, as SQLite and the field types count it. */
export function countCharacters(text: string): number {
  return surrogate.test(text) ? [...text].length : text.length;
}

export function firstCharacters(text: string, count: number): string {
  return surrogate.test(text) ? [...text].slice(0, count).join("") : text.slice(0, count);
}

/** Code point order. The `<` operator compares UTF-16 units, which differs beyond U+FFFF. */
export function compareText(a: string, b: string): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    const difference = (a.codePointAt(index) ?? 0) - (b.codePointAt(index) ?? 0);
    if (difference !== 0) return difference;
  }
  return a.length - b.length;
}
