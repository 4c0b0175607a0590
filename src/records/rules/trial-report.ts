// What a rule on trial would have done, in words.
import type { Store } from "../../store/store.ts";
import type { EventExtensionRow } from "../../store/tables/event-extensions.ts";
import { trialCounts, triedRule } from "../../store/tables/trials.ts";

export interface TrialReport {
  /** What matters most: `would reject 12 of 4,310`. */
  readonly headline: string;
  readonly whole: string;
  readonly fired: boolean;
}

const deeds = [
  ["rejections", "reject"],
  ["failures", "fail"],
  ["warnings", "warn"],
  ["changes", "change"],
] as const;

const grouped = (count: number) => String(count).replace(/\B(?=(\d{3})+$)/g, ",");

/** None unless a rule is being tried on this event extension. */
export function reportTrial(store: Store, row: EventExtensionRow): TrialReport | undefined {
  const rule = triedRule(store, row);
  if (!rule) return undefined;
  const counts = trialCounts.find(store, { ...row, digest: rule.digest });
  if (!counts)
    return { headline: "on trial, not yet fired", whole: "on trial, not yet fired", fired: false };
  const done = deeds
    .filter(([name]) => counts[name] > 0)
    .map(([name, verb]) => `${verb} ${grouped(counts[name])}`);
  const told = (some: string[]) =>
    `would ${some.join(", ") || "reject 0"} of ${grouped(counts.count)}`;
  return { headline: told(done.slice(0, 1)), whole: told(done), fired: true };
}
