import type { Flag } from "../../model/field.ts";
import type { Store } from "../store.ts";
import { Table } from "../table.ts";

/** How often a publisher, and a following host, says that it still runs, in milliseconds. */
export const beatInterval = 1500;
export const wordInterval = 10_000;

const ago = (milliseconds: number) => new Date(Date.now() - milliseconds).toISOString();

export type PublisherRow = {
  target: string;
  process: string;
  revision: number;
  watching: Flag;
  fault: string;
  collectedAt: string;
  lastAt: string;
};

export const publishers = new Table<PublisherRow>({
  name: "publishers",
  key: ["target", "process"],
  others: ["revision", "watching", "fault", "collectedAt", "lastAt"],
});

export function isRunning({ watching, lastAt }: PublisherRow): boolean {
  return watching === "Y" && lastAt >= ago(3 * beatInterval);
}

/** It takes the place of the target's publishers that have stopped, and keeps what they knew. */
export function notePublisher(store: Store, row: PublisherRow): void {
  let { revision, collectedAt } = row;
  for (const other of publishers.where(store, { target: row.target })) {
    if (other.process !== row.process && isRunning(other)) continue;
    if (revision < 0) revision = other.revision;
    collectedAt ||= other.collectedAt;
    publishers.delete(store, { target: other.target, process: other.process });
  }
  publishers.insert(store, { ...row, revision, collectedAt });
}

export type Follower = {
  id: string;
  target: string;
  name: string;
  version: string;
  folder: string;
  revision: number;
  fault: string;
  dropped: number;
  ended: Flag;
  lastAt: string;
  reports: number;
  lost: number;
};

export const followers = new Table<Follower>({
  name: "followers",
  key: ["id"],
  others: [
    "target",
    "name",
    "version",
    "folder",
    "revision",
    "fault",
    "dropped",
    "ended",
    "lastAt",
    "reports",
    "lost",
  ],
});

/** Of two publishers, the slower may bring an older word, which is ignored. */
export function noteFollower(store: Store, word: Omit<Follower, "reports" | "lost">): void {
  const known = followers.find(store, { id: word.id });
  if (!known) followers.insert(store, { ...word, reports: 0, lost: 0 });
  else if (word.ended === "Y" || word.lastAt > known.lastAt) {
    followers.update(store, known, { ...known, ...word });
  }
}

const hour = 3_600_000;

export function pruneFollowers(store: Store): void {
  const sql = "DELETE FROM followers WHERE last_at < iif(ended = 'Y' AND dropped + lost = 0, ?, ?)";
  store.run(sql, ago(hour), ago(24 * hour));
}
