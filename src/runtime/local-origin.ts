import { statSync } from "node:fs";
import { Refusal, type Message } from "../model/message.ts";
import { missing } from "../model/messages/environment.ts";
import { Bell } from "../store/bell.ts";
import { openEnvironment } from "../store/environment.ts";
import { isSameMark, readMark, touchedBetween, type Mark } from "../store/parts/all-parts.ts";
import { sourceOf, type Source, type Touched } from "../store/parts/part.ts";
import { databaseFile, type Place } from "../store/place.ts";
import { storeReport, type Report } from "../store/report.ts";
import type { Store } from "../store/store.ts";
import type { Origin } from "./origin.ts";
import type { Queue } from "./submitted/queue.ts";

/** A host's own connection to the environment's database. It never waits for a lock. */
export class LocalOrigin implements Origin {
  store: Store;
  onStir = () => {};
  #inode: number | undefined;
  #mark: Mark | undefined;
  #queue: Queue | undefined;
  readonly #bell: Bell;

  constructor(
    private readonly place: Place,
    report?: (message: Message) => void,
  ) {
    this.#inode = this.#findInode();
    // A host that is only starting has no plan to fall back on, so it may wait.
    this.store = connect(place, 5000, report);
    this.#bell = new Bell(databaseFile(place), () => this.onStir());
    this.#bell.listen();
    this.#mark = readMark(this.store);
  }

  stirred(): boolean {
    return this.#bell.hasRung();
  }

  check(): void {
    const inode = this.#findInode();
    if (inode === undefined) throw new Refusal(missing(this.place));
    this.#bell.listen();
    if (inode === this.#inode) return;
    const [old, store] = [this.store, connect(this.place, 0)];
    [this.store, this.#inode, this.#mark] = [store, inode, undefined];
    old.close();
  }

  read<T>(work: (source: Source, touched: readonly Touched[]) => T): T {
    const { store } = this;
    return store.read(() => {
      const mark = readMark(store);
      const touched = isSameMark(mark, this.#mark) ? [] : touchedBetween(store, this.#mark, mark);
      const result = work(sourceOf(store), touched);
      this.#mark = mark;
      return result;
    });
  }

  deliver(report: Report, last: boolean): void {
    // This one write waits a moment for another host's.
    if (last) this.store.database.exec("PRAGMA busy_timeout = 250");
    storeReport(this.store, report);
  }

  async queue(): Promise<Queue> {
    const { LocalQueue } = await import("./submitted/local-queue.ts");
    return (this.#queue ??= new LocalQueue(this.place));
  }

  close(): void {
    void this.#queue?.close();
    this.#bell.close();
    this.store.close();
  }

  #findInode(): number | undefined {
    return statSync(databaseFile(this.place), { throwIfNoEntry: false })?.ino;
  }
}

function connect(place: Place, wait: number, report?: (message: Message) => void): Store {
  const { store } = openEnvironment(place, { wait, report });
  // It writes only the log, which is not worth a flush of the disk. WAL keeps the file sound.
  store.database.exec("PRAGMA busy_timeout = 0; PRAGMA synchronous = NORMAL");
  return store;
}
