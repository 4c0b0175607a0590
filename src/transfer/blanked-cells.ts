import { blankChanges } from "../model/messages/reading.ts";
import type { ReadTable } from "./decision-table.ts";
import type { Findings } from "./findings.ts";

/**
 * Warns of each cell that a file empties in a decision table. Rows have no key, so a new row is taken
 * for a stored one that has gone, when a blank is all that sets it apart.
 */
export function noteBlanked(
  { columns, rows }: ReadTable,
  stored: readonly { readonly cells: string }[],
  findings: Findings,
): void {
  const had = new Set(stored.map(({ cells }) => cells));
  const lines = new Map(rows.map(({ line, values }) => [values.cells, line]));
  const isNewWithBlank = (cells: string) => !had.has(cells) && cells.split("\t").includes("");
  if (!rows.some(({ values }) => isNewWithBlank(values.cells))) return;
  stored.forEach(({ cells }, row) => {
    if (lines.has(cells)) return;
    const values = cells.split("\t");
    values.forEach((before, index) => {
      const blanked = values.map((value, at) => (at === index ? "" : value)).join("\t");
      const line = had.has(blanked) ? undefined : lines.get(blanked);
      if (line === undefined) return;
      const column = columns[index]?.name ?? "";
      findings.add(line, blankChanges({ column, key: `row ${row + 1}`, before, after: "" }));
    });
  });
}
