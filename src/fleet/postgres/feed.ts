import { Refusal } from "../../model/message.ts";
import * as say from "../../model/messages/fleet.ts";
import type { Feed } from "../following-origin.ts";
import { isSameSeal, type Sealed, type Snapshot, type Verifier } from "../snapshot.ts";
import type { DatabaseTarget } from "../target.ts";
import { Connection } from "./connection.ts";
import { headChannel } from "./schema.ts";

type Row = Sealed & { body: string | null };

/** How long a snapshot that was refused is not fetched again, in milliseconds. */
const refusalLasts = 5000;
const wholeSeconds = 120;

export class DatabaseFeed implements Feed {
  onNews = () => {};
  readonly connection: Connection;
  #refused: { sealed: Sealed; fault: Error; until: number } | undefined;

  constructor(
    target: DatabaseTarget,
    private readonly verifier: Verifier,
    readonly pollMilliseconds: number,
  ) {
    const listen = { channel: headChannel, heard: () => this.onNews() };
    this.connection = new Connection(target, { mayUseStandby: true, listen });
  }

  async fetch(current?: Snapshot): Promise<Snapshot> {
    const refused = this.#refused && Date.now() < this.#refused.until ? this.#refused : undefined;
    const { sealed, texts } = await this.#read(
      current?.head.revision,
      (refused ?? current)?.sealed,
    );
    if (current && isSameSeal(sealed, current.sealed)) return current;
    if (refused && isSameSeal(sealed, refused.sealed)) throw refused.fault;
    try {
      // What is new since its revision is not enough for a host that got that from elsewhere.
      const snapshot =
        (await this.verifier.open(sealed, texts, current)) ?? (await this.#fetchWhole(current));
      this.#refused = undefined;
      return snapshot;
    } catch (thrown) {
      this.#refused = { sealed, fault: thrown as Error, until: Date.now() + refusalLasts };
      throw thrown;
    }
  }

  close(): Promise<void> {
    return Promise.resolve(this.connection.abandon());
  }

  async #fetchWhole(current: Snapshot | undefined): Promise<Snapshot> {
    const whole = current && (await this.#read());
    const snapshot = whole && (await this.verifier.open(whole.sealed, whole.texts, current));
    if (!snapshot) throw this.verifier.refusal();
    return snapshot;
  }

  /** The head, and unless it is `known`, the parts that were added after `revision`. */
  async #read(revision?: number, known?: Sealed) {
    const { query, target } = this.connection;
    const seconds = revision === undefined ? wholeSeconds : undefined;
    const values = [revision ?? -1, known?.signature ?? "none"];
    const rows = await query<Row>("SELECT * FROM p98x.since($1, $2)", values, seconds);
    const found = rows.find(({ body }) => body === null);
    if (!found) throw new Refusal(say.nothingPublished({ target: target.shown }));
    const sealed = { head: found.head, signature: found.signature };
    return { sealed, texts: rows.flatMap(({ body }) => body ?? []) };
  }
}
