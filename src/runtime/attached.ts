import { initialValues, type GivenFor, type Values } from "../model/declaration.ts";
import { isKeyOrOption, tidyData, tidyEvent } from "../model/events.ts";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/runtime.ts";
import { eventUnknown } from "../model/messages/setup.ts";
import type { Attachment, Fired, FireOptions } from "./definition.ts";
import { fire } from "./firing.ts";
import { hindrance, type Plan, type Step } from "./plan.ts";
import type { ScreenHost } from "./rules/screen-host.ts";
import type { Session } from "./session.ts";
import type { LivePlan } from "./setup.ts";
import type { Shape } from "./shape.ts";
import { wrong } from "./sign-on.ts";
import { findSlot } from "./slot.ts";
import { typedView } from "./typed.ts";
import { telemetryLoading } from "./watchers.ts";

const nothingFired: Promise<Fired> = Promise.resolve(
  Object.freeze({ calls: Object.freeze([]), stopped: false, message: "" }),
);

/** Reading the clock would double the cost of an event with no extension, so few firings do. */
let firings = 0;

/** A key or an option that an extension answers. */
export interface Offer {
  /** F13, or S05. */
  readonly data: string;
  readonly extension: string;
  /** The video text. */
  readonly text: string;
}

export class Attached<V extends Values = Values, Typed = unknown> implements Attachment<V, Typed> {
  /** Set by a host that is a screen, for as long as it fires. */
  screen: ScreenHost | undefined;
  #typed: Typed | undefined;

  constructor(
    readonly session: Session,
    private readonly live: LivePlan,
    readonly variables: V,
    readonly chain: readonly string[],
  ) {}

  get plan(): Plan {
    return this.live.current;
  }

  get typed(): Typed {
    return (this.#typed ??= typedView(this.variables, this.plan.variables) as Typed);
  }

  fire(event: string, data = "", options?: FireOptions<V>): Promise<Fired> {
    const { runtime } = this.session;
    if ((++firings & 15) === 0) runtime.catchUp();
    const steps = this.live.current.steps.get(event);
    if (steps === undefined || runtime.closed) return this.#fireUnplanned(event, data, options);
    if (options?.before) return this.#fireAfter(options.before, steps, event, data);
    return steps.length === 0 ? nothingFired : this.#start(steps, event, data);
  }

  /** The values are checked even when nothing needs them, so a new rule uncovers no old slip. */
  async #fireAfter(before: GivenFor<V>, steps: readonly Step[], event: string, data: string) {
    return this.#start(steps, event, data, assign(this.plan, {}, before));
  }

  #start(steps: readonly Step[], event: string, data: string, before?: Values): Promise<Fired> {
    if (typeof data !== "string") return Promise.reject(wrong("data", "text", data));
    const loading = telemetryLoading();
    if (loading) return loading.then(() => this.#start(steps, event, data, before));
    this.#settle();
    return fire(this, steps, event, isTidy(steps, data) ? data : tidyData(event, data), before);
  }

  /** Turns into text what the host has assigned. A value that is unfit fails the call that needs it. */
  #settle(): void {
    const variables: Values = this.variables;
    for (const name in variables) {
      if (typeof variables[name] === "string") continue;
      try {
        assign(this.plan, variables, { [name]: variables[name] });
      } catch (thrown) {
        if (!(thrown instanceof Refusal)) throw thrown;
      }
    }
  }

  /** The extensions that would run now for the keys, or for the options, in the order of those. */
  offers(event: string): Offer[] {
    const steps = isKeyOrOption(event) ? (this.plan.steps.get(event) ?? []) : [];
    return steps
      .filter((step) => !hindrance(step, step.row.data, this.session))
      .map(({ row: { data, extension, text } }) => ({ data, extension, text }))
      .sort((a, b) => a.data.localeCompare(b.data));
  }

  async #fireUnplanned(typed: string, data: string, options?: FireOptions<V>): Promise<Fired> {
    const { closed, setup } = this.session.runtime;
    if (closed) throw new Refusal(say.closed());
    const event = tidyEvent(String(typed));
    if (this.plan.steps.has(event)) return this.fire(event, data, options);
    if (!setup.hasEvent(event)) throw new Refusal(eventUnknown({ event }));
    return nothingFired;
  }
}

/** Hosts nearly always write the data as it is stored, and seeing that is cheaper than tidying. */
function isTidy(steps: readonly Step[], data: string): boolean {
  const letter = data.length === 1 && data >= "A" && data <= "Z";
  return letter || data === "" || steps[0]?.row.data === data;
}

type GivenValues = Readonly<Record<string, unknown>>;

/** Attaches the variables that the host has, whatever the compile found. */
export function attachDeclared(
  session: Session,
  program: string,
  shape: Shape,
  values: GivenValues = {},
  chain = session.chain,
): Attached {
  const { runtime } = session;
  const live = runtime.setup.plan(program.toUpperCase(), shape);
  const plan = live.current;
  if (!plan.declared) throw new Refusal(say.notCompiled(plan));
  if (plan.kind === "HOST") runtime.declarations.note(live, shape);
  return new Attached(session, live, assign(plan, { ...shape.initial }, values), chain);
}

/** Attaches what the program exports, for a host in another process, which knows no types. */
export function attachExported(
  session: Session,
  program: string,
  values: GivenValues,
  chain = session.chain,
  shape?: Shape,
): Attached {
  const { setup, declarations } = session.runtime;
  const live = setup.plan(program.toUpperCase(), shape);
  if (shape && !session.remote) declarations.note(live, shape);
  const exported = [...live.current.exported.values()].map(({ name, type }) => ({ name, ...type }));
  return new Attached(session, live, assign(live.current, initialValues(exported), values), chain);
}

/** Puts values that someone gave into `variables`, each checked by its slot. */
export function assign(plan: Plan, variables: Values, values: GivenValues): Values {
  if (values === null) throw wrong("values", "an object", values);
  for (const name of Object.keys(values)) {
    const [slot, value] = [findSlot(plan.variables, name), values[name]];
    if (!slot) throw new Refusal(say.variableUnknown({ program: plan.program, name }));
    if (value !== undefined) variables[slot.name] = slot.accept(value);
  }
  return variables;
}
