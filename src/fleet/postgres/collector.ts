import { Refusal } from "../../model/message.ts";
import { storeReport, type Report } from "../../store/report.ts";
import type { Store } from "../../store/store.ts";
import { followers, noteFollower, pruneFollowers } from "../../store/tables/fleet.ts";
import { readReport, readStatus } from "../reports.ts";
import type { Connection } from "./connection.ts";
import { QueueMirror } from "./queue-mirror.ts";

const mostReports = 500;

const reportsSql = `SELECT id, host, number, body FROM (
    SELECT *, sum(octet_length(body)) OVER (ORDER BY id) - octet_length(body) AS before
    FROM (SELECT * FROM p98x.reports ORDER BY id LIMIT ${mostReports}) AS oldest
  ) AS sized WHERE before < 4000000 ORDER BY id`;

/** Ages are by the server's clock, so no host's or publisher's needs to be right. */
const hostsSql = `SELECT id, status, extract(epoch FROM now() - seen) * 1000 AS age
  FROM p98x.hosts WHERE seen > now() - $1 * interval '1 millisecond'`;

const clearSql = `WITH collected AS (DELETE FROM p98x.reports WHERE id = ANY ($1))
  DELETE FROM p98x.hosts WHERE id = ANY ($2)`;

type Waiting = { id: string; host: string; number: string; body: string };

/** A word is stamped when its statement starts, and may be seen only a little later. */
const overlap = 1000;
const day = 86_400_000;

/** Moves what hosts have written from PostgreSQL into the environment. */
export class Collector {
  #lastAsked = Date.now() - day;
  readonly #mirror: QueueMirror;

  /** `folder` is the environment's. */
  constructor(
    private readonly connection: Connection,
    private readonly folder: string,
  ) {
    this.#mirror = new QueueMirror(connection);
  }

  /** A report is deleted only after it is stored, and its number keeps it from being stored twice. */
  async collect(write: <T>(work: (store: Store) => T) => T): Promise<boolean> {
    const { query, target } = this.connection;
    const reports = await query<Waiting>(reportsSql);
    const asked = Date.now();
    type Heard = { id: string; status: string; age: string };
    const heard = await query<Heard>(hostsSql, [asked - this.#lastAsked + overlap]);
    const hosts = heard.flatMap(({ id, status: json, age }) => {
      const status = readStatus(json);
      const lastAt = new Date(asked - Math.max(0, Number(age))).toISOString();
      return status ? { ...status, id, target: target.shown, lastAt } : [];
    });
    if (hosts.length + reports.length > 0) {
      write((store) => {
        for (const host of hosts) noteFollower(store, { ...host, ended: host.ended ? "Y" : "N" });
        for (const report of reports) this.#store(store, report);
        pruneFollowers(store);
      });
    }
    this.#lastAsked = asked;
    const ended = hosts.filter((host) => host.ended).map(({ id }) => id);
    if (reports.length + ended.length > 0)
      await query(clearSql, [reports.map(({ id }) => id), ended]);
    await this.#mirror.update(write);
    const size = reports.reduce((sum, { body }) => sum + body.length, 0);
    return reports.length === mostReports || size >= 4_000_000;
  }

  #store(store: Store, { host: id, body, ...waiting }: Waiting): void {
    const [host, number] = [followers.find(store, { id }), Number(waiting.number)];
    if (!host || !Number.isSafeInteger(number) || number <= host.reports) return;
    // A gap in the numbers is what a standby lacked when it was promoted.
    let lost = host.lost + (host.reports > 0 ? number - host.reports - 1 : 0);
    store.run("SAVEPOINT report");
    try {
      storeReport(store, this.#withOwnFolder(readReport(body), host.folder));
    } catch (thrown) {
      // A refusal is a fault of the disk or the database, and not of the report.
      if (thrown instanceof Refusal) throw thrown;
      store.run("ROLLBACK TO report");
      lost++;
    }
    store.run("RELEASE report");
    followers.update(store, host, { ...host, reports: number, lost });
  }

  /** So that the call log can open the source that a stack names. */
  #withOwnFolder(report: Report, theirs: string): Report {
    const entries = report.entries.map(({ stack = "", ...entry }) => ({
      ...entry,
      stack: theirs ? stack.replaceAll(`${theirs}/`, () => `${this.folder}/`) : stack,
    }));
    return { ...report, entries };
  }
}
