// Reading the journal. An operator sees the entries of the kinds that they may inquire on.
import { formatStamp } from "../model/date.ts";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/people.ts";
import { notFound } from "../model/messages/records.ts";
import type { CallKey } from "../store/tables/call-log.ts";
import { eventExtensions } from "../store/tables/event-extensions.ts";
import { countEntries, firstKindOf, isChangeVisible, journal } from "../store/tables/journal.ts";
import { pageOfChanges, pageOfEntries, pageOfRecord } from "../store/tables/journal.ts";
import type {
  Change,
  ChangeFilter,
  EntryHeading,
  JournalEntry,
  Page,
} from "../store/tables/journal.ts";
import { allKinds, kindNamed } from "./all-kinds.ts";
import { denial, requireAuthority } from "./authority.ts";
import { differences, type Difference } from "./differences.ts";
import { keyText, type AnyKind, type AnyRecord, type Line, type RecordKind } from "./kind.ts";
import { eventExtensionKind } from "./kinds/event-extension.ts";
import type { Operator } from "./operator.ts";

export type ChangeLine = Change & { readonly entries: number };

/** `title` is that of the record's kind, such as Event extension. */
export type EntryLine = EntryHeading & { readonly title: string };

/** Changes, newest first. `user` is a filter field: blank, `ABC*` or a whole name. */
export function readChanges(
  operator: Operator,
  page: Page,
  user = "",
  more: Omit<ChangeFilter, "user"> = {},
): ChangeLine[] {
  const { store } = operator;
  return store.read(() => {
    const kinds = visibleKinds(operator);
    return pageOfChanges(store, kinds, { ...more, user: user.toUpperCase() }, page).map(
      (change) => ({
        ...screened(operator, kinds, change),
        entries: countEntries(store, change.change),
      }),
    );
  });
}

/** The records that one change touched, the last first. */
export function readEntries(operator: Operator, change: number, page: Page): EntryLine[] {
  const kinds = visibleKinds(operator);
  const headings = pageOfEntries(operator.store, kinds, change, page);
  return headings.map((heading) => titled(screened(operator, kinds, heading)));
}

/** What happened to one record, newest first. It follows the record through changes of its key. */
export function readRecordHistory<R>(
  operator: Operator,
  kind: RecordKind<R>,
  key: Partial<R>,
  page: Page,
): EntryLine[] {
  requireAuthority(operator, "inquire", kind);
  const kinds = visibleKinds(operator);
  const headings = pageOfRecord(operator.store, kind.name, keyText(kind, key), page);
  return headings.map((heading) => titled(screened(operator, kinds, heading)));
}

/** The change that left an event extension disabled, for an operator who may read the history. */
export function findDisabling(operator: Operator, key: CallKey): EntryLine | undefined {
  const { store } = operator;
  if (denial(operator, "inquire", { program: "P98X08" })) return undefined;
  if (eventExtensions.find(store, key)?.enabled !== "N") return undefined;
  return readRecordHistory(operator, eventExtensionKind, key, { limit: 1000 }).find(({ entry }) => {
    const found = journal.find(store, { entry });
    return found && decodeEntry(found).before?.enabled !== "N";
  });
}

/** The fields that one entry changed, with their values before and after. */
export function readDifferences(operator: Operator, entry: number): Difference[] {
  const found = journal.find(operator.store, { entry });
  if (!found) throw new Refusal(notFound({ title: "Journal entry", key: entry }));
  const { kind, before, after } = decodeEntry(found);
  requireAuthority(operator, "inquire", kind);
  return differences(kind, before, after);
}

export interface DecodedEntry {
  readonly kind: AnyKind;
  readonly before: AnyRecord | undefined;
  readonly after: AnyRecord | undefined;
}

export function decodeEntry(entry: JournalEntry): DecodedEntry {
  const kind = kindNamed(entry.kind);
  if (!kind) throw new Refusal(say.unknownKind(entry));
  const decode = (json: string) => (json ? (JSON.parse(json) as AnyRecord) : undefined);
  return { kind, before: decode(entry.before), after: decode(entry.after) };
}

/** For rows of `changes` or F98X08 that are read whole: gives what the screens would show of each. */
export function journalScreen(operator: Operator): (row: Line) => Line | undefined {
  const kinds = visibleKinds(operator);
  return (row) => {
    const change = row as Change;
    const visible =
      "kind" in row
        ? kinds.includes(String(row.kind))
        : isChangeVisible(operator.store, kinds, change.change);
    return visible ? screened(operator, kinds, change) : undefined;
  };
}

/** The names of the kinds whose entries the operator may see. */
function visibleKinds(operator: Operator): string[] {
  return allKinds.filter((kind) => !denial(operator, "inquire", kind)).map(({ name }) => name);
}

/** A summary usually names the change's first record, so it is withheld when that one is. */
function screened<C extends Change>({ store }: Operator, kinds: string[], change: C): C {
  const first = firstKindOf(store, change.change);
  return first === undefined || kinds.includes(first) ? change : { ...change, summary: "" };
}

function titled(heading: EntryHeading): EntryLine {
  return { ...heading, title: kindNamed(heading.kind)?.title ?? heading.kind };
}

export function describeDisabling({ action, user, at, change }: EntryLine): string {
  const did = action === "add" ? "added it, disabled," : "disabled it";
  return `${user} ${did} at ${formatStamp(at)}, in change ${change}.`;
}
