// Gives each expression its type, or refuses it.
import { inputsOf } from "../decision-tables/table.ts";
import { Refusal, type Message } from "../message.ts";
import * as say from "../messages/rules.ts";
import { suggest } from "../suggest.ts";
import { fromInteger, negate, type Exact } from "./exact.ts";
import { bounded, functions } from "./functions.ts";
import { typingOf, type Names } from "./names.ts";
import { doubtAboutWord, orSeveral } from "./parse-comparison.ts";
import { notAnOperation, type Passage } from "./passage.ts";
import { faultAt, isPlainName, type Span, type Token } from "./reader.ts";
import type { Term, Typing } from "./resolved.ts";
import type { Application, Expression, Literal, Name, Word } from "./syntax.ts";
import { brief, quote, readValue, typeNames, type ValueType } from "./values.ts";

/** The statement that is being checked. */
export interface Checking {
  readonly names: Names;
  readonly passage: Passage;
  warn(message: Message, at: Span): void;
}

/** A term, and where it came from. */
export type Placed = Term & { readonly span: Span };

export function checkExpression(checking: Checking, expression: Expression): Placed {
  return { ...resolve(checking, expression), span: expression };
}

function resolve(checking: Checking, expression: Expression): Term {
  const number = (operand: Expression) => checkNumber(checking, operand);
  switch (expression.kind) {
    case "literal":
      return checkLiteral(expression);
    case "name":
      tidyName(checking, expression);
      return checking.names.value(expression);
    case "word":
      return checkWord(checking, expression);
    case "negation": {
      const operand = number(expression.operand);
      if (operand.kind === "constant") return { ...operand, value: negate(operand.value as Exact) };
      const first: Term = { kind: "constant", type: "number", value: fromInteger(0) };
      return { kind: "chain", type: "number", first, rest: [{ operator: "-", operand }] };
    }
    case "chain": {
      const first = number(expression.first);
      const rest = expression.rest.map(({ operator, operand }) => ({
        operator,
        operand: number(operand),
      }));
      return { kind: "chain", type: "number", first, rest };
    }
    case "application":
      tidyName(checking, expression.name);
      if (expression.column) return checkLookup(checking, expression, expression.column);
      return expression.name.text.toUpperCase() === "BEFORE"
        ? checkBefore(checking, expression)
        : checkFunction(checking, expression);
  }
}

/** Names are stored in upper case. */
export function tidyName({ passage }: Checking, token: Token): void {
  const typed = passage.text.slice(token.start, token.end);
  const upper = typed.toUpperCase();
  if (upper.length === typed.length && /^[ -~]*$/.test(typed)) passage.rewrite(token, upper);
}

function checkLiteral(literal: Pick<Literal, "type" | keyof Token>): Term {
  const { type, text } = literal;
  let value;
  try {
    value = readValue(bounded(text), type);
  } catch (thrown) {
    throw thrown instanceof Refusal ? faultAt(thrown.problems[0], literal) : thrown;
  }
  if (type === "time" && /:.*:(?!00$)/.test(text)) value = undefined;
  if (value !== undefined) return { kind: "constant", type, value };
  const found = brief(text);
  throw faultAt(
    type === "number"
      ? say.badNumber({ found })
      : type === "date"
        ? say.badDate({ found })
        : say.badTime({ found }),
    literal,
  );
}

function checkWord(checking: Checking, word: Word): Term {
  const { names, passage } = checking;
  const text = word.text.toUpperCase();
  if (
    /^\*[A-Z][A-Z\d]*$/.test(text) &&
    (/^\*(BLANK|ZERO)S?$/.test(text) || names.knows(text.slice(1)))
  ) {
    return resolve(checking, { ...word, kind: "name", form: "starred", text: text.slice(1) });
  }
  if (names.knows(text)) {
    const term = names.value({ ...word, kind: "name", form: "bare" });
    // Left bare, it would quietly become text wherever the variable is no longer exported.
    passage.rewrite(word, term.kind === "variable" ? `[${term.variable.name}]` : text);
    return term;
  }
  if (passage.continuesAt(word.start) && passage.slipAt(word.start))
    throw faultAt(notAnOperation(word.text), word);
  // A code of one or two letters is near any short name, and is no slip.
  const hint = text.length > 2 ? names.hint(text) : "";
  const doubt = hint ? say.takenAsText({ word: brief(text), hint }) : doubtAboutWord(word);
  if (doubt) checking.warn(doubt, word);
  passage.rewrite(word, quote(text));
  return checkLiteral({ ...word, type: "text", text });
}

function checkNumber(checking: Checking, expression: Expression): Term {
  const term = checkExpression(checking, expression);
  if (term.type === "number") return term;
  const hints = {
    date: " Use ADDDAYS or DAYS.",
    text: " Use NUMBER, or CONCAT to join.",
    time: "",
  };
  const names = { name: "Arithmetic", wanted: "a number", found: typeNames[term.type] };
  throw faultAt(say.wrongType({ ...names, hint: hints[term.type] }), expression);
}

const widths: Partial<Record<ValueType, readonly number[]>> = { date: [10], time: [5, 8] };

/** The term as the type that is wanted, if it can be taken so without a function. */
export function adapt({ passage }: Checking, term: Placed, wanted: Typing): Term | undefined {
  const { type, width } = wanted;
  if (term.type === type) return term;
  if (term.kind === "constant" && term.figurative) {
    if (type !== "text") return checkLiteral({ ...term.span, type, text: "" });
    return width === undefined ? undefined : { kind: "constant", type, value: "0".repeat(width) };
  }
  if (term.type !== "text" || type === "number") return undefined;
  if (term.kind === "constant")
    return checkLiteral({ ...term.span, type, text: term.value as string });
  // An application that has no date type keeps a date in text of just that length.
  if (term.collation?.keyword || !widths[type]?.includes(term.width ?? 0)) return undefined;
  const name = brief(passage.text.slice(term.span.start, term.span.end).toUpperCase());
  return { kind: "reading", type, operand: term, name };
}

/** `adapt`, which refuses in the name of whatever wants the value. */
export function insist(checking: Checking, term: Placed, wanted: Typing, name: string): Term {
  const adapted = adapt(checking, term, wanted);
  if (adapted) return adapted;
  const hint =
    wanted.type === "text"
      ? " Use TEXT."
      : wanted.type === "number" && term.type === "text"
        ? " Use NUMBER."
        : "";
  throw faultAt(
    say.wrongType({ name, wanted: typeNames[wanted.type], found: typeNames[term.type], hint }),
    term.span,
  );
}

/** The type that values must share: text gives way to a date or a time among them. */
export function sharedType(first: Term, rest: readonly Term[]): ValueType {
  const terms = [first, ...rest].filter((term) => !(term.kind === "constant" && term.figurative));
  const { type } = terms[0] ?? first;
  return type === "text"
    ? (terms.find((term) => term.type === "date" || term.type === "time")?.type ?? type)
    : type;
}

function checkCount(
  { operands, grouped, name: token }: Application,
  name: string,
  usage: string,
  count: number,
  repeats = false,
): void {
  const fits = operands.length === count || (repeats && operands.length > count);
  // SUBSTR(X,1,100) and MIN(5,100) can be read in only one way, but MAX(X,1,500) cannot.
  if (grouped && (operands.length !== count || /,0/.test(grouped.text))) {
    const hint = fits && repeats ? orSeveral : "";
    throw faultAt(say.thousands({ found: brief(grouped.text), hint }), grouped);
  }
  if (!fits) throw faultAt(say.wrongCount({ name, usage }), operands[count] ?? token);
}

function checkBefore(checking: Checking, application: Application): Term {
  checkCount(application, "BEFORE", "variable", 1);
  const name = application.operands[0] as Name;
  if (name.kind !== "name")
    throw faultAt(say.wrongCount({ name: "BEFORE", usage: "variable" }), name);
  tidyName(checking, name);
  const held = checking.names.variable(name, "before");
  return { kind: "before", ...held, ...typingOf(held.variable) };
}

function checkFunction(checking: Checking, application: Application): Term {
  const name = application.name.text.toUpperCase();
  const found = functions.get(name);
  if (!found) {
    const hint = suggest(name, [...functions.keys(), "BEFORE"]);
    throw faultAt(say.unknownFunction({ name: brief(name), hint }), application);
  }
  const { takes, gives } = found;
  checkCount(application, name, found.usage, takes.length, found.repeats);
  const given = application.operands.map((operand) => checkExpression(checking, operand));
  const alike = sharedType(given[0] as Term, given);
  const operands = given.map((term, index) => {
    const type = takes[Math.min(index, takes.length - 1)] ?? "any";
    return type === "any"
      ? term
      : insist(checking, term, { type: type === "alike" ? alike : type }, name);
  });
  return { kind: "function", function: found, operands, type: gives === "alike" ? alike : gives };
}

function checkLookup(checking: Checking, application: Application, columnName: Token): Term {
  const { table, column } = checking.names.table(application.name, columnName);
  tidyName(checking, columnName);
  const inputs = inputsOf(table);
  const name = `${table.name}.${isPlainName(column.name) ? column.name : `[${column.name}]`}`;
  checkCount(application, name, inputs.map((input) => input.name).join(", "), inputs.length);
  const operands = inputs.map((input, index) => {
    const term = checkExpression(checking, application.operands[index] as Expression);
    // A keyword brings its own way of comparing, whatever the column's values look like.
    const keyword = term.collation?.keyword || (term.kind === "built-in" && term.name === "ULAN8");
    if (keyword && (input.type === "text" || input.type === "number")) return term;
    return insist(checking, term, input, `Column ${input.name} of ${table.name}`);
  });
  return { kind: "lookup", type: column.type, table: table.name, column: column.name, operands };
}
