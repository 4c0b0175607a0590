// Where the publishers and the following hosts stand, for the screens and for check.
import type { Message } from "../model/message.ts";
import * as say from "../model/messages/fleet.ts";
import type { Store } from "./store.ts";
import { followers, isRunning, publishers, wordInterval } from "./tables/fleet.ts";
import type { Follower, PublisherRow } from "./tables/fleet.ts";
import { changes, nextChangeNumber } from "./tables/journal.ts";
import { readRevision } from "./tables/revision.ts";

/** A host that is `gone` has been silent for so long that it is no longer counted. */
export type Standing = "current" | "behind" | "silent" | "gone" | "ended";

const silentAfter = 3 * wordInterval;
const goneAfter = 600_000;

export const isDatabaseTarget = (target: string) => target.startsWith("postgres://");

export class FleetStatus {
  readonly publishers: readonly PublisherRow[];
  readonly revision: number;

  constructor(private readonly store: Store) {
    this.publishers = publishers.select(store);
    this.revision = readRevision(store);
  }

  /** Silence is judged up to the last collection, since no word can come while there is none. */
  standingOf({ target, ended, lastAt, revision }: Follower): Standing {
    if (ended === "Y") return "ended";
    const times = this.#of(target).map(({ collectedAt }) => Date.parse(collectedAt) || 0);
    const silence = Math.max(0, ...times) - Date.parse(lastAt);
    if (silence > silentAfter) return silence > goneAfter ? "gone" : "silent";
    return revision === this.revision ? "current" : "behind";
  }

  /** How long the oldest change that a host lacks has waited, in milliseconds. */
  lagOf({ revision }: Follower): number {
    const [next, lacking] = [nextChangeNumber(this.store), this.revision - revision];
    if (lacking <= 0) return 0;
    // A restore moves the revision by more than one.
    const oldest = changes.find(this.store, { change: next - (lacking < next ? lacking : 1) });
    return oldest ? Math.max(0, Date.now() - Date.parse(oldest.at)) : 0;
  }

  /** Why changes do not reach a target, for each that they do not. */
  troubles(): Message[] {
    return [...new Set(this.publishers.map(({ target }) => target))].flatMap((target) => {
      const running = this.#of(target).filter(isRunning);
      if (running.some(({ fault }) => !fault)) return [];
      if (running[0]) return say.publisherStuck({ reason: running[0].fault });
      if (isDatabaseTarget(target))
        return this.#hasMoved(target) ? [] : say.noPublisher({ target });
      const revision = Math.max(...this.#of(target).map((each) => each.revision));
      return revision === this.revision ? [] : say.fileBehind({ target, revision });
    });
  }

  /** Such as `3 of 3 hosts`. It is blank unless the environment is published to PostgreSQL. */
  summary(): { text: string; well: boolean } {
    if (!this.publishers.some(({ target }) => isDatabaseTarget(target)))
      return { text: "", well: true };
    const standings = followers
      .where(this.store, { ended: "N" })
      .map((host) => this.standingOf(host));
    const [current = 0, behind = 0, silent = 0] = (["current", "behind", "silent"] as const).map(
      (standing) => standings.filter((each) => each === standing).length,
    );
    const troubles = this.troubles().map(({ number }) => number);
    const stuck = troubles.includes(say.publisherStuck.number);
    const remarks = [
      behind > 0 && `${behind} behind`,
      silent > 0 && `${silent} silent`,
      troubles.includes(say.noPublisher.number) && "no publisher",
      stuck && (behind > 0 ? "out of reach" : "out of reach and may be behind"),
    ].filter((remark) => remark !== false);
    const count = say.hostCount({ current, all: current + behind + silent }).text;
    return { text: [count, ...remarks].join(", "), well: remarks.length === 0 };
  }

  /** Forgets the hosts that are not heard from, and the targets that nothing watches. */
  forgetStopped(): void {
    const { store } = this;
    for (const host of followers.select(store)) {
      const watched = this.#of(host.target).some(isRunning);
      const heard = ["current", "behind"].includes(this.standingOf(host));
      if (!watched || !heard) followers.delete(store, { id: host.id });
    }
    for (const { target, process } of this.publishers.filter((each) => !isRunning(each))) {
      publishers.delete(store, { target, process });
    }
  }

  /** After a failover, the same database may be published to at another address. */
  #hasMoved(target: string): boolean {
    const elsewhere = this.publishers.some(
      (each) => isDatabaseTarget(each.target) && isRunning(each),
    );
    return elsewhere && followers.where(this.store, { target, ended: "N" }, 1).length === 0;
  }

  #of(target: string): PublisherRow[] {
    return this.publishers.filter((each) => each.target === target);
  }
}
