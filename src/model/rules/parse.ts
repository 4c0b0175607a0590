// From lines to statements. It knows no names, so it gives the same in every environment.
import type { Problem } from "../message.ts";
import * as say from "../messages/rules.ts";
import { findOperation, withoutComment, type Operation, type RuleLine } from "./lines.ts";
import { parseComparison, refuseComma } from "./parse-comparison.ts";
import { parseExpression, parseName, unexpected } from "./parse-expression.ts";
import { notAnOperation, Passage } from "./passage.ts";
import { faultAt, patterns, Reader, type Token } from "./reader.ts";
import type { Expression, Name, Statement, Template } from "./syntax.ts";

export interface Parsed {
  readonly operation: Operation;
  readonly passage: Passage;
  /** None when it has a fault. */
  readonly statement: Statement | undefined;
}

export function parseRule(lines: readonly RuleLine[], problems: Problem[]): Parsed[] {
  return gather(lines, problems).map(({ operation, passage }) => {
    const statement = passage.attempt(problems, () => {
      const reader = new Reader(passage.text);
      const parsed = parseStatement(operation, reader);
      refuseComma(reader);
      if (!reader.finished) throw unexpected(reader, "the end of the line");
      return parsed;
    });
    return { operation, passage, statement };
  });
}

/** Joins each line that has an operation with those that continue it. */
function gather(lines: readonly RuleLine[], problems: Problem[]) {
  const gathered: { operation: Operation; passage: Passage }[] = [];
  let above: Passage | undefined;
  lines.forEach(({ operation: typed, expression }, line) => {
    const text = withoutComment(expression);
    const operation = findOperation(typed);
    if (operation)
      return void gathered.push({ operation, passage: (above = new Passage(line, text)) });
    if (typed.trim() === "" && text.trim() === "") return;
    const word = typed.trim() || (above ? "" : /\S+/.exec(text)?.[0]);
    if (!word) return above?.add(line, text);
    const place = typed.trim()
      ? { field: "operation" }
      : { field: "expression", column: text.search(/\S/) };
    problems.push({ ...notAnOperation(word), line, ...place });
    above = new Passage(line, text);
  });
  return gathered;
}

function parseStatement(operation: Operation, reader: Reader): Statement {
  switch (operation) {
    case "If":
    case "And":
    case "Or":
    case "ElseIf":
      return { operation, comparison: parseComparison(reader) };
    case "Else":
    case "End":
      if (operation === "Else" && reader.peek(/if\b/iy)) throw reader.fault(say.elseIf());
      if (operation === "End" && reader.peek(/if\b/iy)) throw reader.fault(say.endIf());
      return { operation };
    case "Set":
    case "Let": {
      const name = requireName(reader, "a name");
      if (!reader.take(/=/y)) throw unexpected(reader, "an equals sign");
      return { operation, name, value: parseExpression(reader) };
    }
    case "Reject":
    case "Warn":
    case "Inform": {
      const field = operation === "Inform" ? undefined : parseTarget(reader);
      return { operation, field, template: parseTemplate(reader) };
    }
    case "Call": {
      const program = requireWord(reader, "a program");
      return { operation, program, version: requireWord(reader, "the mapping's version") };
    }
    default:
      return { operation, field: requireName(reader, "a field") };
  }
}

/** A name where no sum can be, so that NET-DUE needs no brackets. */
function parseTarget(reader: Reader): Name | undefined {
  const name = parseName(reader);
  if (!name?.hyphenated) return name;
  reader.end = name.start + name.hyphenated.length;
  return { ...name, text: name.hyphenated, end: reader.end, hyphenated: undefined };
}

function requireName(reader: Reader, wanted: string): Name {
  const name = parseTarget(reader);
  if (!name) throw unexpected(reader, wanted);
  return name;
}

function requireWord(reader: Reader, wanted: string): Token {
  const word = reader.take(patterns.word);
  if (!word) throw unexpected(reader, wanted);
  return word;
}

/** A long message can go on in quotes on the next line. `{{` and `}}` are braces. */
function parseTemplate(reader: Reader): Template {
  const parts: (string | Expression)[] = [];
  for (let quoted = reader.takeQuoted(); quoted; quoted = reader.takeQuoted()) {
    const from = quoted.start + 1;
    const inside = reader.text.slice(from, quoted.end - 1);
    for (const { 0: piece, index } of inside.matchAll(/\{\{|\}\}|''|\{[^{}']*\}?|[^{}']+|\}/g)) {
      if (/^(\{\{|\}\}|'')$/.test(piece)) parts.push(piece.slice(1));
      else
        parts.push(
          piece.startsWith("{") ? parsePlaceholder(reader.text, from + index, piece) : piece,
        );
    }
    if (quoted.text.trim() === "" && parts.length < 2) throw faultAt(say.blankMessage(), quoted);
  }
  if (parts.length === 0) throw unexpected(reader, "a message in quotes");
  return parts;
}

function parsePlaceholder(text: string, start: number, piece: string): Expression {
  if (!piece.endsWith("}")) throw faultAt(say.braceNotClosed(), { start });
  const source = text.slice(0, start + piece.length - 1);
  const asName = new Reader(source, start + 1);
  const name = parseTarget(asName);
  if (name && asName.finished) return name;
  const reader = new Reader(source, start + 1);
  const value = parseExpression(reader);
  if (!reader.finished) throw unexpected(reader, "a closing brace");
  return value;
}
