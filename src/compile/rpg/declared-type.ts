import type { Declaration, TypeColumns } from "./declarations.ts";
import { operands } from "./keywords.ts";
import { wholeNumber } from "./lines.ts";
import { dateLength, lengthOfBytes, typeOf, type Type } from "./types.ts";

export interface TypeContext {
  /** The value of a literal, a named constant or a built-in function. */
  readonly numberOf: (operand: string) => number | undefined;
  /** The member's own DATFMT. */
  readonly dateFormat: string | undefined;
}

const letters: Readonly<Record<string, string>> = {
  CHAR: "A",
  VARCHAR: "A",
  GRAPH: "G",
  VARGRAPH: "G",
  UCS2: "C",
  VARUCS2: "C",
  IND: "N",
  PACKED: "P",
  ZONED: "S",
  BINDEC: "B",
  INT: "I",
  UNS: "U",
  FLOAT: "F",
  DATE: "D",
  TIME: "T",
  TIMESTAMP: "Z",
  POINTER: "*",
  OBJECT: "O",
};

/** Subfields of the status and file information structures, which a keyword stands for. */
const special: Readonly<Record<string, Type>> = {
  "*STATUS": typeOf("S", 5),
  "*PARMS": typeOf("S", 3),
  "*SIZE": typeOf("S", 4),
  "*INP": typeOf("S", 2),
  "*OUT": typeOf("S", 2),
  "*MODE": typeOf("S", 2),
  "*PROC": typeOf("A", 10),
  "*PROGRAM": typeOf("A", 10),
  "*ROUTINE": typeOf("A", 8),
  "*FILE": typeOf("A", 8),
  "*RECORD": typeOf("A", 8),
  "*OPCODE": typeOf("A", 6),
};

/** Fields that the compiler and the SQL precompiler define. */
export const builtInFields: ReadonlyMap<string, Type> = new Map([
  ...["UDAY", "UMONTH", "UYEAR", "*DAY", "*MONTH"].map((name) => [name, typeOf("S", 2)] as const),
  ["*YEAR", typeOf("S", 4)],
  ["UDATE", typeOf("S", 6)],
  ["*DATE", typeOf("S", 8)],
  ["SQLCODE", typeOf("I", 10)],
  ["SQLCOD", typeOf("B", 9)],
  ["SQLSTATE", typeOf("A", 5)],
  ["SQLSTT", typeOf("A", 5)],
]);

const impliedLengths: Readonly<Record<string, number>> = { N: 1, T: 8, Z: 26, "*": 16, O: 16 };

/** The type that a declaration spells out itself, if it does. */
export function declaredType(declaration: Declaration, context: TypeContext): Type | undefined {
  const { columns, keywords, at } = declaration;
  if (columns) {
    // *ROUTINE is a character longer than the columns that it starts in.
    const keyword = /^\*\w+/.exec(columns.from + columns.to)?.[0];
    return keyword ? special[keyword] : fixedType(declaration, columns, context);
  }
  for (const [keyword, text] of keywords) {
    const type = letters[keyword];
    if (!type) continue;
    const [first = "", second] = operands(text);
    if (type === "D") return typeOf(type, dateLength(first || context.dateFormat));
    if (type === "Z" && first) return typeOf(type, timestampLength(context.numberOf(first)));
    const length = impliedLengths[type] ?? context.numberOf(first);
    if (keyword.startsWith("VAR")) return varying(typeOf(type, length), second);
    const places = second && "PSB".includes(type) ? (context.numberOf(second) ?? null) : 0;
    return typeOf(type, length, places);
  }
  return at.text.includes("*") ? special[[...keywords.keys()][0] ?? ""] : undefined;
}

function fixedType({ role, keywords }: Declaration, columns: TypeColumns, context: TypeContext) {
  const { letter, from, to, decimals } = columns;
  const number = role === "subfield" || role === "input" ? "S" : "P";
  const type = /[LR]/.test(letter) ? "S" : letter || (decimals ? number : "A");
  const places = wholeNumber(decimals) ?? 0;
  if (type === "D") return typeOf(type, dateLength(keywords.get("DATFMT") ?? context.dateFormat));
  if (type === "Z" && decimals) return typeOf(type, timestampLength(places));
  if (type in impliedLengths && (type !== "Z" || !to)) return typeOf(type, impliedLengths[type]);
  const [first, last] = [wholeNumber(from), wholeNumber(to)];
  const stated = keywords.has("LEN") ? context.numberOf(keywords.get("LEN") ?? "") : last;
  if (stated === undefined && !keywords.has("LEN")) return undefined;
  const sized = (length?: number) =>
    keywords.has("VARYING")
      ? varying(typeOf(type, length), keywords.get("VARYING"))
      : typeOf(type, length, places);
  if (first === undefined || last === undefined) return sized(stated);

  const elements = keywords.has("DIM") ? context.numberOf(keywords.get("DIM") ?? "") : 1;
  const extra = (sized(last - first).prefix ?? 0) + (/[LR]/.test(letter) ? 1 : 0);
  const bytes = elements ? Math.floor((last - first + 1) / elements) - extra : 0;
  const length = bytes > 0 ? lengthOfBytes(type, bytes) : undefined;
  return sized(length && type === "P" && keywords.has("PACKEVEN") ? length - 1 : length);
}

function varying(type: Type, prefix: string | undefined): Type {
  return { ...type, prefix: wholeNumber(prefix) ?? ((type.length ?? 0) > 65535 ? 4 : 2) };
}

function timestampLength(fraction: number | undefined): number | undefined {
  return fraction === undefined ? undefined : fraction === 0 ? 19 : 20 + fraction;
}
