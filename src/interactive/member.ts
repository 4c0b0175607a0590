import { basename } from "node:path";
import { initialValues, itemsOf } from "../model/declaration.ts";
import type { DeclaredItem, Values } from "../model/declaration.ts";
import { isFieldEvent, shippedEvents } from "../model/events.ts";
import { Refusal, refuseAny, type Message, type Problem } from "../model/message.ts";
import * as say from "../model/messages/launcher.ts";
import { viewOnly } from "../model/messages/screens.ts";
import { isInPackage, placesIn } from "../model/stack.ts";
import { denial } from "../records/authority.ts";
import { recordsDenial } from "../records/running.ts";
import type { Attached } from "../runtime/attached.ts";
import { describeFailure } from "../runtime/call.ts";
import type { Fired } from "../runtime/definition.ts";
import { currentGuest, runAs, type Guest } from "../runtime/guests.ts";
import { stackOf } from "../runtime/stacks.ts";
import type { Input } from "../ui/input.ts";
import type { Panel } from "../ui/panel.ts";
import type { ProgramStack } from "../ui/stack.ts";
import type { Launch } from "../launcher/launcher.ts";
import type { ScreenDefinition } from "./definition.ts";
import { Fields } from "./fields.tsx";
import { screenOf } from "./handle.ts";
import { DetailLines } from "./lines.ts";
import { asking, problemOf, Ruling } from "./ruling.ts";
import type { ActionCode, Right, Screen } from "./screen.ts";
import { Turns } from "./turns.ts";
import { Unknowns } from "./unknowns.ts";
import { inspectable } from "../runtime/inspectable.ts";

const rights = { A: "add", C: "change", D: "delete" } as const;

/** One run of an interactive member: its variables, its events, and what it has to say. */
export class Member {
  readonly stack: ProgramStack;
  readonly variables: Values;
  readonly fields: Fields;
  readonly lines: DetailLines;
  readonly unknowns: Unknowns;
  readonly ruling: Ruling;
  readonly screen: Screen;
  /** Set once the program has started. */
  panel: Panel | undefined;
  /** What the handlers of the current key have marked, and have told. */
  marks: Problem[] = [];
  told: Message | undefined;
  closing = false;
  /** The variables as the last key left them. Typing that was never entered is not in them. */
  entered: Values;
  /** Set for a program that names a lock. */
  readonly turns: Turns | undefined;
  /** Refuses if the row that a list's key or option is acting on has changed since it was shown. */
  requireFreshRow: (() => void) | undefined;
  readonly #items: ReadonlyMap<string, DeclaredItem>;
  readonly #guest: Guest;

  constructor(
    readonly launch: Launch,
    readonly definition: ScreenDefinition,
    readonly attached: Attached,
  ) {
    const { program, declared } = attached.plan;
    // When an extension called it, that call answers for what its keys leave behind too.
    const called = currentGuest();
    this.#guest = called?.program === program ? called : { program };
    this.#items = new Map((declared ? itemsOf(declared) : []).map((item) => [item.name, item]));
    this.stack = launch.stack;
    this.variables = attached.variables;
    this.entered = { ...this.variables };
    const { lock } = definition;
    if (lock && typeof lock === "string")
      this.turns = new Turns(launch.operator.environment.folder, lock);
    const rows = "columns" in definition ? definition.filters : definition.rows;
    this.fields = new Fields(this, rows ?? []);
    const columns =
      "lines" in definition && Array.isArray(definition.lines) ? definition.lines : [];
    this.lines = new DetailLines(this, columns);
    this.unknowns = new Unknowns(attached);
    this.ruling = new Ruling(attached, this.fields);
    this.screen = screenOf(this);
  }

  item(name: string): DeclaredItem {
    const item = this.#items.get(name);
    if (!item) throw new Refusal(say.noSuchField({ program: this.launch.program, name }));
    return item;
  }

  /** Blanks and zeros for some of the variables. */
  blanks(names: readonly string[]): Values {
    return initialValues(names.map((name) => this.item(name)));
  }

  /** A record that the member read, with each value as its variable would hold it. */
  complete(blank: Readonly<Values>, found: Partial<Values>): Values {
    const record = { ...blank };
    for (const [name, value] of Object.entries(found)) {
      const slot = this.attached.plan.variables.get(name);
      if (slot && value !== undefined) record[name] = slot.accept(value);
    }
    return record;
  }

  denial(right: Right): Message | undefined {
    const { operator, program, readOnly } = this.launch;
    const denied = denial(operator, right, { program });
    return denied ?? (right !== "inquire" && readOnly ? viewOnly() : undefined);
  }

  /** Why nothing may be looked up for the operator: the form has records, and they no right to them. */
  lookUpDenial(): Message | undefined {
    const { operator, program } = this.launch;
    return "records" in this.definition ? recordsDenial(operator, program) : undefined;
  }

  require(right: Right): void {
    const denied = this.denial(right);
    if (denied) throw new Refusal(denied);
  }

  /** Runs code of the member that gives its answer at once. */
  read<T>(handler: (screen: Screen) => T): T {
    try {
      return runAs(this.#guest, () => handler(this.screen));
    } catch (thrown) {
      throw this.#blame(thrown);
    }
  }

  /** Runs code of the member, and refuses with the errors that it marks. */
  async run<T>(handler: (screen: Screen) => T | Promise<T>): Promise<T> {
    this.fields.sync();
    try {
      const result = await runAs(this.#guest, () => handler(this.screen));
      this.refuseMarked();
      return result;
    } catch (thrown) {
      throw this.#blame(thrown);
    } finally {
      this.fields.sync();
    }
  }

  refuseMarked(): void {
    if (this.marks.some(({ severity }) => severity === "error")) refuseAny(this.marks.splice(0));
  }

  /** Does all that one key asks for, and gives what there is to tell. */
  async act(work: () => unknown): Promise<Message | undefined> {
    [this.marks, this.told, this.closing] = [[], undefined, false];
    await work();
    this.entered = { ...this.variables };
    if (this.closing) this.panel?.close();
    return this.marks[0] ?? this.told;
  }

  /** As `act`, for a key whose message goes straight to the message line. */
  async obey(work: () => unknown): Promise<void> {
    const told = await this.act(work);
    if (told) this.panel?.say(told);
  }

  /** Fires an event, and refuses if an extension stops it. */
  async fire(event: string, data = "", field?: string): Promise<Fired> {
    const fired = await this.fireOnly(event, data);
    const message = messageOf(fired);
    if (message?.severity === "error")
      throw new Refusal({ ...message, field: fired.field ?? field });
    if (message && this.told?.severity !== "warning") this.told = message;
    return fired;
  }

  async fireOnly(event: string, data: string): Promise<Fired> {
    const isOpen = () => this.stack.panels.some((panel) => panel === this.panel);
    const wasOpen = isOpen();
    this.fields.sync();
    // A switch made a moment ago, on this very terminal, must not wait for the runtime's timer.
    this.attached.session.runtime.refresh();
    const fired = await this.ruling
      .fire(event, data, this.#before(event, data))
      .finally(() => this.fields.sync());
    this.unknowns.note(event, fired);
    if (wasOpen && !isOpen()) throw new Refusal(say.closedMeanwhile(this.launch));
    return fired;
  }

  async update(action: ActionCode, write: () => unknown, check?: () => unknown): Promise<void> {
    this.require(rights[action]);
    const step = async () => {
      if (action !== "A") this.requireFreshRow?.();
      await check?.();
      this.refuseMarked();
      if (action !== "D") this.ruling.requireFilled();
      await this.fire(shippedEvents.beforeUpdate, action);
      await this.run(write);
      // From here on, the row may differ by this program's own doing.
      this.requireFreshRow = undefined;
    };
    await (this.turns ? this.turns.take(step) : step());
    // The write stands, so whatever goes wrong after it is only a warning.
    const after = messageOf(await this.fireOnly(shippedEvents.afterUpdate, action));
    if (after) this.told = after.severity === "error" ? { ...after, severity: "warning" } : after;
  }

  /** The cursor has left an input that was changed. */
  async leave(input: Input): Promise<void> {
    const { panel } = this;
    if (input.wrong || panel?.messages[0]?.severity !== "error") panel?.say();
    await this.#fieldEvent(shippedEvents.fieldLeft, input, this.definition.left);
  }

  /** What there is to do when the cursor leaves an input, changed or not. Mostly there is nothing. */
  passing(input: Input): (() => Promise<void>) | undefined {
    const { fieldPassed } = shippedEvents;
    const steps = this.attached.plan.steps.get(fieldPassed) ?? [];
    const wanted = steps.some(
      ({ row }) => row.data === "" || row.data === input.name.toUpperCase(),
    );
    if (!wanted || !this.#items.has(input.name)) return undefined;
    return () => {
      if (input.wrong) this.panel?.say();
      return this.#fieldEvent(fieldPassed, input);
    };
  }

  async #fieldEvent(event: string, input: Input, own?: ScreenDefinition["left"]): Promise<void> {
    if (this.lookUpDenial()) return;
    const { entered } = this;
    const { name } = input;
    await this.obey(() =>
      this.lines.on(input, async () => {
        this.fields.require([name]);
        await this.run((screen) => own?.(screen, name));
        await asking(() => this.fire(event, name, name));
      }),
    );
    if (!this.closing) this.entered = entered;
  }

  /** What a rule's BEFORE reads. An add has none, even when it copies the record on the screen. */
  #before(event: string, data: string): Readonly<Values> | undefined {
    if (isFieldEvent(event)) return this.ruling.original() ?? this.entered;
    const updates = event === shippedEvents.beforeUpdate || event === shippedEvents.afterUpdate;
    return updates && data === "A" ? undefined : this.ruling.original();
  }

  #blame(reason: unknown): Refusal {
    const thrown = inspectable(reason);
    if (thrown instanceof Refusal) return thrown;
    const { program } = this.launch;
    const place = placesIn(stackOf(thrown)).find(({ file }) => !isInPackage(file));
    const where = place ? ` [${basename(place.file)}:${place.line}]` : "";
    return new Refusal(say.programFailed({ program, reason: describeFailure(thrown) + where }));
  }
}

function messageOf({ calls, stopped, message: text, warnings = [] }: Fired): Problem | undefined {
  // Those that could stop the event have been seen, and are no longer among them.
  const [first] = warnings;
  if (first && calls.every(({ outcome }) => outcome === "ok")) {
    return problemOf({ ...first, message: warnings.map(({ message }) => message).join(" ") });
  }
  if (text === "") return undefined;
  if (calls.at(-1)?.outcome === "rejected") return say.rejected({ text });
  // A failure is already a numbered message, which F7 must be able to explain.
  const [, words, number] = /^(.*) \((\d+)\)$/.exec(text) ?? [];
  if (words === undefined || calls.every(({ outcome }) => outcome === "ok")) {
    return say.told({ text });
  }
  return { number: Number(number), severity: stopped ? "error" : "warning", text: words };
}
