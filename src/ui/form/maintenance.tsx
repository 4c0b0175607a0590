import { isDeepStrictEqual } from "node:util";
import { Refusal, type Message } from "../../model/message.ts";
import { inquiryOnly } from "../../model/messages/applications.ts";
import { changedByOther, deletedByOther } from "../../model/messages/records.ts";
import * as say from "../../model/messages/screens.ts";
import type { Action } from "../action.ts";
import { Input } from "../input.ts";
import { Objection, onlyWarns } from "../panel.ts";
import { Prompt } from "../parts/prompt.tsx";
import type { ProgramStack } from "../stack.ts";
import { confirm } from "../windows/text.tsx";
import { filledLines, Form, type FormDefinition, type Typed } from "./form.tsx";
import { merge } from "./merge.ts";
import type { Records, Saved } from "./records.ts";
import { toolbarActions, type ActionGroup } from "./toolbar.ts";

export interface MaintenanceDefinition<R> extends FormDefinition<Maintenance<R>> {
  readonly records: Records<R>;
  /** The standard actions that it offers. The default is all. Without editing, it only inquires. */
  readonly groups?: readonly ActionGroup[];
}

const actionCode = {
  label: "Action Code",
  help: "What Enter does. Change and delete need an inquiry first. To copy a record: inquire, overtype its key, and add.",
  width: 1,
  upper: true,
  choices: { I: "Inquire", A: "Add", C: "Change", D: "Delete" },
};

const synonyms: Readonly<Record<string, string>> = { "": "I", 4: "I", 1: "A", 2: "C" };
const staleRecord = [changedByOther.number, deletedByOther.number];
const blank: Typed = { values: {}, lines: [] };

/** The form that maintains one kind of record, by action code. */
export class Maintenance<R> extends Form {
  readonly action: Input;
  readonly records: Records<R>;
  /** The record that was last read or saved. */
  record: R | undefined;
  #shown = blank;
  /** What was on the form when a warning stopped it. The same again passes. */
  #warned: unknown;

  constructor(
    stack: ProgramStack,
    private readonly definition: MaintenanceDefinition<R>,
  ) {
    super(stack, definition);
    this.records = definition.records;
    const edits = definition.groups?.includes("editing") ?? true;
    const choices = edits ? actionCode.choices : { I: actionCode.choices.I };
    this.action = new Input("action", { ...actionCode, choices }, "I");
  }

  /** The action code, as a letter. */
  get code(): string {
    const { value } = this.action;
    return value === "3" && this.stack.hasKeys(2) ? "D" : (synonyms[value] ?? value);
  }

  override async enter(): Promise<void> {
    const { code } = this;
    if (!Object.hasOwn(actionCode.choices, code)) throw this.#refusal(say.badActionCode());
    if (!this.action.field.choices?.[code]) throw this.#refusal(inquiryOnly({ program: this.id }));
    if (code !== "I" && this.readOnly) throw this.#refusal(say.viewOnly());
    const attempt = [code, this.typed.values, filledLines(this.typed)];
    const warned = isDeepStrictEqual(attempt, this.#warned);
    this.#warned = undefined;
    try {
      if (code === "I") await this.#inquire(warned);
      else if (code === "D") await this.#delete();
      else if (code === "A") this.#saved(await this.records.add(this.typed, !warned));
      else this.#saved(await this.records.change(this.inquired(), this.typed, !warned));
    } catch (thrown) {
      if (onlyWarns(thrown)) {
        this.#warned = attempt;
        if (code !== "I") throw new Objection(thrown);
      }
      // What mends it is another action code.
      if (thrown instanceof Refusal && staleRecord.includes(thrown.number))
        this.editor.moveTo(this.action);
      throw thrown;
    }
  }

  override unsaved(): boolean {
    const { typed } = this;
    // A key is only a question, unless it is on its way to being saved with a record.
    const alone = this.record === undefined && this.stack.hasKeys(2);
    const asked = /^[AC]$/.test(this.code) && !alone ? [] : this.records.key;
    const altered = (name: string) => typed.values[name] !== (this.#shown.values[name] ?? "");
    return (
      Object.keys(typed.values).some((name) => altered(name) && !asked.includes(name)) ||
      !isDeepStrictEqual(filledLines(typed), filledLines(this.#shown))
    );
  }

  override actions(): Action[] {
    return [...super.actions(), ...toolbarActions(this, this.definition.groups)];
  }

  /** Shows a record, or a blank form, as the state that there is nothing to save from. */
  present(record: R | undefined): void {
    this.record = record;
    this.fill(record ? this.records.show(record) : blank);
    this.#shown = this.typed;
    this.editor.moveTo(this.action);
  }

  /** The record on the form. Refuses when none has been inquired on. */
  inquired(): R {
    if (this.record === undefined) throw this.#refusal(say.inquireFirst());
    return this.record;
  }

  /** Whether the key on the form is still that of the record that was read. */
  get onRecord(): boolean {
    return (
      this.record !== undefined &&
      this.records.key.every((name) => this.value(name) === this.#shown.values[name])
    );
  }

  protected override heading() {
    return [<Prompt input={this.action} note="" />, ...super.heading()];
  }

  async #inquire(warned: boolean): Promise<void> {
    const found = await this.records.inquire(this.typed);
    if (!this.unsaved() || warned) return this.present(found);
    if (!this.onRecord || isDeepStrictEqual(found, this.record))
      throw this.#refusal(say.inquiryDiscards());
    // Someone else has changed the record: show their change, with this operator's typing over it.
    const [read, typed] = [this.#shown, this.typed];
    this.present(found);
    this.fill(merge(read, this.#shown, typed));
    this.say(say.typingKept());
  }

  async #delete(): Promise<void> {
    const record = this.inquired();
    if (!this.onRecord) throw this.#refusal(say.inquireFirst());
    this.records.checkRemove?.(record);
    const key = this.records.key
      .map((name) => this.value(name))
      .join(" ")
      .trim();
    if (!(await confirm(this.stack, "Confirm Delete", say.confirmDelete({ key }), "Delete")))
      return;
    const message = await this.records.remove(record);
    // What it held stays on the form, so that action A can put it back.
    this.present(record);
    this.record = undefined;
    this.action.value = "I";
    this.say(message);
  }

  #saved({ record, message }: Saved<R>): void {
    this.present(record);
    // The record exists now, so another Enter or F10 must not try to add it.
    if (this.code === "A") this.action.value = "I";
    this.say(message);
  }

  #refusal(message: Message): Refusal {
    return new Refusal({ ...message, field: "action" });
  }
}
