// What rules do to an application's screen: their warnings, and their effects on fields.
import type { Values } from "../model/declaration.ts";
import { shippedEvents } from "../model/events.ts";
import { refuseAny } from "../model/message.ts";
import * as say from "../model/messages/rules.ts";
import type { FieldEffect } from "../model/rules/run.ts";
import type { Attached } from "../runtime/attached.ts";
import type { Fired, Warning } from "../runtime/definition.ts";
import type { CallKey } from "../store/tables/call-log.ts";
import { Objection, onlyWarns } from "../ui/panel.ts";
import type { Fields } from "./fields.tsx";

/** No second Enter can follow these, so their warnings are only shown. */
const irrevocable: readonly string[] = [
  shippedEvents.programStart,
  shippedEvents.afterUpdate,
  shippedEvents.programEnd,
];

/** These come before the typing is done, so a Require waits for the Enter that saves. */
const early: readonly string[] = [
  shippedEvents.fieldLeft,
  shippedEvents.fieldPassed,
  shippedEvents.afterUpdate,
];

export const problemOf = ({ field, message: text }: Warning) => ({
  ...say.warned({ text }),
  field: field || undefined,
});

/** For work that the next Enter does again: the screen says that this will accept its warnings. */
export async function asking<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (thrown) {
    throw onlyWarns(thrown) && thrown.number === say.warned.number ? new Objection(thrown) : thrown;
  }
}

export class Ruling {
  /** The record as it was read, if the screen has one. */
  original: () => Readonly<Values> | undefined = () => undefined;
  /** The program is starting, or is reading a record, so a Require waits whatever the event. */
  reading = true;
  #effects: (FieldEffect & { readonly from: CallKey; readonly waits: boolean })[] = [];
  /** By event: the values with which it was stopped, and the warnings that were shown for them. */
  readonly #shown = new Map<string, { readonly values: string; readonly messages: Set<string> }>();

  constructor(
    private readonly attached: Attached,
    private readonly fields: Fields,
  ) {}

  has(effect: FieldEffect["effect"], field: string): boolean {
    return this.#effects.some((each) => each.effect === effect && each.field === field);
  }

  /** Refuses while a field that a rule has required is blank. */
  requireFilled(): void {
    const names = this.#effects.flatMap(({ effect, field, waits }) =>
      effect === "Require" && waits ? field : [],
    );
    const blank = [...new Set(names)].filter(
      (name) => this.fields.isBlank(name) && !this.has("Protect", name),
    );
    refuseAny(
      blank.map((field) => ({
        ...say.required({ name: this.fields.dictionary[field]?.label ?? field }),
        field,
      })),
    );
  }

  /** Another record is on the screen, so what was accepted for the last one does not count. */
  forgetWarnings(): void {
    this.#shown.clear();
  }

  /** Fires an event. If a warning has yet to be seen, nothing is changed and it is thrown. */
  async fire(event: string, data: string, before: Readonly<Values> | undefined): Promise<Fired> {
    const { attached } = this;
    const atStart = { ...attached.variables };
    // Other variables may differ at each Enter, as a time stamp does.
    const values = JSON.stringify([
      data,
      before,
      this.fields.prompts.map(({ field }) => atStart[field]),
    ]);
    const earlier = this.#shown.get(event);
    const seen = earlier?.values === values ? earlier.messages : new Set<string>();
    const waits = this.reading || early.includes(event);
    let held = false;
    this.#shown.delete(event);
    // Leaving one field says nothing of what the rule of another has done.
    this.#effects = this.#effects.filter(
      ({ from }) => from.event !== event || (from.data !== "" && from.data !== data),
    );
    attached.screen = {
      before,
      holds({ message }) {
        const unseen = !irrevocable.includes(event) && !seen.has(message);
        held ||= unseen;
        return unseen;
      },
      awaits: (field) => waits && field in this.fields.dictionary,
      apply: (from, effects) =>
        this.#effects.push(...effects.map((effect) => ({ ...effect, from, waits }))),
    };
    const fired = await attached.fire(event, data).finally(() => (attached.screen = undefined));
    if (!held) return irrevocable.includes(event) ? fired : { ...fired, warnings: undefined };
    Object.assign(attached.variables, atStart);
    // A rejection comes first, since no second Enter would pass it.
    if (fired.stopped) return fired;
    const warnings = fired.warnings ?? [];
    this.#shown.set(event, {
      values,
      messages: new Set([...seen, ...warnings.map(({ message }) => message)]),
    });
    refuseAny(warnings.filter(({ message }) => !seen.has(message)).map(problemOf));
    return fired;
  }
}
