import type { Store } from "../../store/store.ts";
import type { Decide, Outlet } from "../publisher.ts";
import { intactHead, isSameSeal, type Sealed, type Snapshot } from "../snapshot.ts";
import type { DatabaseTarget } from "../target.ts";
import { blobsBeyond, type Blob } from "../tree.ts";
import { Collector } from "./collector.ts";
import { Connection, type Query } from "./connection.ts";
import { headChannel, prepareSchema } from "./schema.ts";

const sealSql = "SELECT head, signature FROM p98x.head";

const soundSql = `SELECT hash, hash = encode(sha256(convert_to(body, 'UTF8')), 'base64') AS sound
  FROM p98x.parts`;

const insertSql = `INSERT INTO p98x.parts SELECT hash, $1, body
  FROM unnest($2::text[], $3::text[]) AS given (hash, body)
  ON CONFLICT (hash) DO UPDATE SET added = excluded.added, body = excluded.body`;

const headSql = `WITH
  removed AS (DELETE FROM p98x.parts WHERE hash = ANY ($3)),
  written AS (INSERT INTO p98x.head (head, signature) VALUES ($1, $2)
    ON CONFLICT (id) DO UPDATE SET head = excluded.head, signature = excluded.signature)
  SELECT pg_notify('${headChannel}', '')`;

const batchLength = 2_000_000;
const longSeconds = 120;

/** Every part is hashed again at most this often, in milliseconds, and for a hundredth of the time. */
const auditInterval = 10_000;

/** A snapshot in PostgreSQL. Its head and parts change in one transaction. */
export class DatabaseOutlet implements Outlet {
  readonly shown: string;
  readonly shared = true;
  readonly #connection: Connection;
  readonly #collector: Collector;
  /** What is known to be there. It is forgotten at any fault, since the server may be another by now. */
  #there: Snapshot | undefined;
  #lastPut: Sealed | undefined;
  #auditDue = 0;

  constructor(target: DatabaseTarget, folder: string) {
    this.shown = target.shown;
    this.#connection = new Connection(target);
    this.#collector = new Collector(this.#connection, folder);
  }

  async put(decide: Decide): Promise<boolean> {
    const known = this.#there;
    this.#there = undefined;
    if (!known) await prepareSchema(this.#connection);
    const { snapshot, mended } = await this.#connection.transaction(async (query) => {
      // This mode lets hosts read, and makes another publisher wait.
      const [sealed] = await query<Sealed>(`LOCK p98x.head IN EXCLUSIVE MODE; ${sealSql}`, [], 15);
      const snapshot = await decide(sealed);
      const done = isSameSeal(sealed, snapshot.sealed);
      if (known && done) return { snapshot, mended: false };
      const { missing, surplus, altered } =
        known && isSameSeal(sealed, known.sealed)
          ? differences(snapshot, known)
          : await this.#audit(query, snapshot);
      if (done && missing.length + surplus.length === 0) return { snapshot, mended: false };
      await insertParts(query, snapshot.head.revision, missing);
      await query(headSql, [snapshot.sealed.head, snapshot.sealed.signature, surplus], longSeconds);
      // Without statistics, each host's next read would scan every part.
      if (missing.length > 100) await query("ANALYZE p98x.parts", [], longSeconds);
      const broken = sealed && !isSameSeal(sealed, known?.sealed) && !(await intactHead(sealed));
      const again = done || isSameSeal(snapshot.sealed, this.#lastPut);
      return {
        snapshot,
        mended: again || altered || broken === true,
      };
    });
    [this.#there, this.#lastPut] = [snapshot, snapshot.sealed];
    return mended;
  }

  async isIntact(): Promise<boolean> {
    const known = this.#there;
    this.#there = undefined;
    if (!known || Date.now() > this.#auditDue) return false;
    const [sealed] = await this.#connection.query<Sealed>(sealSql);
    if (isSameSeal(sealed, known.sealed)) this.#there = known;
    return this.#there !== undefined;
  }

  collect(write: <T>(work: (store: Store) => T) => T): Promise<boolean> {
    return this.#collector.collect(write);
  }

  close(): Promise<void> {
    return this.#connection.close();
  }

  /** Compares what is really there with the snapshot. */
  async #audit(query: Query, { tree }: Snapshot) {
    const started = Date.now();
    const rows = await query<{ hash: string; sound: boolean }>(soundSql, [], longSeconds);
    const blobs = blobsBeyond(tree);
    const wanted = new Set(blobs.map(({ hash }) => hash));
    const sound = new Set(rows.filter((row) => row.sound).map(({ hash }) => hash));
    this.#auditDue = Date.now() + Math.max(auditInterval, (Date.now() - started) * 100);
    return {
      missing: blobs.filter(({ hash }) => !sound.has(hash)),
      surplus: rows.map(({ hash }) => hash).filter((hash) => !wanted.has(hash)),
      altered: sound.size < rows.length,
    };
  }
}

function differences({ tree }: Snapshot, known: Snapshot) {
  const surplus = blobsBeyond(known.tree, tree).map(({ hash }) => hash);
  return { missing: blobsBeyond(tree, known.tree), surplus, altered: false };
}

async function insertParts(query: Query, revision: number, blobs: readonly Blob[]): Promise<void> {
  let [batch, length]: [Blob[], number] = [[], 0];
  for (const blob of blobs) {
    batch.push(blob);
    if ((length += blob.text.length) < batchLength && blob !== blobs.at(-1)) continue;
    const columns = [batch.map(({ hash }) => hash), batch.map(({ text }) => text)];
    await query(insertSql, [revision, ...columns], longSeconds);
    [batch, length] = [[], 0];
  }
}
