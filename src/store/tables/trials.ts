import type { Store } from "../store.ts";
import { Table } from "../table.ts";
import type { CallKey } from "./call-log.ts";
import type { EventExtensionRow } from "./event-extensions.ts";
import { rules, type RuleHeader } from "./rules.ts";

/** The event extensions that are on trial. Each of them is disabled. */
export const trials = new Table<CallKey>({
  name: "trials",
  key: ["program", "extension", "event", "data"],
  others: [],
});

/**
 * The rule that is tried when this event extension fires, if any. An extension's new version is
 * tried wherever it is enabled or on trial. Without one, a row on trial tries the rule itself.
 */
export function triedRule(store: Store, row: EventExtensionRow): RuleHeader | undefined {
  const { program, extension } = row;
  if (row.enabled === "N" && !trials.find(store, row)) return undefined;
  const newer = rules.find(store, { program, extension, stage: "TRIAL" });
  if (newer || row.enabled === "Y" || row.calls !== "") return newer;
  return rules.find(store, { program, extension, stage: "" });
}

export type TrialCounts = CallKey & {
  /** Of the rule that was tried, so that each version has its own counts. */
  digest: string;
  count: number;
  /** How many of those firings it would have rejected, warned of, changed a variable in, failed. */
  rejections: number;
  warnings: number;
  changes: number;
  failures: number;
  lastAt: string;
};

export const trialCounts = new Table<TrialCounts>({
  name: "trial_counts",
  key: ["program", "extension", "event", "data", "digest"],
  others: ["count", "rejections", "warnings", "changes", "failures", "lastAt"],
});

const addSql = `
  INSERT INTO trial_counts SELECT program, extension, event, data, ?, ?, ?, ?, ?, ?, ?
  FROM F98X01 WHERE program = ? AND extension = ? AND event = ? AND data = ?
  ON CONFLICT DO UPDATE SET
    count = count + excluded.count,
    rejections = rejections + excluded.rejections,
    warnings = warnings + excluded.warnings,
    changes = changes + excluded.changes,
    failures = failures + excluded.failures,
    last_at = max(last_at, excluded.last_at)`;

/** Adds one host's firings to the totals, unless the event extension has since been deleted. */
export function addTrialCounts(store: Store, counts: TrialCounts): void {
  const order = [...trialCounts.columns.slice(trials.key.length), ...trials.key];
  store.run(addSql, ...order.map((column) => counts[column]));
}
