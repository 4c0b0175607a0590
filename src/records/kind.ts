import type { Field, Value } from "../model/field.ts";
import type { WorkbenchProgram } from "../model/programs.ts";
import type { Store } from "../store/store.ts";
import type { Query } from "../store/table.ts";
import type { Edits } from "./edits.ts";

export type Line = Record<string, Value>;

/** A record is a few values and, for some kinds, a list called `lines`. */
export type AnyRecord = Record<string, Value | Line[]>;

export type Head<R> = Omit<R, "lines">;
export type LineOf<R> = R extends { lines: (infer L)[] } ? L : Line;
export type Fields<R> = { readonly [K in keyof R]: Field<R[K] & Value> };

type Loose<R> = { readonly [K in keyof R]?: Value };

/** A record as someone typed it. A value that is left out is blank. */
export type Draft<R> = Loose<Head<R>> & { readonly lines?: readonly Loose<LineOf<R>>[] };

/** A record that depends on another. */
export interface Use {
  readonly kind: string;
  readonly key: Line;
}

/** How one kind of record lies in its tables. */
export interface Storage<R> {
  /** The table that operators know it by. */
  readonly table: string;
  readonly key: readonly string[];
  read(store: Store, key: Partial<R>): R | undefined;
  /** The keys of records in key order. Other columns may come with them. */
  keys(store: Store, query?: Query<Line>): Line[];
  write(store: Store, record: R, before: R | undefined): void;
  erase(store: Store, record: R): void;
}

/** All that is particular to one kind of record. `records.ts` does the rest. */
export interface RecordKind<R> extends Storage<R> {
  /** Its name in the journal and in bundles. Stored, so it never changes. */
  readonly name: string;
  readonly title: string;
  /** The program that maintains it, whose authority governs it everywhere. */
  readonly program: WorkbenchProgram;
  readonly administrator?: boolean;
  /** Another program whose authority governs this one record, if there is one. */
  governor?(store: Store, record: Draft<R>): WorkbenchProgram | undefined;
  /** Key fields that a change may alter. */
  readonly movable?: readonly string[];
  readonly fields: Fields<Head<R>>;
  readonly lineFields?: Fields<LineOf<R>>;
  /** Lines to leave out. The default is those that are wholly blank. */
  ignoresLine?(line: Loose<LineOf<R>>): boolean;
  /**
   * The edits beyond single fields. It runs even when a field was refused, so that every fault is
   * marked at once. It may correct the record in place.
   */
  check?(record: R, edits: Edits, before: R | undefined): void;
  checkRemoval?(record: R, edits: Edits): void;
  /** At most `limit` of each kind of record that depends on this one. */
  uses?(store: Store, record: R, limit: number): Use[];
}

/** A kind, for code that treats all kinds alike. */
export type AnyKind = RecordKind<AnyRecord>;

export function asAnyKind<R>(kind: RecordKind<R>): AnyKind {
  return kind as unknown as AnyKind;
}

/** What a change between these states of a record needs authority for. */
export function guardOf(store: Store, kind: AnyKind, ...states: (object | undefined)[]) {
  if (!kind.governor) return kind;
  const programs = states.flatMap((state) => (state ? [kind.governor?.(store, state)] : []));
  const [program] = programs;
  return program && programs.every((each) => each === program) ? { program } : kind;
}

export function pick<R extends object>(record: R, names: readonly string[]): Line {
  const picked: Line = {};
  for (const name of names) picked[name] = (record as Line)[name] ?? "";
  return picked;
}

/** Equal in every value and line. It is several times faster than a general deep comparison. */
export function sameRecord(a: AnyRecord | undefined, b: AnyRecord | undefined): boolean {
  if (!a || !b) return a === b;
  const names = Object.keys(a);
  const same = (name: string) => {
    const [one, other] = [a[name], b[name]];
    if (!Array.isArray(one) || !Array.isArray(other)) return one === other;
    return one.length === other.length && one.every((line, at) => sameRecord(line, other[at]));
  };
  return names.length === Object.keys(b).length && names.every(same);
}

/** A record's key as messages and the journal write it: `P04105 JDES0001 CREDIT F13`. */
export function keyText(kind: { key: readonly string[] }, record: object): string {
  const values = kind.key.map((name) => (record as Line)[name] ?? "");
  return values.join(" ").trimEnd();
}

export function usedBy(kind: string, key: readonly string[], rows: readonly object[]): Use[] {
  return rows.map((row) => ({ kind, key: pick(row, key) }));
}
