import { checkTable } from "../model/decision-tables/check.ts";
import * as say from "../model/messages/logic.ts";
import { keyText } from "../records/kind.ts";
import { decisionTableKind } from "../records/kinds/decision-table.ts";
import { ruleKind } from "../records/kinds/rule.ts";
import { Trier } from "../records/rules/examples.ts";
import { whyRuleStranded } from "../records/rules/standing.ts";
import { readDecisionTable } from "../store/rule-scope.ts";
import type { Store } from "../store/store.ts";
import { decisionTables } from "../store/tables/decision-tables.ts";
import { rules } from "../store/tables/rules.ts";
import { about, type Finding } from "./finding.ts";

/** Stranded rules, examples that have changed, and doubtful rows of tables. */
export function* checkRules(store: Store, seesTables: boolean): Generator<Finding> {
  const trier = new Trier(store, seesTables);
  for (const rule of rules.scan(store)) {
    const fault = whyRuleStranded(store, rule, trier.scope(rule.program));
    const stranded = fault && say.ruleStranded({ key: keyText(rules, rule), reason: fault.text });
    if (stranded) yield about(ruleKind, rule, { ...stranded, severity: "error" });
    else for (const message of trier.changedExamples(rule)) yield about(ruleKind, rule, message);
  }
  for (const { name } of decisionTables.select(store)) {
    const table = readDecisionTable(store, name);
    const [first, ...rest] = table ? checkTable(table) : [];
    if (!first) continue;
    const doubt = say.tableInDoubt({ name, count: rest.length + 1, reason: first.text });
    yield about(decisionTableKind, { name }, doubt);
  }
}
