import { performance } from "node:perf_hooks";
import type { Values } from "../model/declaration.ts";
import { formatDate } from "../model/date.ts";
import { Refusal, reasonOf, type Message } from "../model/message.ts";
import * as say from "../model/messages/runtime.ts";
import { calleePart } from "../store/parts/programs.ts";
import type { Place } from "../store/place.ts";
import type { Program } from "../store/tables/programs.ts";
import { Declarations } from "./declarations.ts";
import type { CallContext, Definition } from "./definition.ts";
import { runGuest } from "./guests.ts";
import { Keeper } from "./keeper.ts";
import { LocalOrigin } from "./local-origin.ts";
import { LogWriter } from "./log-writer.ts";
import { loadObject } from "./objects.ts";
import type { Origin } from "./origin.ts";
import { Session, type SignOnDetails } from "./session.ts";
import { Setup } from "./setup.ts";
import { keywordsFor, readGivenKeywords, wrong } from "./sign-on.ts";
import { cancelIdleSweep } from "./waiting.ts";
import { Watchers, type CallReport } from "./watchers.ts";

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
  readonly onCall?: (call: CallReport) => unknown;
  readonly terminal?: Terminal;
  /** The default is the database at `place`. */
  readonly origin?: Origin;
}

/** How often the call log is written, and the origin asked for any word of a change that was missed. */
const watchInterval = 125;

/** A change of which no word is given, such as a file swapped by hand, is found this much less often. */
const watchesForRefresh = 4;

/** How often a host that never yields asks for that word. */
const busyInterval = 10;

/** Another process's write holds the lock for a moment, which is not worth a word. */
const logPatience = 1000;

const running = new Set<Runtime>();
const writeLastLogs = () => running.forEach((runtime) => runtime.writeLog(0));

/** One process's use of one environment. It serves any number of sign-ons. */
export class Runtime {
  readonly setup: Setup;
  readonly log: LogWriter;
  readonly keeper: Keeper;
  readonly watchers: Watchers;
  readonly declarations = new Declarations();
  readonly now: () => Date;
  /** The calls in progress in other processes. */
  readonly chain: readonly string[] = process.env.P98X_CHAIN?.match(/\S+/g) ?? [];
  terminal: Terminal | undefined;
  closed = false;
  readonly #report: (message: Message) => void;
  readonly #timer: NodeJS.Timeout;
  readonly #listeners = new Set<() => void>();
  #generation = 0;
  #watched = performance.now();
  #watches = 0;
  #asked = 0;
  #today = { second: NaN, date: "" };
  #unreadable = false;
  #unwritable = false;
  #ended = false;
  #logDelayedSince: number | undefined;

  constructor(
    readonly place: Place,
    {
      now,
      report = () => {},
      onCall,
      terminal,
      origin = new LocalOrigin(place, report),
    }: RuntimeOptions = {},
  ) {
    this.setup = new Setup(origin);
    origin.onStir = () => this.refresh();
    this.watchers = new Watchers(onCall, report);
    this.log = new LogWriter(now, report);
    this.keeper = new Keeper(report);
    this.now = now ?? (() => new Date());
    this.terminal = terminal;
    this.#report = report;
    this.#timer = setInterval(() => this.#watch(), watchInterval).unref();
    if (running.size === 0) process.on("exit", writeLastLogs);
    running.add(this);
  }

  /** Evaluates the conditions for a user. F0092 need not know them. */
  signOn(details: SignOnDetails): Session {
    if (this.closed) throw new Refusal(say.closed());
    const { user: userId, role } = details;
    if (typeof userId !== "string") throw wrong("user", "text", userId);
    if (this.setup.origin.stirred()) this.refresh();
    const given = details.values ? readGivenKeywords(details.values) : undefined;
    const user = String(given?.ULUSER ?? userId.toUpperCase());
    const date = details.date ?? this.#date();
    const values = keywordsFor(user, role?.toUpperCase(), date, this.setup.keywordsOf(user), given);
    return new Session(this, values, details);
  }

  /** The default export of a member's current object. Each object is loaded once. */
  async load(program: string): Promise<Definition> {
    const { object, source = "" } = this.setup.read((from) => from.get(calleePart, program)) ?? {};
    if (!object) throw new Refusal(say.notCompiled({ program }));
    const start = () => ({
      definition: runGuest(program, () =>
        loadObject(this.place.folder, { member: program, object, source }),
      ),
    });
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
    try {
      this.setup.refresh();
    } catch (thrown) {
      if (!this.#unreadable) this.#report(say.planKept({ reason: reasonOf(thrown) }));
      this.#unreadable = true;
      return;
    }
    if (this.#unreadable) this.#report(say.planRestored());
    this.#unreadable = false;
    if (this.#generation === this.setup.generation) return;
    this.#generation = this.setup.generation;
    for (const listener of [...this.#listeners]) listener();
  }

  /** Does the timer's work if it is late, as it is in a host that fires in a loop with no I/O. */
  catchUp(): void {
    const now = performance.now();
    if (now - this.#asked < busyInterval) return;
    this.#asked = now;
    if (now - this.#watched > watchInterval * 1.5) this.#watch();
    else if (this.setup.origin.stirred()) this.refresh();
  }

  /** Writes the call log now, if the database is free. A delay past `patience` ms is reported. */
  writeLog(patience = logPatience): void {
    if (this.#unreadable || this.#ended) return;
    const last = patience === 0;
    if (!last && this.setup.origin.receptive === false) return;
    const declarations = this.declarations.due(last);
    if (!this.log.pending && declarations.length === 0) return;
    try {
      this.log.write((logged) => this.setup.origin.deliver({ ...logged, declarations }, last));
      this.declarations.told();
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
    running.delete(this);
    if (running.size === 0) process.off("exit", writeLastLogs);
    this.writeLog(0);
    this.#ended = true;
    await this.setup.origin.close();
    cancelIdleSweep();
  }

  #watch(): void {
    this.#watched = performance.now();
    const due = ++this.#watches % watchesForRefresh === 0;
    if (this.setup.origin.stirred() || due || this.#unreadable) this.refresh();
    this.writeLog();
  }

  /** Writing a date out costs more than the rest of a sign-on, so it is done once a second. */
  #date(): string {
    const now = this.now();
    const second = Math.floor(now.getTime() / 1000);
    if (second !== this.#today.second) this.#today = { second, date: formatDate(now) };
    return this.#today.date;
  }
}
