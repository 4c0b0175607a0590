// A rule as lines: its operations, its form in a file, and its indentation.
import type { Problem } from "../message.ts";

export type RuleLine = { operation: string; expression: string };

export const operations = {
  If: "Starts a block, with a comparison",
  And: "Must hold as well",
  Or: "Starts another group of comparisons",
  ElseIf: "Another comparison, when those above fail",
  Else: "When every comparison above fails",
  End: "Ends the block",
  Set: "Changes a variable: NAME = value",
  Let: "Names a value: NAME = value",
  Reject: "Stops the event: FIELD 'text'",
  Warn: "Asks for a second Enter: FIELD 'text'",
  Inform: "Tells the user: 'text'",
  Call: "Calls a program: PROGRAM VERSION",
  Protect: "Locks a screen's field",
  Require: "A field cannot be left blank",
  Highlight: "Draws the eye to a screen's field",
} as const;

export type Operation = keyof typeof operations;

const byCapitals = new Map(
  Object.keys(operations).map((name) => [name.toUpperCase(), name as Operation]),
);

/** An operation in any letter case, as it is stored. */
export const findOperation = (typed: string) => byCapitals.get(typed.trim().toUpperCase());

function splitAt(text: string): RuleLine & { readonly offset: number } {
  const [lead = "", word = ""] = /^\s*([a-z]+)(?=[\s('[]|\/\/|$)/i.exec(text) ?? [];
  const operation = findOperation(word) ?? "";
  const rest = (operation ? text.slice(lead.length) : text).trimStart();
  return {
    operation,
    expression: rest.trimEnd().replaceAll("\t", " "),
    offset: text.length - rest.length,
  };
}

/** Splits `Set X = 1` into its operation and its expression. */
export function splitRuleLine(text: string): RuleLine {
  const { operation, expression } = splitAt(text);
  return { operation, expression };
}

/** The lines of a file. `place` gives a problem's line and column there, counted from 1. */
export function readRuleText(text: string) {
  const source = text
    .replace(/^\ufeff/, "")
    .trimEnd()
    .split(/\r\n|[\n\r\u0085]/);
  return {
    lines: source.map(splitRuleLine),
    place({ line = 0, column = 0, field }: Problem): { line: number; column: number } {
      const typed = source[line] ?? "";
      const indent = typed.length - typed.trimStart().length;
      const offset = field === "operation" ? indent : splitAt(typed).offset + column;
      return {
        line: line + 1,
        column: [...typed.slice(0, offset)].length + Math.max(0, offset - typed.length) + 1,
      };
    },
  };
}

export function writeRuleText(lines: readonly RuleLine[]): string {
  const depths = indentation(lines);
  const write = ({ operation, expression }: RuleLine, index: number) => {
    const text = operation
      ? `${operation} ${expression}`
      : expression.startsWith("//")
        ? expression
        : `  ${expression}`;
    return `${`${"  ".repeat(depths[index] ?? 0)}${text}`.trimEnd()}\n`;
  };
  return lines.map(write).join("");
}

/** How many blocks each line is inside. The lines need not be correct. */
export function indentation(lines: readonly RuleLine[]): number[] {
  let [depth, above] = [0, 0];
  return lines.map(({ operation: typed, expression }) => {
    const operation = findOperation(typed);
    if (!operation) return /^\s*(\/\/|$)/.test(expression) ? depth : above;
    const outside = ["And", "Or", "ElseIf", "Else", "End"].includes(operation);
    above = outside ? Math.max(0, depth - 1) : depth;
    if (operation === "If") depth++;
    if (operation === "End") depth = above;
    return above;
  });
}

/** The expression up to its comment, if it has one. */
export function withoutComment(expression: string): string {
  for (const match of expression.matchAll(/'[^']*'?|\[[^\]]*\]?|\/\//g)) {
    if (match[0] === "//") return expression.slice(0, match.index);
  }
  return expression;
}
