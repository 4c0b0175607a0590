import { extend } from "../../src/extending/extend.ts";
import { readRuleText } from "../../src/model/rules/lines.ts";
import { decisionTableKind } from "../../src/records/kinds/decision-table.ts";
import { put } from "../../src/records/records.ts";

/** Adds or replaces a rule as `p98x extend` does: by default live, before ORDERS updates. */
export function addRule({ admin }, extension, text, more = {}) {
  const logic = { lines: readRuleText(text).lines };
  return extend(admin, {
    program: "ORDERS",
    event: "JDES0004",
    extension,
    state: "live",
    logic,
    ...more,
  });
}

/** Adds or replaces a decision table, from CSV with no quotes. */
export function addTable({ admin }, name, csv) {
  const [columns, ...rows] = csv.trim().replaceAll(",", "\t").split("\n");
  put(admin, decisionTableKind, { name, columns, lines: rows.map((cells) => ({ cells })) });
}
