// What a folder left when it was last applied, and so what operators have changed since.
import { formatStamp } from "../model/date.ts";
import { sha256 } from "../model/digest.ts";
import { keyText, pick, type AnyKind, type AnyRecord, type Line } from "../records/kind.ts";
import type { Store } from "../store/store.ts";
import { appliedFolders, appliedRecords } from "../store/tables/applied.ts";
import { lastChangeOf, nextChangeNumber } from "../store/tables/journal.ts";
import { parseKey, type Entry } from "../transfer/entry.ts";
import { filled, writtenFields } from "./layout.ts";

/** Of all that a folder decides about a record. Blank for one that does not exist. */
export function digestOf(kind: AnyKind, record: AnyRecord | undefined): string {
  if (!record) return "";
  const lineFields = Object.entries(kind.lineFields ?? {});
  const lines = ((record.lines ?? []) as Line[]).map((line) => filled(line, lineFields));
  const { content, columns } = record;
  const values = [filled(record, writtenFields(kind)), content, columns, lines];
  return sha256(JSON.stringify(values)).slice(0, 32);
}

const storedKey = (kind: AnyKind, record: object) => ({
  kind: kind.name,
  key: JSON.stringify(pick(record, kind.key)),
});

const leftBy = (store: Store, kind: AnyKind, key: Line) =>
  appliedRecords.where(store, storedKey(kind, key), 1)[0];

export const wasApplied = (store: Store, kind: AnyKind, key: Line) =>
  leftBy(store, kind, key) !== undefined;

/** Whether an apply left the record just as it is stored now. */
export const isAsApplied = (
  store: Store,
  kind: AnyKind,
  key: Line,
  stored: AnyRecord | undefined,
) => leftBy(store, kind, key)?.digest === digestOf(kind, stored);

export class LastApply {
  /** The latest change when the folder was last applied. Undefined if it never has been. */
  readonly #change: number | undefined;

  constructor(
    private readonly store: Store,
    private readonly name: string,
  ) {
    this.#change = appliedFolders.find(store, { name })?.change;
  }

  /** What an operator did to a record since, in words. Ask before the record is saved. */
  interference(kind: AnyKind, key: Line, stored: AnyRecord | undefined): string | undefined {
    const left = leftBy(this.store, kind, key);
    if (left ? left.digest === digestOf(kind, stored) : !stored) return undefined;
    const last = lastChangeOf(this.store, kind.name, keyText(kind, key));
    const since = last && last.change > (this.#change ?? Infinity) ? last : undefined;
    if (!left && !since) return undefined;
    const by = since ? ` by ${since.user} at ${formatStamp(since.at)},` : "";
    return (stored ? "changed" : "deleted") + by;
  }

  /** The keys of the records that it applied, and that no other folder has. */
  own({ name: kind }: AnyKind): Line[] {
    return appliedRecords
      .where(this.store, { kind, name: this.name })
      .filter(({ key }) => appliedRecords.where(this.store, { kind, key }, 2).length === 1)
      .map(({ key }) => JSON.parse(key) as Line);
  }

  /** Makes these records, as they are stored now, what the folder left. */
  replace(entries: readonly Entry[]): void {
    const { store, name } = this;
    const before = appliedFolders.find(store, { name });
    const row = { packages: "", ...before, name, change: nextChangeNumber(store) - 1 };
    if (before) appliedFolders.update(store, before, row);
    else appliedFolders.insert(store, row);
    appliedRecords.delete(store, { name });
    for (const { kind, values } of entries) {
      const record = kind.read(store, parseKey(kind, values) ?? {});
      if (!record) continue;
      const left = { ...storedKey(kind, record), digest: digestOf(kind, record) };
      for (const shared of appliedRecords.where(store, storedKey(kind, record))) {
        appliedRecords.update(store, shared, { ...shared, ...left });
      }
      appliedRecords.insert(store, { ...left, name });
    }
  }
}
