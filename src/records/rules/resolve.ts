// Gives a rule that is being saved its meaning.
import type { Problem } from "../../model/message.ts";
import { checkRule, type CheckedRule } from "../../model/rules/check.ts";
import { pinnedScope, strandedBy } from "../../model/rules/saved.ts";
import type { RuleScope, RuleVariable, SavedRule } from "../../model/rules/scope.ts";
import { savedRuleOf } from "../../store/rule-scope.ts";
import type { StoredRule } from "../../store/tables/rules.ts";
import type { Edits } from "../edits.ts";

type Typed = Pick<StoredRule, "lines" | "bindings">;

/**
 * A rule that comes with bindings, from a revert or a bundle, keeps the meaning that they give it,
 * even if it is stranded here. Any other is resolved afresh.
 */
export function resolveRule(rule: Typed, scope: RuleScope, edits: Edits): SavedRule {
  const former = asBound(rule);
  const [fault] = former ? strandedBy(former, scope) : [];
  if (former && fault) {
    edits.markStranded(fault);
    return former;
  }
  const checked = checkRule(rule.lines, former ? pinnedScope(former, scope) : scope);
  // One line may have several faults, and `mark` keeps only the first.
  const said = (problem: Problem) => problem.field && !edits.passed(problem.field, problem.line);
  edits.problems.push(...checked.problems.filter((problem) => !said(problem)));
  return checked;
}

/** The rule as its bindings read it. None if they are absent, damaged, or for other lines. */
function asBound(rule: Typed): CheckedRule | undefined {
  try {
    const checked = checkRule(rule.lines, scopeOfUses(savedRuleOf(rule)));
    return checked.resolved && checked;
  } catch {
    return undefined;
  }
}

function scopeOfUses({ uses }: SavedRule): RuleScope {
  return {
    variables: uses.variables.map(({ name, type }): RuleVariable => {
      const common = { name, io: "B", decimals: 0 };
      if (type === "number") return { ...common, type: "P", length: 63, decimals: 30 };
      return { ...common, type: "A", length: 65_536, format: type === "date" ? type : undefined };
    }),
    tables: uses.tables.map(({ name, inputs, outputs }) => ({
      name,
      columns: [...inputs, ...outputs],
    })),
    mappings: uses.calls,
  };
}
