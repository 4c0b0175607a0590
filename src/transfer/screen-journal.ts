import { visibleKinds } from "../rules/history.ts";
import type { Line } from "../rules/kind.ts";
import type { Operator } from "../rules/operator.ts";
import { firstKindOf } from "../store/tables/journal.ts";

/** Hides what the history screen hides: records of other kinds, and summaries that name them. */
export function* screenJournal(operator: Operator, rows: Iterable<Line>): Generator<Line> {
  const kinds = visibleKinds(operator);
  for (const row of rows) {
    if ("kind" in row && !kinds.includes(row.kind as string)) continue;
    const first = firstKindOf(operator.store, row.change as number);
    yield first === undefined || kinds.includes(first) ? row : { ...row, summary: "" };
  }
}
