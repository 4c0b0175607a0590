import type { Store } from "../store.ts";
import type { Part, Touched } from "./part.ts";
import { calleePart, programPart } from "./programs.ts";
import { tablePart } from "./rules.ts";
import { conditionsPart, generalPart, userPart } from "./site.ts";

export const allParts: readonly Part[] = [
  generalPart,
  conditionsPart,
  userPart,
  programPart,
  calleePart,
  tablePart,
];

/** The kinds of record that firing never reads. One that nothing here names touches every part. */
const unread = new Set([
  "authority",
  "code",
  "examples",
  "exports",
  "file",
  "label",
  "link",
  "role",
  "ssh-key",
]);

/** How far a database has come. */
export interface Mark {
  readonly revision: number;
  /** A restore may bring back the same revision, but SQLite moves the schema's version for it. */
  readonly schema: number;
  readonly change: number;
}

const markSql = `SELECT number AS revision, schema_version AS schema,
  (SELECT ifnull(max(change), 0) FROM changes) AS change FROM revision, pragma_schema_version`;

export function readMark(store: Store): Mark {
  return store.get<Mark>(markSql) ?? { revision: 0, schema: 0, change: 0 };
}

export function isSameMark(a: Mark, b: Mark | undefined): boolean {
  return a.revision === b?.revision && a.schema === b.schema;
}

/** Past this many, reading the entries would cost more than comparing every part. */
const mostEntries = 5000;

const entriesSql = "SELECT kind, key, former_key AS formerKey FROM F98X08 WHERE change > ? LIMIT ?";

/** The parts that may differ between two marks, by the journal. In doubt, it is all of them. */
export function touchedBetween(store: Store, from: Mark | undefined, to: Mark): readonly Touched[] {
  const everything = allParts.map(({ kind }) => ({ kind }));
  const journalled =
    from?.schema === to.schema && to.revision - from.revision === to.change - from.change;
  if (!journalled) return everything;
  type Entry = { kind: string; key: string; formerKey: string | null };
  const entries = store.all<Entry>(entriesSql, from.change, mostEntries);
  if (entries.length === mostEntries) return everything;
  const touched = new Map<string, Touched>();
  for (const entry of entries) {
    const readers = allParts.filter(({ touches }) => entry.kind in touches);
    if (readers.length === 0 && !unread.has(entry.kind)) return everything;
    for (const { kind, touches } of readers) {
      for (const key of [entry.key, entry.formerKey ?? entry.key]) {
        const names = touches[entry.kind]?.(key.split(" "), store) ?? [];
        if (names === "all") touched.set(kind, { kind });
        else for (const name of names) touched.set(`${kind} ${name}`, { kind, name });
      }
    }
  }
  return [...touched.values()];
}
