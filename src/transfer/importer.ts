import { Refusal, reasonOf, type Problem } from "../model/message.ts";
import { required } from "../model/messages/records.ts";
import * as say from "../model/messages/transfer.ts";
import { denial, type Right } from "../records/authority.ts";
import { Edits } from "../records/edits.ts";
import {
  keyText,
  sameRecord,
  type AnyKind,
  type AnyRecord,
  type Draft,
  type Line,
} from "../records/kind.ts";
import type { Operator } from "../records/operator.ts";
import { add, change, remove } from "../records/records.ts";
import { codeOf } from "../store/faults.ts";
import { SpooledMap } from "../store/spool.ts";
import { identity, parseKey, type Entry } from "./entry.ts";
import { mostFindings, type Findings } from "./findings.ts";

/** What an import does to one record. With no `before` it adds, and with no `after` it deletes. */
export interface Step {
  readonly kind: AnyKind;
  readonly before?: AnyRecord;
  readonly after?: AnyRecord;
}

export interface Counts {
  added: number;
  changed: number;
  deleted: number;
  unchanged: number;
}

export interface Observer {
  readonly step?: (step: Step) => void;
  readonly progress?: (done: number, total: number) => void;
}

/** What differs between a bundle, a table and a set-up folder. */
export interface Policy {
  /**
   * The whole record to save, from the entry and what is stored under its key. What it notes is
   * shown if the record passes.
   */
  draft(
    entry: Entry,
    stored: AnyRecord | undefined,
    note: (warning: Problem) => void,
  ): Draft<AnyRecord>;
  allowStranded?(entry: Entry): boolean;
  /** Chooses which warnings of a saved record to show. */
  saved?(entry: Entry, step: Step, warnings: readonly Problem[]): readonly Problem[];
}

/** Something that was refused, and may pass once the rest of the file is in. */
interface Refused {
  readonly entry?: Entry;
  readonly problems: readonly Problem[];
  readonly retry: () => void;
}

/** Puts entries through the rules, inside the caller's transaction, and gathers what they refuse. */
export class Importer {
  readonly counts: Counts = { added: 0, changed: 0, deleted: 0, unchanged: 0 };
  readonly #seen = new SpooledMap();
  readonly #allowed = new Map<string, boolean>();
  #refused: Refused[] = [];

  constructor(
    readonly operator: Operator,
    readonly findings: Findings,
    private readonly observer: Observer,
  ) {}

  /** A file that comes in batches says how far it is. */
  saveAll(
    entries: readonly Entry[],
    policy: Policy,
    { done = 0, total = entries.length } = {},
  ): void {
    entries.forEach((entry, index) => {
      this.#save(entry, policy);
      if (index % 64 === 0) this.observer.progress?.(done + index, total);
    });
  }

  /** The line on which the file has this record, if it has. */
  lineOf(kind: AnyKind, key: AnyRecord): number | undefined {
    return this.#seen.get(identity(kind, key));
  }

  /** Deletes those of `keys` that the file does not have. */
  deleteAbsent(kind: AnyKind, keys: readonly Line[]): void {
    const absent = keys.filter((key) => this.lineOf(kind, key) === undefined);
    absent.forEach((key, index) => {
      this.#delete(kind, key);
      if (index % 64 === 0) this.observer.progress?.(index, absent.length);
    });
  }

  /** So much is refused, even at another try, that it is no use to go on. */
  isSwamped(): boolean {
    if (this.#refused.length > mostFindings) this.#retry();
    return this.#refused.length > mostFindings;
  }

  /** Reports what is still refused. */
  finish(): void {
    this.#retry();
    for (const { entry, problems } of this.#refused.splice(0)) this.#report(entry, problems);
  }

  close(): void {
    this.#seen.close();
  }

  /** Tries what was refused again for as long as that helps. */
  #retry(): void {
    let progressed = this.counts.added + this.counts.changed + this.counts.deleted > 0;
    while (progressed && this.#refused.length > 0) {
      const waiting = this.#refused;
      this.#refused = [];
      for (const { retry } of waiting) retry();
      progressed = this.#refused.length < waiting.length;
    }
  }

  #save(entry: Entry, policy: Policy): void {
    const { operator } = this;
    const { kind, line } = entry;
    if (!this.#may("inquire", kind, line)) return;
    const key = parseKey(kind, entry.values);
    const before = key && kind.read(operator.store, key);
    const name = key && identity(kind, before ?? key);
    const first = name && this.#seen.get(name);
    if (key && first && first !== line) {
      const named = { title: kind.title, key: keyText(kind, before ?? key) };
      const repeated = say.repeated({ ...named, line: Math.min(first, line) });
      return this.findings.add(Math.max(first, line), repeated);
    }
    if (name) this.#seen.set(name, line);
    try {
      const notes: Problem[] = [];
      const draft = policy.draft(entry, before, (warning) => notes.push(warning));
      const unchanged = () => {
        this.counts.unchanged++;
        this.#report(entry, notes);
      };
      refuseIgnoredLines(kind, draft);
      if (before && this.#same(kind, draft, before)) return unchanged();
      if (!this.#may(before ? "change" : "add", kind, line)) return;
      const options = { allowStranded: policy.allowStranded?.(entry) };
      const { record, changed, warnings } = before
        ? change(operator, kind, before, draft, options)
        : add(operator, kind, draft, options);
      if (!changed) return unchanged();
      // An edit may have corrected the key, as from F5 to F05.
      if (kind.movable?.some((field) => record[field] !== key?.[field])) {
        this.#seen.set(identity(kind, record), line);
      }
      const step = { kind, before, after: record };
      this.counts[before ? "changed" : "added"]++;
      this.observer.step?.(step);
      this.#report(entry, [...notes, ...(policy.saved?.(entry, step, warnings) ?? warnings)]);
    } catch (thrown) {
      const problems = problemsOf(thrown, kind, entry.values);
      this.#refused.push({ entry, problems, retry: () => this.#save(entry, policy) });
    }
  }

  #delete(kind: AnyKind, key: Line): void {
    const before = kind.read(this.operator.store, key);
    if (!before || !this.#may("delete", kind, 0)) return;
    try {
      remove(this.operator, kind, before);
      this.counts.deleted++;
      this.observer.step?.({ kind, before });
    } catch (thrown) {
      const problems = problemsOf(thrown, kind, key);
      this.#refused.push({ problems, retry: () => this.#delete(kind, key) });
    }
  }

  /** A record that is stored just so takes no edit, so even a shipped one may be in the file. */
  #same(kind: AnyKind, draft: Draft<AnyRecord>, stored: AnyRecord): boolean {
    if (!kind.lineFields && isCopy(draft, stored)) return true;
    const edits = new Edits(this.operator.store);
    return sameRecord(edits.parse(kind, draft), stored) && edits.problems.length === 0;
  }

  /** A lack of authority is reported once, on the first line that meets it. */
  #may(right: Right, kind: AnyKind, line: number): boolean {
    const asked = right + kind.name;
    let allowed = this.#allowed.get(asked);
    if (allowed === undefined) {
      const message = denial(this.operator, right, kind);
      if (message) this.findings.add(line, message);
      this.#allowed.set(asked, (allowed = !message));
    }
    return allowed;
  }

  #report(entry: Entry | undefined, problems: readonly Problem[]): void {
    for (const problem of problems) {
      const own = problem.line === undefined ? undefined : entry?.lines?.[problem.line];
      this.findings.add((own ?? entry)?.line ?? 0, problem);
    }
  }
}

/** Most records of most files are, and need not be parsed to tell. */
function isCopy(draft: Draft<AnyRecord>, stored: AnyRecord): boolean {
  for (const field in stored) {
    if (String(draft[field] ?? "") !== String((stored as Line)[field])) return false;
  }
  return true;
}

/** On a screen, blanking a line's first field removes the line. In a file it is a slip. */
function refuseIgnoredLines(kind: AnyKind, { lines }: Draft<AnyRecord>): void {
  const line = lines?.findIndex((each) => kind.ignoresLine?.(each)) ?? -1;
  const [first] = line < 0 ? [] : Object.values(kind.lineFields ?? {});
  if (first) throw new Refusal({ ...required(first), line });
}

/** A fault of the disk or the database is no fault of one record, and ends the import. */
function problemsOf(thrown: unknown, kind: AnyKind, key: Line): readonly Problem[] {
  if (codeOf(thrown).startsWith("SQLITE_CONSTRAINT")) {
    const named = { title: kind.title, key: keyText(kind, key) };
    return [say.constraint({ ...named, reason: reasonOf(thrown) })];
  }
  const ofEnvironment = (number: number) => number >= 1100 && number < 1200;
  if (!(thrown instanceof Refusal) || ofEnvironment(thrown.number)) throw thrown;
  return thrown.problems;
}
