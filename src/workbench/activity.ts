// How much an event extension has been called, in the few cells that a row has for it.
import { formatDate, formatTime } from "../model/date.ts";
import type { Environment } from "../store/environment.ts";
import { callCounts } from "../store/tables/call-counts.ts";
import type { EventExtensionRow as Row } from "../store/tables/event-extensions.ts";
import { lastHour, periodOf } from "../store/tables/recent-calls.ts";
import { readRevision } from "../store/tables/revision.ts";

const bars = "▁▂▃▄▅▆▇█";

/** The time of today's last call, or the day of an earlier one, and how it ended. */
export function lastCallOf({ store, now }: Environment, row: Row): string {
  const counts = callCounts.find(store, row);
  if (!counts) return "";
  const at = new Date(counts.lastAt);
  const today = formatDate(at) === formatDate(now());
  return `${today ? formatTime(at) : formatDate(at).slice(5)} ${counts.lastOutcome}`;
}

export function countsOf({ store }: Environment, row: Row): string {
  const counts = callCounts.find(store, row);
  if (!counts) return "Calls: none";
  const { count, failures, microseconds } = counts;
  return `Calls: ${count}, ${failures} failed, mean ${(microseconds / count / 1000).toFixed(1)} ms`;
}

/** All its calls in four cells, then a bar for each ten minutes. The lowest bar is none. */
export function graphOf({ store, now }: Environment, row: Row): string {
  const count = callCounts.find(store, row)?.count;
  if (!count) return "";
  const recent = lastHour(store, row, now());
  const most = Math.max(1, ...recent);
  const graph = recent.map((calls) => bars[Math.ceil((calls / most) * (bars.length - 1))]);
  return `${brief(count).padStart(4)} ${graph.join("")}`;
}

function brief(count: number): string {
  if (count < 10_000) return String(count);
  const thousands = Math.floor((String(count).length - 1) / 3);
  return `${Math.floor(count / 1000 ** thousands)}${"kMGT".charAt(thousands - 1)}`;
}

/** Differs whenever the workbench might: after anyone's write, and as time moves the graph on. */
export function stateOf({ store, now }: Environment): string {
  const written = store.get<{ data_version: number }>("PRAGMA data_version")?.data_version;
  return `${written} ${readRevision(store)} ${periodOf(now())}`;
}
