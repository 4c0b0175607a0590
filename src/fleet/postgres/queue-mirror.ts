// Operators see only the environment. So the publisher keeps a copy there of the calls that wait in
// PostgreSQL, and takes back what operators have asked for.
import type { Store } from "../../store/store.ts";
import {
  submittedCalls,
  type Submitted,
  type SubmittedCall,
} from "../../store/tables/submitted-calls.ts";
import { workers, type WorkerRow } from "../../store/tables/workers.ts";
import type { Connection } from "./connection.ts";
import { submittedColumns } from "./queue.ts";

type Write = <T>(work: (store: Store) => T) => T;
type Standing = Pick<SubmittedCall, "id" | "state" | "attempts" | "worker" | "message"> & {
  due: Date;
};

/** Of each state. Later calls come into view as these leave. */
const mostCopied = 1000;

const standingSql = ["waiting", "failed"]
  .map(
    (state) => `(SELECT id, state, attempts, due, coalesce(worker, '') AS worker, message
      FROM p98x.calls WHERE state = '${state}' ORDER BY due LIMIT ${mostCopied})`,
  )
  .join(" UNION ALL ");

const workersSql = `SELECT worker, machine, pid, extract(epoch FROM seen - now()) * 1000 AS seen,
  extract(epoch FROM expires - now()) * 1000 AS expires FROM p98x.workers`;

const requestsSql = `
  WITH cancelled AS (DELETE FROM p98x.calls WHERE id = ANY ($2))
  UPDATE p98x.calls SET state = 'waiting', attempts = 0, due = now() WHERE id = ANY ($1) AND worker IS NULL`;

export class QueueMirror {
  /** Neither side had anything last time, so there is no need to take the environment's lock. */
  #empty = false;

  constructor(private readonly connection: Connection) {}

  async update(write: Write): Promise<void> {
    const { query, target } = this.connection;
    const queue = target.shown;
    const copies = this.#empty ? [] : write((store) => submittedCalls.where(store, { queue }));
    const asked = (request: string) =>
      copies.filter((copy) => copy.request === request).map(({ id }) => id);
    const [retries, cancels] = [asked("retry"), asked("cancel")];
    if (retries.length + cancels.length > 0) await query(requestsSql, [retries, cancels]);

    const standings = await query<Standing>(standingSql);
    const enrolled = await query<Omit<WorkerRow, "queue">>(workersSql);
    const empty = standings.length + enrolled.length === 0;
    if (empty && this.#empty) return;
    const known = new Map(copies.map((copy) => [copy.id, copy]));
    const unknown = standings.map(({ id }) => id).filter((id) => !known.has(id));
    const sql = `SELECT ${submittedColumns} FROM p98x.calls WHERE id = ANY ($1)`;
    const added = unknown.length > 0 ? await query<Submitted>(sql, [unknown]) : [];

    write((store) => {
      copyWorkers(store, queue, enrolled);
      const fresh = new Map(added.map((call) => [call.id, call]));
      for (const { due, ...standing } of standings) {
        const { id } = standing;
        const [before, call] = [submittedCalls.find(store, { id }), known.get(id) ?? fresh.get(id)];
        // What an operator has asked for since the copies were read waits for the next turn.
        const unsent = before?.request && before.request !== known.get(id)?.request;
        known.delete(id);
        if (!call || unsent || before?.queue === "local") continue;
        const worker = workers.find(store, standing)?.worker ?? "";
        const row = {
          ...call,
          ...standing,
          queue,
          worker,
          due: due.toISOString(),
          request: "",
        } as const;
        if (before) submittedCalls.update(store, before, row);
        else submittedCalls.insert(store, row);
      }
      for (const { id, request } of known.values()) submittedCalls.delete(store, { id, request });
    });
    this.#empty = empty;
  }
}

/** Their times come as milliseconds from the server's present. */
function copyWorkers(
  store: Store,
  queue: string,
  enrolled: readonly Omit<WorkerRow, "queue">[],
): void {
  const stamp = (offset: string) => new Date(Date.now() + Number(offset)).toISOString();
  const present = new Set(enrolled.map(({ worker }) => worker));
  for (const { worker } of workers.where(store, { queue })) {
    if (!present.has(worker)) workers.delete(store, { worker });
  }
  for (const each of enrolled) {
    const before = workers.find(store, each);
    const row = { ...each, queue, seen: stamp(each.seen), expires: stamp(each.expires) };
    if (!before) workers.insert(store, row);
    else if (before.queue !== "local") workers.update(store, before, row);
  }
}
