import { existsSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { Refusal } from "../../model/message.ts";
import { busy, missing } from "../../model/messages/environment.ts";
import { openEnvironment } from "../../store/environment.ts";
import type { Place } from "../../store/place.ts";
import type { Store } from "../../store/store.ts";
import { submittedCalls, type Submitted } from "../../store/tables/submitted-calls.ts";
import { workers, type WorkerProcess } from "../../store/tables/workers.ts";
import type { Claimed, Queue, Settled } from "./queue.ts";

/** How long a write waits for another's lock. The host's other work goes on meanwhile. */
const patienceMilliseconds = 5000;

const after = (milliseconds: number) => new Date(Date.now() + milliseconds).toISOString();

const dueSql = `SELECT id FROM submitted_calls INDEXED BY submitted_by_due
  WHERE queue = 'local' AND state = 'waiting' AND due <= ? AND worker IS NULL ORDER BY due LIMIT ? + 0`;

const claimSql = `UPDATE submitted_calls SET worker = ?, attempts = attempts + 1 WHERE id IN (${dueSql})
  RETURNING id, at, program, event, extension, data, user, content, attempts`;

const releaseSql = `UPDATE submitted_calls SET worker = NULL, state = ?, attempts = ?, due = ?, message = ?
  WHERE id = ? AND worker = ?`;

/** The queue in the environment's own database. */
export class LocalQueue implements Queue {
  #opened: Store | undefined;
  #flushing = true;
  #closed = false;

  constructor(private readonly place: Place) {}

  add(calls: readonly Submitted[]): Promise<void> {
    const fresh = {
      queue: "local",
      state: "waiting",
      attempts: 0,
      worker: "",
      message: "",
      request: "",
    } as const;
    return this.#write(true, (store) => {
      for (const call of calls) {
        if (!submittedCalls.find(store, call))
          submittedCalls.insert(store, { ...call, ...fresh, due: after(0) });
      }
    });
  }

  enrol(worker: WorkerProcess, milliseconds: number): Promise<void> {
    return this.#write(false, (store) =>
      workers.insert(store, {
        ...worker,
        queue: "local",
        seen: after(0),
        expires: after(milliseconds),
      }),
    );
  }

  renew(worker: string, milliseconds: number): Promise<boolean> {
    const sql = "UPDATE workers SET seen = ?, expires = ? WHERE worker = ?";
    return this.#write(
      false,
      (store) => store.run(sql, after(0), after(milliseconds), worker).changes > 0,
    );
  }

  dismiss(hasEnded: (worker: WorkerProcess) => boolean): Promise<void> {
    return this.#write(false, (store) => {
      for (const each of workers.where(store, { queue: "local" })) {
        if (each.expires < after(0) || hasEnded(each))
          workers.delete(store, { worker: each.worker });
      }
    });
  }

  async exchange(worker: string, settled: readonly Settled[], wanted: number): Promise<Claimed[]> {
    // An idle worker takes no lock.
    if (settled.length === 0 && !this.#store.get(dueSql, after(0), wanted)) return [];
    return this.#write(false, (store) => {
      for (const { id, state, attempts, wait, message } of settled) {
        if (state === "made") submittedCalls.delete(store, { id });
        else store.run(releaseSql, state, attempts, after(wait), message, id, worker);
      }
      if (!workers.find(store, { worker })) return [];
      const claimed = store.all<Claimed>(claimSql, worker, after(0), wanted);
      return claimed.sort((a, b) => (a.at < b.at ? -1 : Number(a.at > b.at)));
    });
  }

  release(worker: string, kept: readonly string[]): Promise<void> {
    const sql = `UPDATE submitted_calls SET worker = NULL, attempts = attempts - 1
      WHERE worker = ? AND id NOT IN (SELECT value FROM json_each(?))`;
    return this.#write(false, (store) => void store.run(sql, worker, JSON.stringify(kept)));
  }

  close(): void {
    this.#closed = true;
    this.#opened?.close();
  }

  get #store(): Store {
    return (this.#opened ??= openEnvironment(this.place, { wait: 0 }).store);
  }

  /** Only a new call needs a flush of the disk. Losing any other write just repeats a call. */
  async #write<T>(flushing: boolean, work: (store: Store) => T): Promise<T> {
    const end = Date.now() + patienceMilliseconds;
    for (let wait = 1; ; wait = Math.min(wait * 2, 20)) {
      try {
        const store = this.#store;
        // SQLite would go on writing to a file that has been deleted.
        if (!existsSync(store.file)) throw new Refusal(missing(this.place));
        if (flushing !== this.#flushing)
          store.database.exec(`PRAGMA synchronous = ${flushing ? "FULL" : "NORMAL"}`);
        this.#flushing = flushing;
        return store.write(() => work(store));
      } catch (thrown) {
        const locked = thrown instanceof Refusal && thrown.number === busy.number;
        if (locked && Date.now() < end) await pause(wait);
        if (!locked || Date.now() >= end || this.#closed) throw thrown;
      }
    }
  }
}
