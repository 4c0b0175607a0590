import { isDeepStrictEqual } from "node:util";
import type { Column } from "../model/decision-tables/table.ts";
import { keyText, type AnyRecord } from "../records/kind.ts";
import type { TableRecord } from "../records/kinds/decision-table.ts";
import { columnsOf } from "../store/tables/decision-tables.ts";
import type { Counts, Step } from "./importer.ts";

/** A step as `import --json` prints it. */
export interface StepReport {
  readonly action: "add" | "change" | "delete";
  readonly kind: string;
  readonly key: string;
  /** For a change, what differs. Lines and long values are named, and not quoted. */
  readonly fields?: { field: string; before?: AnyRecord[string]; after?: AnyRecord[string] }[];
  /** A decision table's, with their types. */
  readonly columns?: readonly Column[];
}

export function reportStep({ kind, before, after }: Step): StepReport {
  const typed = kind.name === "decision-table" &&
    after && { columns: columnsOf(after as TableRecord) };
  const named = { kind: kind.name, key: keyText(kind, after ?? before ?? {}), ...typed };
  if (!before || !after) return { action: after ? "add" : "delete", ...named };
  const fields = Object.keys(after)
    .filter((field) => !isDeepStrictEqual(before[field], after[field]))
    .map((field) =>
      /^(content|declaration|bindings|columns)$/.test(field)
        ? { field }
        : { field, before: before[field], after: after[field] },
    );
  return { action: "change", ...named, fields };
}

/** A step as a preview shows it: its own line, then one for each difference. */
export function describeStep({ action, kind, key, fields = [] }: StepReport): string[] {
  const differences = fields.flatMap(({ field, before, after }) => {
    if (!Array.isArray(before) || !Array.isArray(after)) {
      const values = `: ${JSON.stringify(before)} -> ${JSON.stringify(after)}`;
      return before === undefined ? `${field} differs` : field + values;
    }
    const [was = [], is = []] = [before, after].map((lines) =>
      lines.map((line) => Object.values(line).filter(String).join(" ")),
    );
    const only = (mark: string, these: string[], others: Set<string>) =>
      these.filter((line) => !others.has(line)).map((line) => `${mark} ${line}`);
    const lines = [...only("-", was, new Set(is)), ...only("+", is, new Set(was))];
    return lines.length > 0 ? lines : "lines are in another order";
  });
  return [`${action.padEnd(6)} ${kind} ${key}`, ...differences.map((line) => `         ${line}`)];
}

export function describeCounts({ added, changed, deleted, unchanged }: Counts): string {
  return `${added} added, ${changed} changed, ${deleted} deleted, ${unchanged} unchanged`;
}
