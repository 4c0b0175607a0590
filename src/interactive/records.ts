import { isDeepStrictEqual } from "node:util";
import type { Values } from "../model/declaration.ts";
import { Refusal, refuseAny, type Message } from "../model/message.ts";
import { recordStale } from "../model/messages/applications.ts";
import * as say from "../model/messages/records.ts";
import type { Typed } from "../ui/form/form.tsx";
import type { Records as FormRecords, Saved, Step } from "../ui/form/records.ts";
import type { Records } from "./definition.ts";
import { textOf } from "./fields.tsx";
import type { Member } from "./member.ts";
import type { ActionCode, Right, Screen } from "./screen.ts";

/** A member's records as a maintenance form wants them. One is its prompts and its files' fields. */
export class MemberRecords implements FormRecords<Values> {
  readonly key: readonly string[];
  readonly blank: Readonly<Values>;
  /** For a record that was saved, what the member then read. It may store less than it shows. */
  readonly #asStored = new WeakMap<Values, Values | undefined>();

  constructor(
    private readonly member: Member,
    private readonly own: Records,
  ) {
    const files = member.attached.plan.declared?.files ?? [];
    this.key = own.key;
    this.blank = member.blanks([
      ...own.key,
      ...member.fields.prompts.map(({ field }) => field),
      ...files.flatMap(({ items }) => items.map(({ name }) => name)),
    ]);
  }

  /** The record that the variables hold now. */
  current(): Values {
    const { variables } = this.member;
    return Object.fromEntries(Object.keys(this.blank).map((name) => [name, variables[name] ?? ""]));
  }

  async inquire(): Promise<Values> {
    const found = await this.#find(this.own.read);
    if (found) return found;
    const [field = ""] = this.key;
    const names = this.#names();
    const { label = field } = this.member.fields.dictionary[field] ?? {};
    throw new Refusal({ ...(names.key ? say.notFound(names) : say.required({ label })), field });
  }

  step(to: Step): Promise<Values | undefined> {
    return this.#find((screen) => this.own.step(screen, to));
  }

  add(_typed: Typed, stopOnWarning: boolean): Promise<Saved<Values>> {
    this.member.fields.require();
    return this.#save("A", stopOnWarning, this.own.add, say.added);
  }

  change(before: Values, _typed: Typed, stopOnWarning: boolean): Promise<Saved<Values>> {
    const { fields, variables } = this.member;
    fields.require();
    const field = this.key.find((name) => variables[name] !== before[name]);
    const { label = "" } = fields.dictionary[field ?? ""] ?? {};
    if (field) throw new Refusal({ ...say.keyChanged({ label }), field });
    return this.#save(
      "C",
      stopOnWarning,
      (screen) => this.own.change(screen, before),
      say.changed,
      before,
    );
  }

  checkRemove(): void {
    this.member.require("delete");
  }

  /** The edits and the extensions see the record that is deleted, whatever was typed over it. */
  async remove(before: Values): Promise<Message> {
    const { fields, variables } = this.member;
    fields.sync();
    const typed = this.current();
    Object.assign(variables, before);
    try {
      return (await this.#save("D", false, this.own.delete, say.deleted, before)).message;
    } catch (thrown) {
      Object.assign(variables, typed);
      throw thrown;
    }
  }

  show(record: Values): Typed {
    const shown = Object.keys(this.blank).map(
      (name) => [name, textOf(record[name], this.member.item(name))] as const,
    );
    return { values: Object.fromEntries(shown), lines: [] };
  }

  denial(right: Right): Message | undefined {
    return this.member.denial(right);
  }

  async #find(read: Records["read"]): Promise<Values | undefined> {
    this.member.require("inquire");
    this.member.fields.require(this.key);
    const { ruling } = this.member;
    ruling.reading = true;
    return this.#read(read).finally(() => (ruling.reading = false));
  }

  async #read(read: Records["read"] = this.own.read): Promise<Values | undefined> {
    const found = await this.member.run(read);
    return found && this.member.complete(this.blank, found);
  }

  async #requireFresh(before: Values): Promise<void> {
    const now = await this.#read();
    if (isDeepStrictEqual(now, this.#asStored.get(before) ?? before)) return;
    const { title, key } = this.#names();
    const stale = recordStale({
      what: now ? "changed" : "deleted",
      title: title.toLowerCase(),
      key,
    });
    throw new Refusal({ ...stale, field: "action" });
  }

  async #save(
    action: ActionCode,
    stopOnWarning: boolean,
    write: (screen: Screen) => unknown,
    done: (names: { title: string; key: string }) => Message,
    before?: Values,
  ): Promise<Saved<Values>> {
    const { member } = this;
    let stored: Values | undefined;
    const told = await member.act(() =>
      member.update(
        action,
        async () => {
          await member.run(write);
          // The write stands, even if it cannot be read back.
          if (member.turns) stored = await this.#read().catch(() => undefined);
        },
        async () => {
          if (member.turns && before) await this.#requireFresh(before);
          await member.run((screen) => this.own.check?.(screen, action));
          const warnings = member.marks.splice(0);
          if (stopOnWarning) refuseAny(warnings);
        },
      ),
    );
    const saved = done(this.#names());
    const message = told ? { ...told, text: `${saved.text} ${told.text}` } : saved;
    const record = this.current();
    this.#asStored.set(record, stored);
    return { record, message };
  }

  #names() {
    const { values } = this.show(this.current());
    const key = this.key.map((name) => values[name]).join(" ");
    return { title: this.own.name, key: key.trim() };
  }
}
