import {
  distinctFailures,
  findRepeated,
  folded,
  isFoldable,
  type NewEntry,
} from "../store/tables/call-log.ts";

const mostPending = 2000;

/** Call log entries that wait to be written: bounded, and with no extension crowding out another. */
export class PendingEntries {
  /** In the order of their arrival. */
  readonly #all = new Set<NewEntry>();
  readonly #byExtension = new Map<string, NewEntry[]>();
  /** How many were given up for lack of room. */
  dropped = 0;

  get size(): number {
    return this.#all.size;
  }

  list(): NewEntry[] {
    return [...this.#all];
  }

  add(entry: NewEntry): void {
    if (this.#all.size >= mostPending) this.#makeRoom();
    const key = `${entry.program} ${entry.extension}`;
    const own = this.#byExtension.get(key) ?? [];
    this.#byExtension.set(key, own);
    const earlier =
      isFoldable(entry) && findRepeated(own.slice(-distinctFailures).reverse(), entry);
    if (earlier) {
      own.splice(own.lastIndexOf(earlier), 1);
      this.#all.delete(earlier);
    }
    const kept = earlier ? folded(earlier, entry) : entry;
    own.push(kept);
    this.#all.add(kept);
  }

  /** The extension that has the most loses half: traces before faults, and the old before the new. */
  #makeRoom(): void {
    const lists = [...this.#byExtension.values()];
    const most = lists.reduce((a, b) => (b.length > a.length ? b : a));
    const isFault = ({ outcome }: NewEntry) => Number(outcome !== "ok");
    const lost = most
      .toSorted((a, b) => isFault(a) - isFault(b))
      .slice(0, Math.ceil(most.length / 2));
    for (const entry of lost) this.#all.delete(entry);
    most.splice(0, most.length, ...most.filter((entry) => this.#all.has(entry)));
    this.dropped += lost.length;
  }
}
