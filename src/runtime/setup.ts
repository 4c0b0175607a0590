import { statSync } from "node:fs";
import { shippedEvents } from "../model/events.ts";
import { Refusal } from "../model/message.ts";
import { missing } from "../model/messages/environment.ts";
import { openEnvironment } from "../store/environment.ts";
import { databaseFile, type Place } from "../store/place.ts";
import type { Store } from "../store/store.ts";
import { events } from "../store/tables/events.ts";
import { programs } from "../store/tables/programs.ts";
import { readCallee, type Callee } from "./callee.ts";
import { readConditions, type Conditions } from "./conditions.ts";
import { readPlan, type Plan } from "./plan.ts";

/** A program's current plan. A firing in progress keeps the one that it started with. */
export interface LivePlan {
  current: Plan;
}

/** A restore may bring back the same revision, but SQLite moves the schema's version for it. */
const stampSql =
  "SELECT number || ' ' || schema_version AS stamp FROM revision, pragma_schema_version";

/** A host's own connection, and what it has read through it. It never waits for a lock. */
export class Setup {
  store: Store;
  #inode: number | undefined;
  #stamp: string | undefined;
  #conditions: Conditions | undefined;
  readonly #plans = new Map<string, LivePlan>();
  readonly #callees = new Map<string, Callee>();

  constructor(private readonly place: Place) {
    this.#inode = this.#findInode();
    // A host that is only starting has no plan to fall back on, so it may wait.
    this.store = connect(place, 5000);
    this.#stamp = this.#readStamp();
  }

  get conditions(): Conditions {
    return (this.#conditions ??= readConditions(this.store));
  }

  hasEvent(event: string): boolean {
    if (Object.values<string>(shippedEvents).includes(event)) return true;
    return events.find(this.store, { event }) !== undefined;
  }

  plan(program: string): LivePlan {
    const known = this.#plans.get(program);
    if (known) return known;
    return this.store.read(() => {
      const live = { current: readPlan(this.store, program) };
      // The plan may be newer than the last refresh, and name a condition that is newer too.
      if (this.#readStamp() !== this.#stamp) this.#conditions = readConditions(this.store);
      this.#plans.set(program, live);
      return live;
    });
  }

  /** A program that is called by name. */
  callee(program: string): Callee {
    const callee =
      this.#callees.get(program) ?? this.store.read(() => readCallee(this.store, program));
    this.#callees.set(program, callee);
    return callee;
  }

  /** Follows any change, and says whether there was one. If it throws, every plan is as it was. */
  refresh(): boolean {
    const inode = this.#findInode();
    if (inode === undefined) throw new Refusal(missing(this.place));
    if (inode !== this.#inode) {
      const [old, store] = [this.store, connect(this.place, 0)];
      [this.store, this.#inode, this.#stamp] = [store, inode, undefined];
      old.close();
    }
    if (this.#readStamp() === this.#stamp) return false;
    const { store } = this;
    store.read(() => {
      const stamp = this.#readStamp();
      const conditions = this.#conditions && readConditions(store);
      const plans = [...this.#plans].map(
        ([name, live]) => [live, this.#reread(name, live)] as const,
      );
      for (const [live, plan] of plans) live.current = plan;
      [this.#stamp, this.#conditions] = [stamp, conditions];
      this.#callees.clear();
    });
    return true;
  }

  /** A program that has been deleted has no extensions. */
  #reread(program: string, { current }: LivePlan): Plan {
    if (programs.find(this.store, { program })) return readPlan(this.store, program);
    return { ...current, steps: new Map([...current.steps.keys()].map((event) => [event, []])) };
  }

  #findInode(): number | undefined {
    return statSync(databaseFile(this.place), { throwIfNoEntry: false })?.ino;
  }

  #readStamp(): string | undefined {
    return this.store.get<{ stamp: string }>(stampSql)?.stamp;
  }
}

function connect(place: Place, wait: number): Store {
  const { store } = openEnvironment(place, { wait });
  // It writes only the log, which is not worth a flush of the disk. WAL keeps the file sound.
  store.database.exec("PRAGMA busy_timeout = 0; PRAGMA synchronous = NORMAL");
  return store;
}
