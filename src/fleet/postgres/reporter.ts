import { randomUUID } from "node:crypto";
import { setTimeout as delay } from "node:timers/promises";
import { reasonOf, type Message } from "../../model/message.ts";
import * as say from "../../model/messages/fleet.ts";
import { hostName } from "../../runtime/declarations.ts";
import { shorten } from "../../runtime/slot.ts";
import { packageVersion } from "../../store/package-files.ts";
import type { Report } from "../../store/report.ts";
import { wordInterval } from "../../store/tables/fleet.ts";
import { Repeater } from "../repeater.ts";
import { inPieces, type HostStatus } from "../reports.ts";
import { plainJson } from "../tree.ts";
import type { Connection } from "./connection.ts";
import type { DatabaseFeed } from "./feed.ts";

/** In milliseconds: between reports, before a new revision is told, and for the last words. */
const times = { gathering: 1000, settling: 200, parting: 3000, patience: 5000 };

/**
 * Tells PostgreSQL where a host stands, and what it has counted and logged. Each report has a number,
 * and is sent until it is known to have been taken, so none counts twice.
 */
export class Reporter {
  readonly #id = randomUUID();
  readonly #sending = new Repeater(() => this.#turn());
  readonly #waiting: { number: number; body: string }[] = [];
  readonly #connection: Connection;
  /** A host that polls less often reports less often too, so one setting lightens a large fleet. */
  readonly #gathering: number;
  #status: HostStatus;
  #told: HostStatus | undefined;
  #lastNumber = 0;
  #gatheringSince = 0;
  #trouble: { since: number; told: boolean } | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    { connection, pollMilliseconds }: DatabaseFeed,
    folder: string,
    private readonly tell: (message: Message) => void,
  ) {
    this.#connection = connection;
    this.#gathering = Math.min(wordInterval, Math.max(times.gathering, pollMilliseconds));
    const identity = { name: hostName(), version: packageVersion(), folder };
    this.#status = { ...identity, revision: -1, fault: "", dropped: 0, ended: false };
  }

  /** Until it is, the host goes on adding to its own counts, which takes no more memory. */
  get receptive(): boolean {
    return this.#waiting.length === 0 && Date.now() - this.#gatheringSince >= this.#gathering;
  }

  add(report: Report): void {
    this.#gatheringSince = Date.now();
    for (const body of inPieces(report)) this.#waiting.push({ number: ++this.#lastNumber, body });
    const dropped = this.#status.dropped + (report.dropped ?? 0);
    if (dropped !== this.#status.dropped) this.#status = { ...this.#status, dropped };
    this.#sending.start(0);
  }

  /** It waits a moment, so that the other hosts' reads of a new revision come first. */
  stand(revision: number, whole: string): void {
    const fault = shorten(whole, 300);
    if (revision === this.#status.revision && fault === this.#status.fault) return;
    this.#status = { ...this.#status, revision, fault };
    this.#sending.start(times.settling * (1 + Math.random()));
  }

  async part(): Promise<void> {
    void this.#sending.stop();
    if (this.#status.ended && this.#waiting.length === 0) return;
    this.#status = { ...this.#status, ended: true };
    const late = delay(times.parting, "the database is slow", { ref: false });
    const reason = await Promise.race([this.#send().catch(reasonOf), late]);
    if (reason && this.#waiting.length > 0) this.tell(say.reportsDelayed({ reason }));
    this.#waiting.length = 0;
  }

  async #turn(): Promise<number> {
    const reason = await this.#send().catch(reasonOf);
    if (!reason) {
      this.#trouble = undefined;
      const settled = this.#told === this.#status && this.#waiting.length === 0;
      return settled ? wordInterval : times.settling;
    }
    const trouble = (this.#trouble ??= { since: Date.now(), told: false });
    const lasted = Date.now() - trouble.since;
    // A host that cannot follow has said so already.
    if (!trouble.told && lasted >= times.patience && !this.#status.fault) {
      trouble.told = true;
      this.tell(say.reportsDelayed({ reason }));
    }
    return lasted < times.patience ? times.gathering : wordInterval;
  }

  /** Gives the reason, if something still waits. */
  #send(): Promise<string> {
    const sent = this.#queue.then(async () => {
      do {
        if (this.#connection.onStandby) return "the server is a standby";
        const [status, [report]] = [this.#status, this.#waiting];
        const values = [
          this.#id,
          plainJson(status),
          report?.number ?? 0,
          report?.body,
          status.ended,
        ];
        const sql = "SELECT p98x.report($1, $2, $3, $4, $5) AS taken";
        const [answer] = await this.#connection.query<{ taken: boolean }>(sql, values);
        this.#told = status;
        if (!answer?.taken) return "no publisher is collecting them";
        if (report) this.#waiting.shift();
      } while (this.#waiting.length > 0);
      return "";
    });
    this.#queue = sent.catch(() => {});
    return sent;
  }
}
