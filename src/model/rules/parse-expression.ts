import { limits } from "../limits.ts";
import type { Refusal } from "../message.ts";
import { oneComparison } from "../messages/conditions.ts";
import * as say from "../messages/rules.ts";
import { faultAt, patterns, type Reader, type Token } from "./reader.ts";
import type { Application, Expression, Literal, Name, Operator } from "./syntax.ts";
import { brief } from "./values.ts";

/** Anything shaped like a date is one, so that 25/04/2011 is refused and never divided. */
const date = /(?:\d{4}([/-])\d\d?\1\d\d?|\d\d?([/-])\d\d?\2\d{4})(?![\d.])/y;
const time = /\d+:[\d:]*/y;
const number = /\d+(?:\.\d*)?|\.\d+/y;
const groupedNumber = /\d{1,3}(?:,\d{3})+(?!\d)/y;
const hyphenated = /[^\s,'()*/+<>=[\]{}]+/y;
const anyWord = /[\p{L}\p{N}_#@$.]+|\S/uy;

/** The fault of whatever comes next, where `wanted` should. */
export function unexpected(reader: Reader, wanted: string): Refusal {
  const found = reader.peek(anyWord)?.text;
  if (found === undefined) return reader.fault(say.missing({ wanted }));
  if (/^["‘’“”`]/.test(found)) return reader.fault(say.wrongQuote({ found }));
  if (/^then$/i.test(found)) return reader.fault(say.noThen());
  if (/^(and|or)$/i.test(found)) return reader.fault(oneComparison());
  return reader.fault(say.unexpected({ found: brief(found), wanted }));
}

export function parseExpression(reader: Reader, depth = 0): Expression {
  return parseChain(reader, /[+-]/y, () =>
    parseChain(reader, /[*/]/y, () => parseOperand(reader, depth)),
  );
}

function parseChain(reader: Reader, operators: RegExp, parsePart: () => Expression): Expression {
  const first = parsePart();
  const rest = [];
  for (let sign = reader.take(operators); sign; sign = reader.take(operators)) {
    rest.push({ operator: sign.text as Operator, operand: parsePart() });
  }
  return rest.length === 0
    ? first
    : { kind: "chain", first, rest, start: first.start, end: reader.end };
}

/** In a list, a blank before a bracket starts another value, so a function's must follow closely. */
export function parseOperand(reader: Reader, depth: number, inList = false): Expression {
  const sign = reader.take(inList ? /[+-](?=\S)/y : /[+-]/y);
  const operand = parseUnsigned(reader, depth, inList);
  return sign?.text === "-"
    ? { kind: "negation", operand, start: sign.start, end: operand.end }
    : operand;
}

function parseUnsigned(reader: Reader, depth: number, inList: boolean): Expression {
  if (reader.peek(/\(/y)) {
    open(reader, depth);
    const inner = parseExpression(reader, depth + 1);
    if (!reader.take(/\)/y)) throw unexpected(reader, "a closing bracket");
    return inner;
  }
  const literal = parseLiteral(reader);
  if (literal) return literal;
  const name = parseName(reader);
  if (!name) throw unexpected(reader, "a value");
  if (name.form !== "bare") return name;
  const column = reader.text[reader.end] === "." ? reader.take(/\.\[[^\]\n]*\]/y) : undefined;
  const applied = column ?? (inList ? reader.text[reader.end] === "(" : reader.peek(/\(/y));
  return applied ? parseApplication(reader, depth, name, column) : name;
}

function open(reader: Reader, depth: number): void {
  if (depth >= limits.ruleDepth) throw reader.fault(say.tooDeep({ limit: limits.ruleDepth }));
  if (!reader.take(/\(/y)) throw unexpected(reader, "an opening bracket");
}

function parseLiteral(reader: Reader): Literal | undefined {
  const as = (type: Literal["type"], token: Token | undefined): Literal | undefined =>
    token && { kind: "literal", type, ...token };
  const text = as("text", reader.takeQuoted());
  if (text) return text;
  const literal =
    as("date", reader.take(date)) ??
    as("time", reader.take(time)) ??
    as("number", reader.take(number));
  if (literal && /[\p{L}._]/u.test(reader.text[reader.end] ?? "")) {
    const found = brief(literal.text + (reader.peek(anyWord)?.text ?? ""));
    throw faultAt(say.badNumber({ found }), literal);
  }
  return literal;
}

/** A number such as 10,000 that starts at `start`. */
function groupedAt(text: string, start: number): Token | undefined {
  groupedNumber.lastIndex = start;
  const found = groupedNumber.exec(text)?.[0];
  return found === undefined ? undefined : { text: found, start, end: start + found.length };
}

/** The number such as 10,000 whose first comma comes next. */
export function groupedHere({ text, end }: Reader): Token | undefined {
  const digits = /(?<![\p{L}\d_#@$.:])\d{1,3}$/u.exec(text.slice(Math.max(0, end - 4), end))?.[0];
  return digits === undefined ? undefined : groupedAt(text, end - digits.length);
}

export function parseName(reader: Reader): Name | undefined {
  const bracketed = reader.take(/\[[^\]\n]*\]/y);
  if (bracketed)
    return {
      ...bracketed,
      kind: "name",
      form: "variable",
      text: bracketed.text.slice(1, -1).trim(),
    };
  if (reader.peek(/\[/y)) throw reader.fault(say.bracketNotClosed());
  const starred = reader.take(/\*[a-z][a-z\d]*/iy);
  if (starred) return { ...starred, kind: "name", form: "starred", text: starred.text.slice(1) };
  const bare = reader.peek(patterns.dottedName);
  if (!bare) return undefined;
  const run = reader.text[bare.end] === "-" ? reader.peek(hyphenated)?.text : undefined;
  reader.end = bare.end;
  return { ...bare, kind: "name", form: "bare", hyphenated: run };
}

function parseApplication(
  reader: Reader,
  depth: number,
  head: Name,
  bracketed: Token | undefined,
): Application {
  const { text, start, end } = head;
  const dot = bracketed ? -1 : text.indexOf(".");
  const name = dot < 0 ? head : { text: text.slice(0, dot), start, end: start + dot };
  const column = bracketed
    ? { text: bracketed.text.slice(2, -1).trim(), start: bracketed.start + 1, end: bracketed.end }
    : dot < 0
      ? undefined
      : { text: text.slice(dot + 1), start: start + dot + 1, end };
  open(reader, depth);
  const operands = [];
  let grouped: Token | undefined;
  if (!reader.peek(/\)/y)) {
    do {
      operands.push(parseExpression(reader, depth + 1));
      grouped ??= groupedHere(reader);
    } while (reader.take(/,/y));
  }
  if (!reader.take(/\)/y)) throw unexpected(reader, "a comma or a closing bracket");
  return { kind: "application", name, column, operands, grouped, start, end: reader.end };
}
