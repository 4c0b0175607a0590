import { isDeepStrictEqual } from "node:util";
import { formatStamp } from "../model/date.ts";
import { Refusal, type Message } from "../model/message.ts";
import * as say from "../model/messages/people.ts";
import type { Store } from "../store/store.ts";
import { changes, countEntries, journal, lastChangeOf } from "../store/tables/journal.ts";
import type { JournalEntry } from "../store/tables/journal.ts";
import { inBulk } from "./bulk.ts";
import { decodeEntry } from "./history.ts";
import { guardOf, keyText, type AnyKind, type AnyRecord, type Draft } from "./kind.ts";
import type { Operator } from "./operator.ts";
import { add, change, remove } from "./records.ts";
import { transact, type Transaction } from "./transaction.ts";

/**
 * Undoes a whole change, last entry first, as a new change that passes the same edits and
 * authority. It is all or nothing, and refuses when a record is not as the change left it.
 */
export function revertChange(
  operator: Operator,
  number: number,
  progress?: (done: number, total: number) => void,
): Message {
  const { store } = operator;
  if (!changes.find(store, { change: number })) {
    throw new Refusal(say.unknownChange({ change: number }));
  }
  const total = countEntries(store, number);
  if (total === 0) throw new Refusal(say.restoreNotReverted());
  return transact(operator, `Revert of change ${number}.`, (transaction) => {
    let done = 0;
    inBulk(store, () => {
      for (const entry of entriesInReverse(store, number)) {
        revertEntry(operator, transaction, entry);
        progress?.(++done, total);
      }
    });
    return say.reverted({ change: number });
  });
}

function* entriesInReverse(store: Store, number: number): Generator<JournalEntry> {
  for (let after: number[] | undefined; ;) {
    const query = { match: { change: number }, after, backwards: true, limit: 500 };
    const entries = journal.select(store, query);
    const last = entries.at(-1);
    if (!last) return;
    yield* entries;
    after = [last.entry];
  }
}

function revertEntry(operator: Operator, transaction: Transaction, entry: JournalEntry): void {
  const { store } = operator;
  const { kind, before, after } = decodeEntry(entry);
  // Authority comes first, so that a refusal tells nothing about a record to whoever lacks it.
  const guarded = guardOf(store, kind, before, after);
  transaction.require(before ? (after ? "change" : "add") : "delete", guarded);
  transaction.require("inquire", guarded);

  const current = after && kind.read(store, after);
  // A field that a later format added is not in the entry, and keeps its value.
  if (after && !isDeepStrictEqual(current, { ...current, ...after })) {
    throw changedSince(store, kind, after);
  }
  const returns = before && (!after || keyText(kind, before) !== entry.key);
  if (returns && kind.read(store, before)) throw changedSince(store, kind, before);

  const options = { allowStranded: true };
  const draft = { ...current, ...before } as Draft<AnyRecord>;
  try {
    if (!current) add(operator, kind, draft, options);
    else if (before) change(operator, kind, current, draft, options);
    else remove(operator, kind, current, options);
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    const [first, ...rest] = thrown.problems;
    throw new Refusal(first, [...rest, say.notReverted({ record: `${kind.title} ${entry.key}` })]);
  }
}

function changedSince(store: Store, kind: AnyKind, record: AnyRecord): Refusal {
  const key = keyText(kind, record);
  const last = lastChangeOf(store, kind.name, key);
  const by = { who: last?.user ?? "Someone", when: last ? formatStamp(last.at) : "some time" };
  const change = last ? `, in change ${last.change}` : "";
  return new Refusal(say.changedSince({ ...by, record: key, change }));
}
