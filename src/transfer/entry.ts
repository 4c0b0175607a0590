import type { Value } from "../model/field.ts";
import type { AnyKind, AnyRecord, Draft, Line } from "../records/kind.ts";

/** One record as a file gives it, before any edit. */
export interface Entry {
  readonly kind: AnyKind;
  readonly line: number;
  readonly values: Line;
  /** The record's own lines, and the line of the file that each is on. */
  lines?: { readonly line: number; readonly values: Line }[];
  /** It was stranded where it was exported. */
  readonly stranded?: boolean;
}

/** The key of a record as one text. No field can hold the separator. */
export function identity(kind: AnyKind, record: AnyRecord): string {
  return [kind.name, ...kind.key.map((field) => record[field] as Value)].join("\0");
}

/** Neighbouring keys share their pages of the database, so this order is several times faster. */
export function inKeyOrder(entries: readonly Entry[]): Entry[] {
  return entries
    .map((entry) => ({ entry, key: identity(entry.kind, entry.values) }))
    .sort((a, b) => (a.key < b.key ? -1 : Number(a.key > b.key)))
    .map(({ entry }) => entry);
}

/** The key of a draft as it would be stored, unless a field of it is refused. */
export function parseKey(kind: AnyKind, values: Line): Line | undefined {
  const key: Line = {};
  for (const name of kind.key) {
    const value = kind.fields[name]?.parse(String(values[name] ?? ""));
    if (value === undefined || typeof value === "object") return undefined;
    key[name] = value;
  }
  return key;
}

/** Later parts override earlier ones. */
export function draftOf(...parts: (AnyRecord | undefined)[]): Draft<AnyRecord> {
  return Object.assign({}, ...parts) as Draft<AnyRecord>;
}
