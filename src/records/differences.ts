import type { Field, Value } from "../model/field.ts";
import type { AnyKind, AnyRecord, Line } from "./kind.ts";

/** One field that differs. A side that has no such record or line is blank. */
export interface Difference {
  readonly field: string;
  readonly label: string;
  /** For a field of a line: the line's place in the record, from 1. */
  readonly line?: number;
  readonly before: string;
  readonly after: string;
}

type Fields = Readonly<Record<string, Field>>;

interface Placed {
  readonly values: Line;
  readonly line: number;
}

export function differences(kind: AnyKind, before?: AnyRecord, after?: AnyRecord): Difference[] {
  const head = compare(kind.fields, before as Line, after as Line);
  const { lineFields } = kind;
  if (!lineFields) return head;
  const [old, current] = [linesOf(before), linesOf(after)];
  const [removed, added] = [without(old, current), without(current, old)];
  // When the same lines are in another order, each place shows what it holds now.
  const [left, right] = removed.length + added.length > 0 ? [removed, added] : [old, current];
  const lines = Array.from({ length: Math.max(left.length, right.length) }, (_, index) => {
    const { line } = right[index] ?? left[index] ?? {};
    const fields = compare(lineFields, left[index]?.values, right[index]?.values);
    return fields.map((difference) => ({ ...difference, line }));
  });
  return [...head, ...lines.flat()];
}

function compare(fields: Fields, before?: Line, after?: Line): Difference[] {
  const shown = (field: string, value: Value = "") =>
    /^(cells|columns)$/.test(field) ? String(value).replaceAll("\t", " | ") : String(value);
  // A rule's bindings follow from its lines.
  return Object.entries(fields)
    .filter(([field]) => field !== "bindings")
    .map(([field, { label }]) => ({
      field,
      label,
      before: shown(field, before?.[field]),
      after: shown(field, after?.[field]),
    }))
    .filter((difference) => difference.before !== difference.after);
}

function linesOf(record?: AnyRecord): Placed[] {
  return ((record?.lines ?? []) as Line[]).map((values, index) => ({ values, line: index + 1 }));
}

function without(lines: Placed[], others: Placed[]): Placed[] {
  const texts = new Set(others.map(({ values }) => JSON.stringify(values)));
  return lines.filter(({ values }) => !texts.has(JSON.stringify(values)));
}
