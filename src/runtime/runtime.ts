import { performance } from "node:perf_hooks";
import type { KeywordValues } from "../model/conditions/keywords.ts";
import type { Values } from "../model/declaration.ts";
import { formatDate } from "../model/date.ts";
import { Refusal, reasonOf, type Message } from "../model/message.ts";
import * as say from "../model/messages/runtime.ts";
import type { Place } from "../store/place.ts";
import { compiles } from "../store/tables/compiles.ts";
import type { Program } from "../store/tables/programs.ts";
import { readKeywords } from "./conditions.ts";
import type { CallContext, Definition } from "./definition.ts";
import { Keeper } from "./keeper.ts";
import { LogWriter } from "./log-writer.ts";
import { loadObject } from "./objects.ts";
import { Session, type SignOnDetails } from "./session.ts";
import { Setup } from "./setup.ts";
import { cancelIdleSweep } from "./waiting.ts";

/** What a host that is a screen lends the runtime. Calls through it have no time limit. */
export interface Terminal {
  /** Opens an interactive program, and gives the parameters that it changed when it ends. */
  openScreen(program: Program, parameters: Values, context: CallContext): Promise<Values | void>;
  /** Gives up the terminal while `work` runs, and then draws the screen again. */
  lend(work: () => Promise<void>): Promise<void>;
}

export interface RuntimeOptions {
  /** The clock, for DATE and the call log. */
  readonly now?: () => Date;
  /** Is told of trouble with the database or an extension, and when it is over. */
  readonly report?: (message: Message) => void;
  readonly terminal?: Terminal;
}

/** Half of the 250 ms within which a change must reach a host. */
const watchInterval = 125;

/** Another process's write holds the lock for a moment, which is not worth a word. */
const logPatience = 1000;

/** One process's use of one environment. It serves any number of sign-ons. */
export class Runtime {
  readonly setup: Setup;
  readonly log: LogWriter;
  readonly keeper: Keeper;
  readonly now: () => Date;
  terminal: Terminal | undefined;
  closed = false;
  readonly #report: (message: Message) => void;
  readonly #timer: NodeJS.Timeout;
  readonly #listeners = new Set<() => void>();
  readonly #knownUsers = new Map<string, KeywordValues>();
  #watched = performance.now();
  #unreadable = false;
  #unwritable = false;
  #logDelayedSince: number | undefined;

  constructor(
    readonly place: Place,
    { now, report = () => {}, terminal }: RuntimeOptions = {},
  ) {
    this.setup = new Setup(place);
    this.log = new LogWriter(now, report);
    this.keeper = new Keeper(report);
    this.now = now ?? (() => new Date());
    this.terminal = terminal;
    this.#report = report;
    this.#timer = setInterval(() => this.#watch(), watchInterval).unref();
    process.on("exit", this.#writeLastLog);
  }

  /** Evaluates the conditions for a user. F0092 need not know them. */
  signOn(details: SignOnDetails): Session {
    if (this.closed) throw new Refusal(say.closed());
    this.refresh();
    const values = this.#keywordsOf(details.user.toUpperCase(), details.role?.toUpperCase() ?? "");
    return new Session(this, { ...values, DATE: details.date ?? formatDate(this.now()) }, details);
  }

  /** The default export of a member's current object. Each object is loaded once. */
  async load(program: string): Promise<Definition> {
    const object = compiles.find(this.setup.store, { program })?.object;
    if (!object) throw new Refusal(say.notCompiled({ program }));
    const start = () => ({ definition: loadObject(this.place.folder, object) });
    const loaded = this.keeper.keep(`screen ${program}`, object, start);
    loaded.definition.catch(() => this.keeper.forget(loaded));
    return loaded.definition;
  }

  /** Calls `listener` after each change to the set-up, until the function it returns is called. */
  onChange(listener: () => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Follows the set-up now, without waiting for the timer. It never throws for the database. */
  refresh(): void {
    if (this.closed) return;
    let changed: boolean;
    try {
      changed = this.setup.refresh();
    } catch (thrown) {
      if (!this.#unreadable) this.#report(say.planKept({ reason: reasonOf(thrown) }));
      this.#unreadable = true;
      return;
    }
    if (this.#unreadable) this.#report(say.planRestored());
    this.#unreadable = false;
    if (changed) for (const listener of [...this.#listeners]) listener();
  }

  /** Does the timer's work if it is late, as it is in a host that fires in a loop with no I/O. */
  catchUp(): void {
    if (performance.now() - this.#watched > watchInterval * 1.5) this.#watch();
  }

  /** Writes the call log now, if the database is free. A delay past `patience` ms is reported. */
  writeLog(patience = logPatience): void {
    if (!this.log.pending || this.#unreadable || !this.setup.store.database.open) return;
    try {
      this.log.write(this.setup.store);
      [this.#unwritable, this.#logDelayedSince] = [false, undefined];
    } catch (thrown) {
      const now = performance.now();
      if (now - (this.#logDelayedSince ??= now) < patience) return;
      if (!this.#unwritable) this.#report(say.logDelayed({ reason: reasonOf(thrown) }));
      this.#unwritable = true;
    }
  }

  /** Shuts libraries down, ends kept-alive commands, and writes the last of the call log. */
  async close(): Promise<void> {
    if (this.closed) return;
    this.closed = true;
    clearInterval(this.#timer);
    await this.keeper.close();
    process.off("exit", this.#writeLastLog);
    this.#writeLastLog();
    this.setup.store.close();
    cancelIdleSweep();
  }

  #watch(): void {
    this.#watched = performance.now();
    this.refresh();
    this.writeLog();
  }

  /** There is no later chance, so this one write waits a moment for another host's. */
  readonly #writeLastLog = (): void => {
    if (!this.log.pending || this.#unreadable) return;
    this.setup.store.database.exec("PRAGMA busy_timeout = 250");
    this.writeLog(0);
  };

  /** When the database cannot be read, a user who has signed on before gets the same values. */
  #keywordsOf(user: string, role: string): KeywordValues {
    const [key, known] = [`${user} ${role}`, this.#knownUsers];
    const last = known.get(key);
    if (last && this.#unreadable) return last;
    const values = readKeywords(this.setup.store, user, role);
    if (known.size >= 10_000) known.clear();
    known.set(key, values);
    return values;
  }
}
