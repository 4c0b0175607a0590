// A saved rule means what it meant when it was saved, or else it is stranded.
import { inputsOf, type Column } from "../decision-tables/table.ts";
import { findNamed } from "../mapping.ts";
import type { Message, Problem } from "../message.ts";
import * as say from "../messages/rules.ts";
import { checkRule } from "./check.ts";
import type { ResolvedRule } from "./resolved.ts";
import type { RuleScope, SavedRule, TableUse } from "./scope.ts";
import { typeNames } from "./values.ts";

/** The scope with only the variables that the rule named, so that no later export can shadow one. */
export function pinnedScope({ uses }: SavedRule, scope: RuleScope): RuleScope {
  const variables = uses.variables.flatMap(({ name, type }) => {
    const variable = findNamed(scope.variables, name);
    if (!variable) return [];
    const other = variable.format === "date" ? undefined : variable.format;
    return { ...variable, format: type === "date" ? type : other };
  });
  return { ...scope, variables };
}

/** The rule ready to be prepared, or why it is stranded. */
export function restoreRule(
  saved: SavedRule,
  scope: RuleScope,
): { resolved: ResolvedRule | undefined; problems: Problem[] } {
  const changed = changesUnder(saved, scope);
  if (changed.length > 0) return { resolved: undefined, problems: changed };
  const { resolved, problems } = checkRule(saved.lines, pinnedScope(saved, scope));
  return { resolved, problems: problems.filter(({ severity }) => severity === "error") };
}

/** Why every call of a saved rule would fail. None when it is sound. */
export const strandedBy = (saved: SavedRule, scope: RuleScope) =>
  restoreRule(saved, scope).problems;

function changesUnder({ lines, uses }: SavedRule, scope: RuleScope): Problem[] {
  const problems: Problem[] = [];
  const note = (message: Message | undefined, name: string) => {
    if (!message) return;
    const columnIn = ({ expression }: { expression: string }) =>
      expression.toUpperCase().indexOf(name.toUpperCase());
    const line = Math.max(
      0,
      lines.findIndex((each) => columnIn(each) >= 0),
    );
    problems.push({
      ...message,
      line,
      field: "expression",
      column: Math.max(0, columnIn(lines[line] ?? { expression: "" })),
    });
  };
  for (const { name, type } of uses.variables) {
    const variable = findNamed(scope.variables, name);
    if (!variable) note(say.variableGone({ name }), name);
    else if ((variable.type === "A") === (type === "number"))
      note(say.typeChanged({ name, type: typeNames[type] }), name);
  }
  for (const use of uses.tables) note(changeOfTable(use, scope), use.name);
  for (const { calls, version } of uses.calls) {
    const mapped = scope.mappings.some((each) => each.calls === calls && each.version === version);
    if (!mapped) note(say.unknownMapping({ name: `${calls} version ${version}`, hint: "" }), calls);
  }
  return problems;
}

/** An input may be renamed, but not moved. Whether its type still suits is the checker's to say. */
function changeOfTable({ name, inputs, outputs }: TableUse, scope: RuleScope): Message | undefined {
  const table = findNamed(scope.tables, name);
  if (!table) return say.unknownTable({ name, hint: "" });
  const now = inputsOf(table);
  const moved = (input: Column, index: number) =>
    (findNamed(now, input.name) ?? now[index]) !== now[index];
  if (now.length !== inputs.length || inputs.some(moved)) {
    return say.inputsChanged({ table: name, inputs: inputs.map((input) => input.name).join(", ") });
  }
  for (const output of outputs) {
    const column = findNamed(table.columns, output.name);
    if (!column?.output) return say.unknownColumn({ table: name, name: output.name, hint: "" });
    if (column.type !== output.type)
      return say.typeChanged({ name: `${name}.${output.name}`, type: typeNames[output.type] });
  }
  return undefined;
}
