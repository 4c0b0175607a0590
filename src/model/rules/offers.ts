// What fits at the cursor, for F1. The lines are half typed, so this does not need them to parse.
import { isKeyword, type Keyword } from "../conditions/keywords.ts";
import { relationships, type RelationshipName } from "../conditions/relationships.ts";
import { inputsOf } from "../decision-tables/table.ts";
import { builtIns } from "./built-in.ts";
import { functions } from "./functions.ts";
import { findOperation, withoutComment, type Operation, type RuleLine } from "./lines.ts";
import { writeVariable } from "./names.ts";
import { findRelationship } from "./parse-comparison.ts";
import { isPlainName, patterns, Reader, type Span } from "./reader.ts";
import type { RuleScope, RuleVariable } from "./scope.ts";

export interface Offer {
  /** As it is written into the expression. */
  readonly word: string;
  readonly kind:
    "variable" | "keyword" | "name" | "function" | "table" | "relationship" | "call" | "symbol";
  readonly description: string;
}

/** The span is the word that a choice replaces. */
export interface Offers extends Span {
  readonly offers: readonly Offer[];
  /** The keyword that a value here is compared with, whose codes fit too. */
  readonly keyword?: Keyword;
}

const relationshipTexts: Record<RelationshipName, string> = {
  EQ: "Equal",
  GE: "Greater or equal",
  GT: "Greater",
  LE: "Less or equal",
  LT: "Less",
  NE: "Not equal",
  NG: "Not greater",
  NL: "Not less",
  NRANGE: "Outside a low and a high value",
  NVALUE: "Not in a list",
  RANGE: "Between a low and a high value",
  VALUE: "In a list",
  VALUES: "In a list",
};

const tokens =
  /'[^']*(?:''[^']*)*'?|\[[^\]]*\]?|[<>=]+|(?:(?<![^\s(,])\*)?[^\s,'()*/+<>=[\]{}-]+|\S/g;
const isPunctuation = (text: string) => /^[-+*/(),{}=<>]+$/.test(text);

export function offersAt(
  lines: readonly RuleLine[],
  line: number,
  offset: number,
  scope: RuleScope,
): Offers {
  const expression = lines[line]?.expression ?? "";
  const first = Math.max(
    0,
    lines.slice(0, line + 1).findLastIndex(({ operation }) => operation.trim()),
  );
  const operation = findOperation(lines[first]?.operation ?? "");
  const span = spanAt(expression, offset, operation);
  const code = withoutComment(expression);
  if (!operation || (code !== expression && offset >= code.length)) return { ...span, offers: [] };
  const above = lines.slice(first, line).map((each) => withoutComment(each.expression));
  const before: string[] =
    [...above, expression.slice(0, span.start)].join(" ").match(tokens) ?? [];
  const values = () => valueOffers(lines.slice(0, first), scope, before);
  return { ...span, ...offersAfter(operation, before, scope, values) };
}

/** The word at the cursor, or else the place where one would go. In a message, a {NAME}. */
function spanAt(expression: string, offset: number, operation: Operation | undefined): Span {
  const at = Math.min(offset, expression.length);
  const inMessage =
    /^(Reject|Warn|Inform)$/.test(operation ?? "") &&
    expression.slice(0, at).split("'").length % 2 === 0;
  for (const { 0: text, index: start } of expression.matchAll(
    inMessage ? /(?<=\{)[^{}']*/g : tokens,
  )) {
    const end = start + text.length;
    const touches =
      start <= offset &&
      (offset < end || (offset === end && (inMessage || end === expression.length)));
    if (touches && (!isPunctuation(text) || (/[<>]/.test(text) && offset < end)))
      return { start, end };
  }
  return { start: at, end: at };
}

function offersAfter(
  operation: Operation,
  before: readonly string[],
  scope: RuleScope,
  values: () => Offer[],
): Omit<Offers, keyof Span> {
  const fields = (variables: readonly RuleVariable[]) => ({
    offers: before.length === 0 ? variables.map(offerVariable) : [],
  });
  const last = before.at(-1) ?? "";
  switch (operation) {
    case "If":
    case "ElseIf":
    case "And":
    case "Or":
      return comparisonOffers(before, values);
    case "Set":
    case "Let":
      if (before.includes("=")) return { offers: values() };
      if (before.length > 0)
        return { offers: [{ word: "=", kind: "symbol", description: "Then the value" }] };
      return fields(operation === "Set" ? scope.variables.filter(({ io }) => io !== "I") : []);
    case "Reject":
    case "Warn":
    case "Inform": {
      if (!last.startsWith("'")) return fields(operation === "Inform" ? [] : scope.variables);
      const names = values().filter(({ kind }) => kind !== "function" && kind !== "table");
      return {
        offers: /\{[^}]*$/.test(last)
          ? names
          : names.map((offer) => ({ ...offer, word: `{${offer.word}}` })),
      };
    }
    case "Call": {
      const mappings = scope.mappings.filter(
        ({ calls }) => before.length === 0 || calls === last.toUpperCase(),
      );
      const offer = ({ calls, version }: (typeof mappings)[number]): Offer => ({
        word: last ? version : `${calls} ${version}`,
        kind: "call",
        description: `Mapping ${version} to ${calls}`,
      });
      return { offers: mappings.map(offer) };
    }
    case "Else":
    case "End":
      return { offers: [] };
    default:
      return fields(scope.variables);
  }
}

function comparisonOffers(
  before: readonly string[],
  values: () => Offer[],
): Omit<Offers, keyof Span> {
  const last = before.at(-1) ?? "";
  if (before.some((word, index) => index > 0 && findRelationship(word))) {
    const subject = before[0]?.toUpperCase().replace(/^\*/, "") ?? "";
    const direct = findRelationship(before[1] ?? "") && !before.includes("(");
    return { offers: values(), keyword: direct && isKeyword(subject) ? subject : undefined };
  }
  const open =
    before.filter((word) => word === "(").length > before.filter((word) => word === ")").length;
  if (open || last === "" || (isPunctuation(last) && last !== ")")) return { offers: values() };
  const names = Object.keys(relationships) as RelationshipName[];
  return {
    offers: names.map((word) => ({
      word,
      kind: "relationship",
      description: relationshipTexts[word],
    })),
  };
}

function offerVariable({ name, description = "" }: RuleVariable): Offer {
  return { word: writeVariable(name), kind: "variable", description };
}

function valueOffers(
  above: readonly RuleLine[],
  scope: RuleScope,
  before: readonly string[],
): Offer[] {
  const variables = scope.variables.map(offerVariable);
  if (before.slice(-2).join("").toUpperCase() === "BEFORE(") return variables;
  const lets = new Map<string, string>();
  for (const { operation, expression } of above) {
    const name = findOperation(operation) === "Let" && new Reader(expression).peek(patterns.name);
    if (name)
      lets.set(name.text.toUpperCase(), expression.slice(expression.indexOf("=") + 1).trim());
  }
  const shadowed = (word: string) =>
    scope.variables.some(({ name }) => name.toUpperCase() === word);
  const tables = scope.tables.flatMap((table) => {
    const inputs = inputsOf(table)
      .map(({ name }) => name)
      .join(", ");
    return table.columns
      .filter(({ output }) => output)
      .map(({ name }): Offer => ({
        word: `${table.name}.${isPlainName(name) ? name : `[${name}]`}(`,
        kind: "table",
        description: `(${inputs}) ${table.description ?? ""}`.trim(),
      }));
  });
  return [
    ...variables,
    ...[...lets].map(([word, description]): Offer => ({ word, kind: "name", description })),
    ...Object.entries(builtIns).map(([word, description]): Offer => ({
      word: shadowed(word) ? `*${word}` : word,
      kind: "keyword",
      description,
    })),
    ...tables,
    { word: "BEFORE(", kind: "function", description: "(variable) Its value before the change" },
    ...[...functions].map(([name, { usage, description }]): Offer => ({
      word: `${name}(`,
      kind: "function",
      description: `(${usage}) ${description}`,
    })),
  ];
}
