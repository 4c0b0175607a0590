import type { Client, QueryConfig } from "pg";
import { Refusal, reasonOf } from "../../model/message.ts";
import * as say from "../../model/messages/fleet.ts";
import { codeOf } from "../../store/faults.ts";
import type { DatabaseTarget } from "../target.ts";

/** Runs one statement. With no values it may be several. A bigint column comes as text. */
export type Query = <Row>(
  sql: string,
  values?: readonly unknown[],
  seconds?: number,
) => Promise<Row[]>;

export interface ConnectionOptions {
  /** A standby will do while no primary answers. Only for reading. */
  readonly mayUseStandby?: boolean;
  /** Hears a channel. A notification can be lost, so whoever listens must poll as well. */
  readonly listen?: { readonly channel: string; readonly heard: () => void };
}

const connectSeconds = 3;
const querySeconds = 10;

/** How long to stay on a standby before looking for a primary again, in milliseconds. */
const standbyStay = 3000;

/** The client has these, and its published types lack them. */
type Releasable = Client & { ref(): void; unref(): void };

/**
 * One connection, made when it is needed and made again after any fault. It keeps nothing in the
 * session, so it works through a transaction pooler. Only work in progress keeps the process alive.
 */
export class Connection {
  #client: Releasable | undefined;
  #standbySince: number | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #closed = false;
  /** The server that answered last is tried first. */
  #urls: readonly string[];

  constructor(
    readonly target: DatabaseTarget,
    private readonly options: ConnectionOptions = {},
  ) {
    this.#urls = target.urls;
  }

  get onStandby(): boolean {
    return this.#standbySince !== undefined;
  }

  /** Every fault is a Refusal. After one, a write may or may not have been made. */
  readonly query: Query = (sql, values, seconds) => this.#use((run) => run(sql, values, seconds));

  /** All or nothing. If this process stalls in the middle, the server frees its locks. */
  transaction<T>(work: (query: Query) => Promise<T>): Promise<T> {
    return this.#use(async (query) => {
      await query(`BEGIN; SET LOCAL idle_in_transaction_session_timeout = '${querySeconds}s'`);
      const result = await work(query);
      await query("COMMIT");
      return result;
    });
  }

  /** Lets the work that has been asked for finish. */
  async close(): Promise<void> {
    const queue = this.#queue;
    this.#closed = true;
    await queue;
    this.#drop();
  }

  /** Ends at once. Work in progress fails. */
  abandon(): void {
    this.#closed = true;
    this.#drop();
  }

  #use<T>(work: (query: Query) => Promise<T>): Promise<T> {
    if (this.#closed) return Promise.reject(this.#explain("the connection has been closed"));
    const result = this.#queue.then(async () => {
      if (Date.now() - (this.#standbySince ?? Infinity) > standbyStay) this.#drop();
      const client = (this.#client ??= await this.#connect());
      client.ref();
      try {
        return await work((sql, values, seconds) => this.#run(client, sql, values, seconds));
      } catch (thrown) {
        // Ending the session is the one sure way to roll back, and to leave a demoted server.
        this.#drop();
        throw thrown;
      } finally {
        client.unref();
      }
    });
    this.#queue = result.catch(() => {});
    return result;
  }

  async #run<Row>(
    client: Client,
    text: string,
    values?: readonly unknown[],
    seconds = querySeconds,
  ) {
    try {
      const config = { text, values, query_timeout: seconds * 1000 } as QueryConfig;
      return ([await client.query(config)].flat().at(-1)?.rows ?? []) as Row[];
    } catch (thrown) {
      throw this.#explain(thrown);
    }
  }

  async #connect(): Promise<Releasable> {
    let [fault, standby]: [Refusal?, Releasable?] = [];
    for (const url of this.#urls) {
      try {
        const [client, inRecovery] = await this.#open(url);
        if (!inRecovery) {
          if (standby) end(standby);
          this.#urls = [url, ...this.target.urls.filter((other) => other !== url)];
          return client;
        }
        if (this.options.mayUseStandby && !standby) standby = client;
        else end(client);
        fault = this.#explain("the server is a standby");
      } catch (thrown) {
        fault ??= this.#explain(thrown);
      }
    }
    if (!standby) throw fault ?? this.#explain("it names no server");
    this.#standbySince = Date.now();
    return standby;
  }

  async #open(connectionString: string): Promise<[Releasable, inRecovery: boolean]> {
    const { default: pg } = await import("pg");
    const client = new pg.Client({
      connectionString,
      connectionTimeoutMillis: connectSeconds * 1000,
      keepAlive: true,
      fallback_application_name: "p98x",
    }) as Releasable;
    client.on("error", () => this.#client === client && this.#drop());
    try {
      await client.connect();
      const sql = "SELECT pg_is_in_recovery() AS standby";
      const [server] = await this.#run<{ standby: boolean }>(client, sql, [], connectSeconds);
      const { listen } = this.options;
      if (listen && !server?.standby) {
        client.on("notification", listen.heard);
        await this.#run(client, `LISTEN ${listen.channel}`);
      }
      return [client, server?.standby === true];
    } catch (thrown) {
      end(client);
      throw thrown;
    }
  }

  #drop(): void {
    if (this.#client) end(this.#client);
    this.#client = this.#standbySince = undefined;
  }

  #explain(thrown: unknown): Refusal {
    if (thrown instanceof Refusal) return thrown;
    const { shown: target, hide } = this.target;
    const [code, reason] = [codeOf(thrown), hide(reasonOf(thrown) || codeOf(thrown))];
    // No such schema, table or function.
    if (/^(3F000|42P01|42883)$/.test(code)) return new Refusal(say.nothingPublished({ target }));
    if (code === "42501") return new Refusal(say.notGranted({ target, reason }));
    return new Refusal(say.databaseFault({ target, reason }));
  }
}

/** A server that has stopped answering must not hold up whoever leaves it. */
function end(client: Releasable): void {
  client.unref();
  client.end().catch(() => {});
}
