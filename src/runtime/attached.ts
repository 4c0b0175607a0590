import { initialValues, itemsOf, readDeclaration, signatureOf } from "../model/declaration.ts";
import type { Declaration, Declared, Values } from "../model/declaration.ts";
import { isKeyOrOption, tidyData, tidyEvent } from "../model/events.ts";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/runtime.ts";
import { eventUnknown } from "../model/messages/setup.ts";
import type { Attachment, Fired } from "./definition.ts";
import { fire } from "./firing.ts";
import { hindrance, type Plan, type Step } from "./plan.ts";
import type { Session } from "./session.ts";
import type { LivePlan } from "./setup.ts";
import { findSlot } from "./slot.ts";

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

export class Attached<V extends Values = Values> implements Attachment<V> {
  constructor(
    readonly session: Session,
    private readonly live: LivePlan,
    readonly variables: V,
    readonly chain: readonly string[],
  ) {}

  get plan(): Plan {
    return this.live.current;
  }

  fire(event: string, data = ""): Promise<Fired> {
    const { runtime } = this.session;
    if ((++firings & 15) === 0) runtime.catchUp();
    const steps = this.live.current.steps.get(event);
    if (steps === undefined || runtime.closed) return this.#fireUnplanned(event, data);
    if (steps.length === 0) return nothingFired;
    return fire(this, steps, event, isTidy(steps, data) ? data : tidyData(event, data));
  }

  /** The extensions that would run now for the keys, or for the options, in the order of those. */
  offers(event: string): Offer[] {
    const steps = isKeyOrOption(event) ? (this.plan.steps.get(event) ?? []) : [];
    return steps
      .filter((step) => !hindrance(step, step.row.data, this.session))
      .map(({ row: { data, extension, text } }) => ({ data, extension, text }))
      .sort((a, b) => a.data.localeCompare(b.data));
  }

  async #fireUnplanned(typed: string, data: string): Promise<Fired> {
    const { closed, setup } = this.session.runtime;
    if (closed) throw new Refusal(say.closed());
    const event = tidyEvent(String(typed));
    if (this.plan.steps.has(event)) return this.fire(event, data);
    if (!setup.hasEvent(event)) throw new Refusal(eventUnknown({ event }));
    return nothingFired;
  }
}

/** Hosts nearly always write the data as it is stored, and seeing that is cheaper than tidying. */
function isTidy(steps: readonly Step[], data: string): boolean {
  const letter = data.length === 1 && data >= "A" && data <= "Z";
  return letter || data === "" || steps[0]?.row.data === data;
}

/** For each declaration that has been checked: what it was checked against, and its blanks. */
const checked = new WeakMap<Declaration, { against: Declared; initial: Values }>();

export function attachDeclared(
  session: Session,
  name: string,
  declaration: Declaration,
  values: Partial<Values> = {},
  chain: readonly string[],
): Attached {
  const live = session.runtime.setup.plan(name.toUpperCase());
  const { program, declared } = live.current;
  if (!declared) throw new Refusal(say.notCompiled({ program }));
  let known = checked.get(declaration);
  if (known?.against !== declared) {
    const items = itemsOf(readDeclaration(declaration));
    const difference = differenceOf(items.map(signatureOf), itemsOf(declared).map(signatureOf));
    if (difference) throw new Refusal(say.variablesDiffer({ program, difference }));
    checked.set(declaration, (known = { against: declared, initial: initialValues(items) }));
  }
  return new Attached(session, live, assign(live.current, { ...known.initial }, values), chain);
}

/** Attaches what the program exports, for a host in another process, which has no declaration. */
export function attachExported(
  session: Session,
  program: string,
  values: Readonly<Record<string, unknown>>,
  chain = session.chain,
): Attached {
  const live = session.runtime.setup.plan(program.toUpperCase());
  const exported = [...live.current.exported.values()].map(({ name, type }) => ({ name, ...type }));
  return new Attached(session, live, assign(live.current, initialValues(exported), values), chain);
}

function assign(plan: Plan, variables: Values, values: Readonly<Record<string, unknown>>): Values {
  for (const [name, value] of Object.entries(values)) {
    const slot = findSlot(plan.variables, name);
    if (!slot) throw new Refusal(say.variableUnknown({ program: plan.program, name }));
    if (value !== undefined) variables[slot.name] = slot.accept(value);
  }
  return variables;
}

function differenceOf(attached: string[], compiled: string[]): string | undefined {
  const [ofHost, ofCompile] = [new Set(attached), new Set(compiled)];
  const extra = attached.find((item) => !ofCompile.has(item));
  const lacking = compiled.find((item) => !ofHost.has(item));
  return extra ? `it has no ${extra}` : lacking && `the host has no ${lacking}`;
}
