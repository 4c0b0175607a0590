import { Refusal, reasonOf, show, type Message } from "../model/message.ts";
import * as say from "../model/messages/fleet.ts";
import { noQueue } from "../model/messages/submitted.ts";
import type { Origin } from "../runtime/origin.ts";
import type { Queue } from "../runtime/submitted/queue.ts";
import type { Source, Touched } from "../store/parts/part.ts";
import type { Report } from "../store/report.ts";
import type { Reporter } from "./postgres/reporter.ts";
import { Repeater } from "./repeater.ts";
import type { Snapshot } from "./snapshot.ts";
import type { Target } from "./target.ts";

/** Where snapshots come from. */
export interface Feed {
  readonly pollMilliseconds: number;
  /** Is told when there may be a new one. */
  onNews?: () => void;
  /** The snapshot that is published now, verified. It may be `current` itself. */
  fetch(current?: Snapshot): Promise<Snapshot>;
  close(): Promise<void>;
}

/** A restart, or a file that is being copied into place, is over too soon to be worth a word. */
const patience = 500;

/** A set-up that is held in memory, and replaced whole when a newer one verifies. */
export class FollowingOrigin implements Origin {
  onStir = () => {};
  /** Why the last poll brought nothing that could be used, or blank. */
  fault = "";
  #newest: Snapshot;
  #followed: Snapshot;
  #trouble: { since: number; told: boolean } | undefined;
  #queue: Queue | undefined;
  readonly #polling: Repeater;

  /** `startedDespite` is why the first snapshot had to be the fallback's. */
  constructor(
    readonly target: Target,
    first: Snapshot,
    private readonly feed: Feed,
    private readonly reporter: Reporter | undefined,
    private readonly tell: (message: Message) => void,
    startedDespite?: unknown,
  ) {
    this.#newest = this.#followed = first;
    if (startedDespite) this.#troubled(startedDespite, 0);
    this.#polling = new Repeater(() => this.#poll());
    feed.onNews = () => this.#polling.wake();
    // The first poll comes at a random moment, so that hosts which start together do not stay so.
    this.#polling.start(Math.random() * feed.pollMilliseconds);
    reporter?.stand(first.head.revision, "");
  }

  get receptive(): boolean {
    return this.reporter?.receptive ?? true;
  }

  stirred(): boolean {
    return this.#newest !== this.#followed;
  }

  check(): void {}

  read<T>(work: (source: Source, touched: readonly Touched[]) => T): T {
    const newest = this.#newest;
    const result = work(newest, this.stirred() ? newest.touchedSince(this.#followed) : []);
    this.#followed = newest;
    return result;
  }

  /** A host that follows a file has nobody to tell. */
  deliver(report: Report): void {
    this.reporter?.add(report);
  }

  async queue(): Promise<Queue> {
    const { target } = this;
    if (target.kind === "file") throw new Refusal(noQueue());
    const { DatabaseQueue } = await import("./postgres/queue.ts");
    return (this.#queue ??= new DatabaseQueue(target));
  }

  /** Sends what is left, and says that the host has ended. */
  async part(): Promise<void> {
    await this.reporter?.part();
  }

  async close(): Promise<void> {
    void this.#polling.stop();
    await this.part();
    await this.#queue?.close();
    await this.feed.close();
  }

  async #poll(): Promise<number> {
    try {
      this.#newest = await this.feed.fetch(this.#newest);
      if (this.stirred()) this.onStir();
      const { revision } = this.#newest.head;
      if (this.#trouble?.told) this.tell(say.following({ target: this.target.shown, revision }));
      [this.#trouble, this.fault] = [undefined, ""];
    } catch (thrown) {
      if (!this.#polling.stopped) this.fault = this.#troubled(thrown, patience);
    }
    this.reporter?.stand(this.#followed.head.revision, this.fault);
    return this.feed.pollMilliseconds;
  }

  #troubled(thrown: unknown, wait: number): string {
    const reason = thrown instanceof Refusal ? show(thrown.problems[0]) : reasonOf(thrown);
    const trouble = (this.#trouble ??= { since: Date.now(), told: false });
    if (!trouble.told && Date.now() - trouble.since >= wait) {
      trouble.told = true;
      this.tell(say.keeping({ revision: this.#followed.head.revision, reason }));
    }
    return reason;
  }
}
