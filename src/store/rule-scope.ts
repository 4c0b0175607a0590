// Rules and tables as the language takes them.
import type { DecisionTable, TableShape } from "../model/decision-tables/table.ts";
import { itemsOf } from "../model/declaration.ts";
import { fieldTypeOf } from "../model/mapping.ts";
import type { RuleScope, SavedRule } from "../model/rules/scope.ts";
import type { Store } from "./store.ts";
import { compiles, declarationOf } from "./tables/compiles.ts";
import { columnsOf, decisionTables, readDecisionRows } from "./tables/decision-tables.ts";
import type { DecisionHeader } from "./tables/decision-tables.ts";
import { exportedItems } from "./tables/exported-items.ts";
import { mappings } from "./tables/mappings.ts";
import { readRule, type RuleKey, type StoredRule } from "./tables/rules.ts";

/** All that a rule of this program can name, as it is now. */
export function readRuleScope(store: Store, program: string): RuleScope {
  const { declared } = declarationOf(compiles.find(store, { program }));
  const items = new Map((declared ? itemsOf(declared) : []).map((item) => [item.name, item]));
  // They are offered as they were declared, which puts a screen's fields before its file's.
  const places = new Map([...items.keys()].map((name, place) => [name, place]));
  const exported = exportedItems
    .where(store, { program, itemType: "V" })
    .toSorted((a, b) => (places.get(a.name) ?? 0) - (places.get(b.name) ?? 0));
  return {
    variables: exported.flatMap((item) => {
      const { name, io, description } = item;
      const { adjust, format } = items.get(name) ?? {};
      const type = fieldTypeOf({ ...item, adjust });
      return type ? { ...type, name, io, description, format } : [];
    }),
    tables: decisionTables.select(store).map(shapeOf),
    mappings: mappings.where(store, { program }),
  };
}

export function savedRuleOf({
  lines,
  bindings,
}: Pick<StoredRule, "lines" | "bindings">): SavedRule {
  return { lines, uses: JSON.parse(bindings) as SavedRule["uses"] };
}

export function readSavedRule(
  store: Store,
  key: RuleKey,
): (SavedRule & { digest: string }) | undefined {
  const rule = readRule(store, key);
  return rule && { ...savedRuleOf(rule), digest: rule.digest };
}

export function readDecisionTable(store: Store, name: string): DecisionTable | undefined {
  const header = decisionTables.find(store, { name });
  return header && { ...shapeOf(header), rows: readDecisionRows(store, header) };
}

function shapeOf(header: DecisionHeader): TableShape {
  return { name: header.name, description: header.description, columns: columnsOf(header) };
}
