import type { KeywordValues } from "../model/conditions/keywords.ts";
import { shippedEvents } from "../model/events.ts";
import { Refusal } from "../model/message.ts";
import { needsEnvironment } from "../model/messages/hosts.ts";
import { programUnknown } from "../model/messages/setup.ts";
import type { Source } from "../store/parts/part.ts";
import { calleePart, programPart } from "../store/parts/programs.ts";
import { conditionsPart, generalPart, userPart, type GeneralData } from "../store/parts/site.ts";
import type { Store } from "../store/store.ts";
import { prepareCallee, type Callee } from "./callee.ts";
import { prepareConditions, type Conditions } from "./conditions.ts";
import type { Origin } from "./origin.ts";
import { preparePlan, type Plan } from "./plan.ts";
import { Prepared, type Live } from "./prepared.ts";
import type { Shape } from "./shape.ts";

/** A program's current plan. A firing in progress keeps the one that it started with. */
export type LivePlan = Live<Plan>;

const mostUsers = 50_000;

/** F0092 has no longer name, and one of its characters is at most two UTF-16 units. */
const longestUser = 20;

/** What a host has read of the set-up. All of it is always of one revision. */
export class Setup {
  /** Moves with each change that is followed. */
  generation = 0;
  readonly #prepared = new Prepared();
  /** By program, and then by the signature of the host's variables. */
  readonly #plans = new Map<string, Map<string, LivePlan>>();
  readonly #callees = new Map<string, Live<Callee | undefined>>();
  readonly #users = new Map<string, KeywordValues>();
  #conditions: Live<Conditions> | undefined;
  #general: Live<GeneralData | undefined> | undefined;

  constructor(readonly origin: Origin) {}

  get store(): Store {
    if (!this.origin.store) throw new Refusal(needsEnvironment());
    return this.origin.store;
  }

  get conditions(): Conditions {
    return (this.#conditions ??= this.prepare((source) =>
      prepareConditions(source.get(conditionsPart)),
    )).current;
  }

  get general(): GeneralData {
    this.#general ??= this.prepare((source) => source.get(generalPart));
    return this.#general.current as GeneralData;
  }

  hasEvent(event: string): boolean {
    if (Object.values<string>(shippedEvents).includes(event)) return true;
    return this.general.events.includes(event);
  }

  /** The plan for a host that has the variables of `shape`, or else those that were compiled. */
  plan(program: string, shape?: Shape): LivePlan {
    const signature = shape?.signature ?? "";
    const known = this.#plans.get(program)?.get(signature);
    if (known) return known;
    const live = this.prepare<Plan>((source, previous) => {
      if (!previous || source.get(programPart, program)) return preparePlan(source, program, shape);
      // A program that has been deleted has no extensions.
      const steps = new Map([...previous.steps.keys()].map((event) => [event, []]));
      return { ...previous, steps };
    });
    const byShape = this.#plans.get(program) ?? new Map<string, LivePlan>();
    this.#plans.set(program, byShape.set(signature, live));
    return live;
  }

  /** A program that is called by name. */
  callee(program: string): Callee {
    const live =
      this.#callees.get(program) ??
      this.prepare<Callee | undefined>((source) =>
        this.#callees.has(program) && !source.get(calleePart, program)
          ? undefined
          : prepareCallee(source, program),
      );
    this.#callees.set(program, live);
    if (!live.current) throw new Refusal(programUnknown({ program }));
    return live.current;
  }

  /** What F0092 and the address book say of a user. Nothing, if they do not know them. */
  keywordsOf(user: string): KeywordValues {
    if (user.length > longestUser) return {};
    let values = this.#users.get(user);
    if (!values) {
      values = this.read((source) => source.get(userPart, user)) ?? {};
      if (this.#users.size >= mostUsers) this.#users.clear();
      this.#users.set(user, values);
    }
    return values;
  }

  /** Makes something of the set-up's parts, and keeps it current for as long as the host runs. */
  prepare<T>(make: (source: Source, previous?: T) => T): Live<T> {
    return this.read((source) => this.#prepared.add(source, make));
  }

  /** Follows any change. If it throws, every plan is as it was. */
  refresh(): void {
    this.origin.check();
    this.read(() => {});
  }

  /** Runs `work` on the newest revision, having followed it. */
  read<T>(work: (source: Source) => T): T {
    return this.origin.read((source, touched) => {
      if (touched.length === 0) return work(source);
      const users = touched
        .filter(({ kind }) => kind === userPart.kind)
        .flatMap(({ name }) => (name === undefined ? [...this.#users.keys()] : [name]))
        .filter((user) => this.#users.has(user))
        .map((user) => [user, source.get(userPart, user) ?? {}] as const);
      this.#prepared.follow(source, touched);
      for (const [user, values] of users) this.#users.set(user, values);
      this.generation++;
      return work(source);
    });
  }
}
