import { recover } from "../store/recovery/recover.ts";
import type { Store } from "../store/store.ts";
import { appendEntry, changes, nextChangeNumber } from "../store/tables/journal.ts";
import { moveRevision } from "../store/tables/revision.ts";
import { requireAuthority, type Guarded, type Right } from "./authority.ts";
import type { Operator } from "./operator.ts";
import { Staging, type StagedFiles } from "./staging.ts";

/** The change that a connection is in the middle of. */
export class Transaction {
  #number: number | undefined;
  readonly #allowed = new Set<string>();
  #waived: string | undefined;
  readonly staging: Staging;
  /** Rules that may be broken part-way through a change. Each throws to refuse the whole of it. */
  readonly finalChecks = new Set<(store: Store) => void>();

  constructor(
    private readonly operator: Operator,
    private readonly summary: string,
  ) {
    this.staging = new Staging(operator.environment.folder);
  }

  /** Its number in the history. It has none until it has written something. */
  get number(): number | undefined {
    return this.#number;
  }

  /** Authority is checked once for each kind of work, so a long import does not repeat it. */
  require(right: Right, guarded: Guarded): void {
    if (guarded.program === this.#waived) return;
    const asked = `${right} ${guarded.program} ${guarded.administrator}`;
    if (!this.#allowed.has(asked)) requireAuthority(this.operator, right, guarded);
    this.#allowed.add(asked);
  }

  /** Does work that an authority already checked covers, without asking for `program`'s. */
  waiving(program: string, work: () => void): void {
    this.#waived = program;
    try {
      work();
    } finally {
      this.#waived = undefined;
    }
  }

  /** `transact` does this before it commits. A preview, which never commits, does it itself. */
  runFinalChecks(): void {
    for (const check of this.finalChecks) check(this.operator.store);
    this.finalChecks.clear();
  }

  /** The first entry starts the change and tells running hosts, so a no-op leaves no trace. */
  journal(
    kind: string,
    key: string,
    before: unknown,
    after: unknown,
    summary: string,
    formerKey = key,
  ): void {
    const { store, environment, user, role, origin } = this.operator;
    if (this.#number === undefined) {
      const change = (this.#number = nextChangeNumber(store));
      const at = environment.now().toISOString();
      changes.insert(store, { change, at, user, role, origin, summary: this.summary || summary });
      moveRevision(store);
    }
    const json = (record: unknown) => (record ? JSON.stringify(record) : "");
    appendEntry(store, {
      change: this.#number,
      kind,
      key,
      formerKey,
      before: json(before),
      after: json(after),
    });
  }
}

const open = new WeakMap<Store, Transaction>();

export function openTransaction(store: Store): Transaction | undefined {
  return open.get(store);
}

/** The files that the connection's open change will write when it commits. */
export function stagedFiles(store: Store): StagedFiles | undefined {
  return open.get(store)?.staging.files;
}

/**
 * Makes all that `work` does one change: one transaction, and one line of the history, which is
 * reverted as a whole. A nested call joins the outer one. A refused edit has written nothing, so
 * `work` may catch it and go on to gather others. A blank summary is taken from the first record.
 */
export function transact<T>(
  operator: Operator,
  summary: string,
  work: (transaction: Transaction) => T,
): T {
  const { store } = operator;
  const outer = open.get(store);
  if (outer) return work(outer);
  const transaction = new Transaction(operator, summary);
  open.set(store, transaction);
  try {
    const result = store.write(() => {
      recover(operator.environment);
      const done = work(transaction);
      transaction.runFinalChecks();
      if (transaction.number) transaction.staging.place(transaction.number);
      return done;
    });
    transaction.staging.keep();
    return result;
  } catch (thrown) {
    transaction.staging.takeBack();
    throw thrown;
  } finally {
    open.delete(store);
  }
}
