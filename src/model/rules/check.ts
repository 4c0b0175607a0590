// Resolves and types a rule. What passes can fail only on the values that it meets.
import { limits } from "../limits.ts";
import type { Message, Problem } from "../message.ts";
import * as say from "../messages/rules.ts";
import { Blocks } from "./blocks.ts";
import { checkComparison } from "./check-comparison.ts";
import { checkExpression, insist, tidyName, type Checking } from "./check-expression.ts";
import { findOperation, type Operation, type RuleLine } from "./lines.ts";
import { Names, typingOf } from "./names.ts";
import { parseRule, type Parsed } from "./parse.ts";
import { patterns, Reader } from "./reader.ts";
import type { ResolvedRule, Step, Term } from "./resolved.ts";
import type { RuleScope, SavedRule } from "./scope.ts";
import type { Name, Statement } from "./syntax.ts";

export interface CheckedRule extends SavedRule {
  /** As they are stored, one for each that was given, less any blank ones at the end. */
  readonly lines: RuleLine[];
  /** Errors and warnings, in the order of their lines, each with its field and column. */
  readonly problems: Problem[];
  /** None when there is an error. */
  readonly resolved: ResolvedRule | undefined;
}

const comparing: readonly (Operation | undefined)[] = ["If", "ElseIf", "And", "Or"];

export function checkRule(typed: readonly RuleLine[], scope: RuleScope): CheckedRule {
  const count = typed.findLastIndex((line) => (line.operation + line.expression).trim() !== "") + 1;
  const lines = typed.slice(0, count).map(({ operation, expression }) => ({
    operation: findOperation(operation) ?? operation.trim(),
    expression,
  }));
  const [names, problems] = [new Names(scope), [] as Problem[]];
  const blocks = new Blocks(names);
  const misplaced = (message: Message | undefined, line: number) =>
    message && problems.push({ ...message, line, field: "operation", column: 0 });

  if (count > limits.ruleLines)
    misplaced(say.tooManyLines({ limit: limits.ruleLines }), limits.ruleLines);
  const parsed = problems.length > 0 ? [] : parseRule(lines, problems);
  if (parsed.length === 0 && problems.length === 0) misplaced(say.noLines(), 0);
  parsed.forEach((each, index) => {
    const { operation, passage } = each;
    const above = parsed[index - 1]?.operation;
    misplaced(placeBlock(each, above, blocks), passage.line);
    if (above === "Reject" && blocks.ended && !/^(Else|End)/.test(operation))
      misplaced(say.neverReached(), passage.line);
    checkParsed(each, names, blocks, problems);
    passage.applyTo(lines);
  });
  blocks.closeAll();

  for (const line of lines) line.expression = line.expression.trim();
  problems.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
  const sound = problems.every(({ severity }) => severity !== "error");
  const resolved = sound
    ? { steps: blocks.steps, variables: names.held, cells: names.cells }
    : undefined;
  return { lines, uses: names.uses, problems, resolved };
}

function placeBlock(
  { operation, passage }: Parsed,
  above: Operation | undefined,
  blocks: Blocks,
): Message | undefined {
  if (operation === "If") return blocks.open(passage.line);
  if (operation === "ElseIf" || operation === "Else") return blocks.branch(operation, passage.line);
  if (operation === "End") return blocks.close();
  const joins = operation === "And" || operation === "Or";
  return joins && !comparing.includes(above) ? say.nothingToJoin({ operation }) : undefined;
}

function checkParsed(
  { operation, passage, statement }: Parsed,
  names: Names,
  blocks: Blocks,
  problems: Problem[],
): void {
  const found: Problem[] = [];
  const checking: Checking = {
    names,
    passage,
    warn: (message, { start }) => found.push(passage.place(message, start)),
  };
  const checked =
    statement &&
    passage.attempt(found, () => {
      if ("comparison" in statement)
        blocks.test(checkComparison(checking, statement.comparison), operation !== "And");
      const step = checkAction(checking, statement);
      if (step) blocks.add(step);
      return true;
    });
  const blameless = ({ number, text }: Problem) =>
    number === say.unknownName.number && names.faulty.has(text.split(" ")[0] ?? "");
  for (const problem of found) if (!blameless(problem)) problems.push(problem);
  const name = operation === "Let" && !checked && new Reader(passage.text).peek(patterns.name);
  if (name) names.faulty.add(name.text.toUpperCase());
}

function checkAction(checking: Checking, statement: Statement): Step | undefined {
  const { names, passage } = checking;
  const { line } = passage;
  const variable = (name: Name, use?: "changed") => {
    tidyName(checking, name);
    return names.variable(name, use);
  };
  switch (statement.operation) {
    case "Set": {
      const held = variable(statement.name, "changed");
      const [wanted, term] = [typingOf(held.variable), checkExpression(checking, statement.value)];
      const asText = wanted.type === "text" && (term.type === "date" || term.type === "time");
      return {
        kind: "Set",
        line,
        ...held,
        value: asText ? term : insist(checking, term, wanted, held.variable.name),
      };
    }
    case "Let": {
      const value = checkExpression(checking, statement.value);
      tidyName(checking, statement.name);
      return { kind: "Let", line, cell: names.define(statement.name, value), value };
    }
    case "Reject":
    case "Warn":
    case "Inform": {
      const field = statement.field ? variable(statement.field).variable.name : "";
      const parts = statement.template.map((part): Term =>
        typeof part === "string"
          ? { kind: "constant", type: "text", value: part }
          : checkExpression(checking, part),
      );
      return { kind: statement.operation, line, field, parts };
    }
    case "Call": {
      const { calls, version } = names.mapping(statement.program, statement.version);
      passage.rewrite(statement.program, calls);
      passage.rewrite(statement.version, version);
      return { kind: "Call", line, calls, version };
    }
    case "Protect":
    case "Require":
    case "Highlight":
      return { kind: statement.operation, line, ...variable(statement.field) };
    default:
      return undefined;
  }
}
