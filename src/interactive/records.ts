import { isDeepStrictEqual } from "node:util";
import type { Values } from "../model/declaration.ts";
import { Refusal, refuseAny, type Message, type Problem } from "../model/message.ts";
import { recordStale } from "../model/messages/applications.ts";
import * as say from "../model/messages/records.ts";
import type { Typed } from "../ui/form/form.tsx";
import type { Records as FormRecords, Saved, Step } from "../ui/form/records.ts";
import type { Records } from "./definition.ts";
import { textOf } from "./fields.tsx";
import { Filter } from "./filter.tsx";
import type { Member } from "./member.ts";
import type { ActionCode, Right, Screen } from "./screen.ts";
import { rowsOf, withHandlers } from "./shape.ts";

/** A record: the values of its form's prompts and of its files' fields, and its detail lines. */
export interface Stored {
  readonly values: Values;
  readonly lines: readonly Values[];
}

/** A member's records as a maintenance form wants them. */
export class MemberRecords implements FormRecords<Stored> {
  readonly key: readonly string[];
  readonly blank: Readonly<Values>;
  filter: Filter;
  private readonly own: Records;
  /** For a record that was saved, what the member then read. It may store less than it shows. */
  readonly #asStored = new WeakMap<Stored, Stored | undefined>();

  constructor(
    private readonly member: Member,
    own: Records,
  ) {
    this.own = withHandlers(own);
    const files = member.attached.plan.declared?.files ?? [];
    this.key = own.key;
    this.filter = new Filter(member);
    const filed = files.flatMap(({ items }) => items.map(({ name }) => name));
    this.blank = member.blanks([
      ...own.key,
      ...member.fields.prompts.map(({ field }) => field),
      ...filed.filter((name) => !Object.hasOwn(member.lines.blank, name)),
    ]);
  }

  /** The record that the variables and the lines hold now. */
  current(): Stored {
    const { variables, lines } = this.member;
    const values = Object.keys(this.blank).map((name) => [name, variables[name] ?? ""] as const);
    return {
      values: Object.fromEntries(values),
      lines: lines.values.map((line) => ({ ...line })),
    };
  }

  async inquire(): Promise<Stored> {
    const found = await this.#find(() => this.#read(this.own.read));
    if (found) return found;
    const [field = ""] = this.key;
    const names = this.#names();
    const { label = field } = this.member.fields.dictionary[field] ?? {};
    throw new Refusal({ ...(names.key ? say.notFound(names) : say.required({ label })), field });
  }

  step(to: Step): Promise<Stored | undefined> {
    return this.stepWithin(this.filter, to);
  }

  /** Goes on the same way past the records that a filter leaves out. */
  stepWithin(filter: Filter, to: Step): Promise<Stored | undefined> {
    const onward = to === "first" || to === "next" ? "next" : "previous";
    // A member whose step goes round in a circle must not be followed for ever.
    const passed = new Set<string>();
    return this.#find(async () => {
      let found = await this.#read((screen) => this.own.step(screen, to));
      while (found && !filter.keeps(found.values)) {
        const { values } = found;
        const key = JSON.stringify(this.key.map((name) => values[name]));
        if (passed.has(key)) return undefined;
        passed.add(key);
        found = await this.#read((screen) => this.own.step(standingOn(screen, values), onward));
      }
      return found;
    });
  }

  add(_typed: Typed, stopOnWarning: boolean): Promise<Saved<Stored>> {
    this.#requireTyping();
    return this.#save("A", stopOnWarning, this.own.add, say.added);
  }

  change(before: Stored, _typed: Typed, stopOnWarning: boolean): Promise<Saved<Stored>> {
    this.#requireTyping(before);
    const write = (screen: Screen) => this.own.change(screen, before.values);
    return this.#save("C", stopOnWarning, write, say.changed, before);
  }

  /** Runs the edits of an add or a change, and saves nothing. Gives their warnings. */
  async verify(action: "A" | "C", before: Stored | undefined): Promise<Problem[]> {
    const { member } = this;
    member.require(action === "A" ? "add" : "change");
    this.#requireTyping(before);
    member.marks = [];
    await member.run((screen) => this.own.check?.(screen, action));
    member.ruling.requireFilled();
    return member.marks.splice(0);
  }

  checkRemove(): void {
    this.member.require("delete");
  }

  /** The edits and the extensions see the record that is deleted, whatever was typed over it. */
  async remove(before: Stored): Promise<Message> {
    const { fields, variables, lines } = this.member;
    const hold = (record: Stored) => {
      Object.assign(variables, record.values);
      lines.values.splice(0, Infinity, ...record.lines.map((line) => ({ ...line })));
    };
    fields.sync();
    const typed = this.current();
    hold(before);
    try {
      return (await this.#save("D", false, this.own.delete, say.deleted, before)).message;
    } catch (thrown) {
      hold(typed);
      throw thrown;
    }
  }

  show({ values, lines }: Stored): Typed {
    const shown = Object.keys(this.blank).map(
      (name) => [name, textOf(values[name], this.member.item(name))] as const,
    );
    return {
      values: Object.fromEntries(shown),
      lines: lines.map((line) => this.member.lines.show(line)),
    };
  }

  denial(right: Right): Message | undefined {
    return this.member.denial(right);
  }

  /** Refuses typing that is no value, and a change of the key. */
  #requireTyping(before?: Stored): void {
    const { fields, variables } = this.member;
    fields.require();
    const field = before && this.key.find((name) => variables[name] !== before.values[name]);
    const { label = "" } = fields.dictionary[field ?? ""] ?? {};
    if (field) throw new Refusal({ ...say.keyChanged({ label }), field });
  }

  async #find(read: () => Promise<Stored | undefined>): Promise<Stored | undefined> {
    this.member.require("inquire");
    this.member.fields.require(this.key);
    const { ruling } = this.member;
    ruling.reading = true;
    return read().finally(() => (ruling.reading = false));
  }

  async #read(read: Records["read"] = this.own.read): Promise<Stored | undefined> {
    const { member, own } = this;
    const found = await member.run(read);
    if (!found) return undefined;
    const values = member.complete(this.blank, found);
    const lines = await member.run((screen) => own.readLines?.(standingOn(screen, values)));
    return {
      values,
      lines: rowsOf(lines ?? [], "readLines").map((line) =>
        member.complete(member.lines.blank, line),
      ),
    };
  }

  async #requireFresh(before: Stored): Promise<void> {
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
    before?: Stored,
  ): Promise<Saved<Stored>> {
    const { member } = this;
    let stored: Stored | undefined;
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

/** The screen as it would be on a record that is not shown. */
function standingOn(screen: Screen, values: Readonly<Values>): Screen {
  return { ...screen, variables: { ...screen.variables, ...values } };
}
