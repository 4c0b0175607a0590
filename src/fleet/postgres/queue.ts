import type { Claimed, Queue, Settled } from "../../runtime/submitted/queue.ts";
import type { Submitted } from "../../store/tables/submitted-calls.ts";
import type { WorkerProcess } from "../../store/tables/workers.ts";
import type { DatabaseTarget } from "../target.ts";
import { Connection } from "./connection.ts";

/** Times are the server's, so no worker's clock needs to be right. */
const after = (milliseconds: string) => `now() + ${milliseconds} * interval '1 millisecond'`;

export const submittedColumns = `id, program, event, extension, data, "user", content,
  to_char(at AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"') AS at`;

const exchangeSql = `
  WITH settled AS (
    SELECT * FROM unnest($3::text[], $4::text[], $5::integer[], $6::integer[], $7::text[])
      AS given (id, state, attempts, wait, message)
  ), made AS (
    DELETE FROM p98x.calls WHERE id = ANY (ARRAY(SELECT id FROM settled WHERE state = 'made'))
  ), released AS (
    UPDATE p98x.calls SET worker = NULL, state = settled.state, attempts = settled.attempts,
      due = ${after("settled.wait")}, message = settled.message
    FROM settled WHERE calls.id = settled.id AND settled.state <> 'made' AND worker = $1
  )
  UPDATE p98x.calls SET worker = $1, attempts = attempts + 1 WHERE id = ANY (ARRAY(
    SELECT id FROM p98x.calls
    WHERE state = 'waiting' AND due <= now() AND worker IS NULL AND id <> ALL ($3)
      AND EXISTS (SELECT FROM p98x.workers WHERE worker = $1)
    ORDER BY due LIMIT $2 FOR UPDATE SKIP LOCKED
  )) RETURNING ${submittedColumns}, attempts`;

const columnsOf = <Row>(rows: readonly Row[], names: readonly (keyof Row)[]) =>
  names.map((name) => rows.map((row) => row[name]));

/** The queue of following hosts. Each step is one statement, so it works through a pooler. */
export class DatabaseQueue implements Queue {
  readonly #connection: Connection;

  constructor(target: DatabaseTarget) {
    this.#connection = new Connection(target);
  }

  async add(calls: readonly Submitted[]): Promise<void> {
    const columns = columnsOf(calls, [
      "id",
      "at",
      "program",
      "event",
      "extension",
      "data",
      "user",
      "content",
    ]);
    await this.#connection.query("SELECT p98x.submit($1, $2, $3, $4, $5, $6, $7, $8)", columns);
  }

  async enrol({ worker, machine, pid }: WorkerProcess, milliseconds: number): Promise<void> {
    const sql = `INSERT INTO p98x.workers VALUES ($1, $2, $3, now(), ${after("$4")})`;
    await this.#connection.query(sql, [worker, machine, pid, milliseconds]);
  }

  async renew(worker: string, milliseconds: number): Promise<boolean> {
    const sql = `UPDATE p98x.workers SET seen = now(), expires = ${after("$2")} WHERE worker = $1 RETURNING 1`;
    return (await this.#connection.query(sql, [worker, milliseconds])).length > 0;
  }

  async dismiss(hasEnded: (worker: WorkerProcess) => boolean): Promise<void> {
    const { query } = this.#connection;
    const all = await query<WorkerProcess>("SELECT worker, machine, pid FROM p98x.workers");
    const ended = all.filter(hasEnded).map(({ worker }) => worker);
    await query("DELETE FROM p98x.workers WHERE expires < now() OR worker = ANY ($1)", [ended]);
  }

  exchange(worker: string, settled: readonly Settled[], wanted: number): Promise<Claimed[]> {
    const columns = columnsOf(settled, ["id", "state", "attempts", "wait", "message"]);
    return this.#connection.query<Claimed>(exchangeSql, [worker, wanted, ...columns]);
  }

  async release(worker: string, kept: readonly string[]): Promise<void> {
    const sql = `UPDATE p98x.calls SET worker = NULL, attempts = attempts - 1
      WHERE worker = $1 AND id <> ALL ($2)`;
    await this.#connection.query(sql, [worker, kept]);
  }

  close(): Promise<void> {
    return this.#connection.close();
  }
}
