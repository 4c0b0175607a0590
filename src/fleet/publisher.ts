import type { KeyObject } from "node:crypto";
import { Refusal, type Message } from "../model/message.ts";
import * as say from "../model/messages/fleet.ts";
import { hostName } from "../runtime/declarations.ts";
import type { Place } from "../store/place.ts";
import type { Store } from "../store/store.ts";
import { notePublisher, type PublisherRow } from "../store/tables/fleet.ts";
import { raiseRevision } from "../store/tables/revision.ts";
import { Composer } from "./composer.ts";
import { findHindrances } from "./hindrances.ts";
import { intactHead, isBehind, isSameSeal, type Sealed, type Snapshot } from "./snapshot.ts";

/** Gives the snapshot that is to take the place of what is there. */
export type Decide = (there: Sealed | undefined) => Promise<Snapshot>;

/** Where snapshots go. */
export interface Outlet {
  readonly shown: string;
  /** Publishing over another environment's snapshot is refused unless it is asked for. */
  readonly shared?: boolean;
  /** Puts there, whole, the snapshot that `decide` gives. Says whether it had to mend what was there. */
  put(decide: Decide): Promise<boolean>;
  /** Whether what was last put is still there. */
  isIntact(): Promise<boolean>;
  /** Stores what hosts have reported, and says whether more is waiting. */
  collect?(write: <T>(work: (store: Store) => T) => T): Promise<boolean>;
  close(): Promise<void>;
}

/** The rest are left to `check`. */
const mostWarnings = 200;

export class Publisher {
  readonly composer: Composer;
  published: Snapshot | undefined;
  readonly #warned = new Set<string>();

  constructor(
    private readonly place: Place,
    key: KeyObject,
    readonly outlet: Outlet,
    readonly tell: (message: Message) => void,
    private replace = false,
  ) {
    this.composer = new Composer(place, key);
  }

  /** Publishes the set-up as it is now, unless that is there already. */
  async publish(): Promise<void> {
    const { outlet, published: earlier } = this;
    // This does the long work, before the target is locked.
    let snapshot = this.composer.current();
    if (snapshot === earlier && (await outlet.isIntact())) return;
    const mended = await outlet.put(async (there) => (snapshot = await this.#decide(there)));
    [this.published, this.replace] = [snapshot, false];
    const [target, { revision }] = [outlet.shown, snapshot.head];
    if (mended) this.tell(say.mended({ target }));
    if (snapshot === earlier) return;
    this.#warn(snapshot, earlier);
    this.tell(say.published({ target, revision }));
  }

  /** Writes to the environment, waiting only a moment for its lock. */
  readonly write = <T>(work: (store: Store) => T, wait = 200): T => {
    const { store } = this.composer.origin;
    store.database.exec(`PRAGMA busy_timeout = ${wait}`);
    return store.write(() => work(store));
  };

  /** Tells the workbench where publishing stands. */
  note(state: Pick<PublisherRow, "watching" | "fault" | "collectedAt">, wait?: number): void {
    const row = {
      ...state,
      target: this.outlet.shown,
      process: hostName(),
      revision: this.published?.head.revision ?? -1,
      lastAt: new Date().toISOString(),
    };
    this.write((store) => notePublisher(store, row), wait);
  }

  async close(): Promise<void> {
    await this.outlet.close();
    this.composer.origin.close();
  }

  /** The set-up is read after what is there, so of two publishers neither can undo the other's work. */
  async #decide(there: Sealed | undefined): Promise<Snapshot> {
    const { published } = this;
    const known = there && isSameSeal(there, published?.sealed);
    const head = known ? published?.head : there && (await intactHead(there));
    const snapshot = this.composer.current();
    if (!head) return snapshot;
    const { shown: target, shared } = this.outlet;
    const { key, environment, revision } = snapshot.head;
    if (!this.replace && (head.key !== key || head.environment !== environment)) {
      if (shared) throw new Refusal(say.otherPublisher({ ...head, target }));
      return snapshot;
    }
    if (!isBehind(snapshot.head, head)) return snapshot;
    if (!this.replace && revision < head.revision) {
      throw new Refusal(say.targetAhead({ target, found: head.revision, revision }));
    }
    // Hosts never go back, and take one revision only once, so this one needs a higher number.
    this.write((store) => raiseRevision(store, head.revision), 30_000);
    return this.composer.current();
  }

  #warn(snapshot: Snapshot, earlier: Snapshot | undefined): void {
    const touched = snapshot.touchedSince(earlier);
    const any = touched.some(({ kind }) => kind === "callee");
    const programs = (any ? snapshot.touchedSince(undefined) : touched)
      .filter(({ kind }) => kind === "program")
      .map(({ name }) => name);
    const toFile = !this.outlet.shared;
    for (const { message } of findHindrances(snapshot, programs.sort(), this.place, toFile)) {
      if (this.#warned.has(message.text)) continue;
      if (this.#warned.size > mostWarnings) return;
      this.#warned.add(message.text);
      this.tell(this.#warned.size > mostWarnings ? say.moreHindrances() : message);
    }
  }
}
