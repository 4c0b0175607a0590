import { formatStamp } from "../model/date.ts";
import type { Field } from "../model/field.ts";
import { Refusal, refuseAny, type Message, type Problem } from "../model/message.ts";
import * as say from "../model/messages/records.ts";
import type { Store } from "../store/store.ts";
import { lastChangeOf } from "../store/tables/journal.ts";
import { requireAuthority, sight } from "./authority.ts";
import { Edits } from "./edits.ts";
import { asAnyKind, guardOf, keyText, pick, sameRecord } from "./kind.ts";
import type { AnyKind, AnyRecord, Draft, RecordKind } from "./kind.ts";
import type { Operator } from "./operator.ts";
import { transact, type Transaction } from "./transaction.ts";
import { describeUses } from "./uses.ts";

export interface SaveOptions {
  /** Refuse with the warnings, if there are any. A screen passes this on the first Enter. */
  readonly stopOnWarning?: boolean;
  /** Let a stranded record through with a warning, as an import or a revert must. */
  readonly allowStranded?: boolean;
}

export interface Saved<R> {
  readonly record: R;
  readonly changed: boolean;
  readonly message: Message;
  readonly warnings: readonly Problem[];
}

/** Reads the record whose key was typed. Refuses a bad key, and a record that does not exist. */
export function inquire<R>(operator: Operator, kind: RecordKind<R>, key: Draft<R>): R {
  const { store } = operator;
  requireAuthority(operator, "inquire", kind);
  const edits = new Edits(store);
  const parsed = edits.parse(asAnyKind(kind), pick(key, kind.key));
  refuseAny(edits.errors.filter(({ field = "" }) => kind.key.includes(field)));
  const record = store.read(() => kind.read(store, parsed as Partial<R>));
  if (record) return record;
  throw new Refusal({ ...say.notFound(names(asAnyKind(kind), parsed)), field: kind.key[0] });
}

export function add<R>(
  operator: Operator,
  kind: RecordKind<R>,
  draft: Draft<R>,
  options: SaveOptions = {},
): Saved<R> {
  return save(operator, asAnyKind(kind), undefined, draft, options) as Saved<R>;
}

/** Replaces `before`, the record as the operator last read it, unless someone else has since. */
export function change<R>(
  operator: Operator,
  kind: RecordKind<R>,
  before: R,
  draft: Draft<R>,
  options: SaveOptions = {},
): Saved<R> {
  const read = before as AnyRecord;
  return save(operator, asAnyKind(kind), read, draft, options) as Saved<R>;
}

/** Adds a record, or replaces the one that has its key. What the draft leaves out stays. */
export function put<R>(
  operator: Operator,
  recordKind: RecordKind<R>,
  draft: Draft<R>,
  options: SaveOptions = {},
): Saved<R> {
  const { store } = operator;
  const kind = asAnyKind(recordKind);
  return transact(operator, "", () => {
    const before = kind.read(store, new Edits(store).parse(kind, pick(draft, kind.key)));
    return save(operator, kind, before, { ...before, ...draft }, options) as Saved<R>;
  });
}

export function remove<R>(
  operator: Operator,
  recordKind: RecordKind<R>,
  before: R,
  options: SaveOptions = {},
): Message {
  const { store } = operator;
  const [kind, record] = [asAnyKind(recordKind), before as AnyRecord];
  return transact(operator, "", (transaction) => {
    transaction.require("delete", guardOf(store, kind, record));
    requireUnchanged(store, kind, record);
    const edits = new Edits(store, options.allowStranded, sight(operator));
    kind.checkRemoval?.(record, edits);
    refuseAny(edits.errors);
    const uses = kind.uses?.(store, record, 3) ?? [];
    if (uses.length > 0) throw new Refusal(describeUses(operator, names(kind, record), uses));
    kind.erase(store, record);
    const message = say.deleted(names(kind, record));
    transaction.journal(kind.name, keyText(kind, record), record, undefined, message.text);
    return message;
  });
}

type AnyDraft = Draft<AnyRecord>;

function save(
  operator: Operator,
  kind: AnyKind,
  before: AnyRecord | undefined,
  draft: AnyDraft,
  options: SaveOptions,
): Saved<AnyRecord> {
  const { store } = operator;
  return transact(operator, "", (transaction: Transaction) => {
    transaction.require(before ? "change" : "add", guardOf(store, kind, before, draft));
    if (before) requireUnchanged(store, kind, before);
    const edits = new Edits(store, options.allowStranded, sight(operator));
    const record = edits.parse(kind, draft);
    kind.check?.(record, edits, before);
    checkKey(kind, record, before, edits);
    refuseAny(edits.errors);

    const named = names(kind, record);
    if (sameRecord(record, before)) {
      return { record, changed: false, message: say.unchanged(named), warnings: [] };
    }
    if (options.stopOnWarning) refuseAny(edits.problems);
    kind.write(store, record, before);
    // Read back, so that lines are in the order in which the next inquiry will find them.
    const stored = kind.lineFields ? (kind.read(store, record) ?? record) : record;
    const changed = !sameRecord(stored, before);
    const outcome = before ? (changed ? say.changed : say.unchanged) : say.added;
    // Only a change's first record gives it a summary, and an import asks for no other message.
    const summary = transaction.number === undefined ? outcome(named).text : "";
    const formerKey = before && keyText(kind, before);
    if (changed) transaction.journal(kind.name, named.key, before, stored, summary, formerKey);
    return {
      record: stored,
      changed,
      warnings: edits.problems,
      get message() {
        return outcome(named);
      },
    };
  });
}

function checkKey(kind: AnyKind, record: AnyRecord, before: AnyRecord | undefined, edits: Edits) {
  const altered = kind.key.filter((field) => record[field] !== before?.[field]);
  for (const field of before ? altered : []) {
    const { label } = kind.fields[field] as Field;
    if (!kind.movable?.includes(field)) edits.mark(say.keyChanged({ label }), field);
  }
  const sound = kind.key.every((field) => edits.passed(field));
  if (altered.length > 0 && sound && kind.read(edits.store, record)) {
    edits.mark(say.alreadyExists(names(kind, record)), altered[0]);
  }
}

/** Refuses when someone else has changed or deleted a record since it was read. */
export function requireUnchanged<R>(store: Store, recordKind: RecordKind<R>, read: R): void {
  const [kind, before] = [asAnyKind(recordKind), read as AnyRecord];
  const current = kind.read(store, before);
  if (sameRecord(current, before)) return;
  const last = lastChangeOf(store, kind.name, keyText(kind, before));
  const by = { who: last?.user ?? "Someone", when: last ? formatStamp(last.at) : "some time" };
  throw new Refusal(current ? say.changedByOther(by) : say.deletedByOther(by));
}

function names(kind: AnyKind, record: AnyRecord) {
  return { title: kind.title, key: keyText(kind, record) };
}
