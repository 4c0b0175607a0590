import { isDeepStrictEqual } from "node:util";
import { Refusal, type Message } from "../../model/message.ts";
import * as say from "../../model/messages/screens.ts";
import type { Action } from "../action.ts";
import { Input } from "../input.ts";
import { Prompt } from "../parts/prompt.tsx";
import type { ProgramStack } from "../stack.ts";
import { confirm } from "../windows/text.tsx";
import { Form, sameLines, type FormDefinition, type Typed } from "./form.tsx";
import type { Records, Saved } from "./records.ts";
import { toolbarActions, type ActionGroup } from "./toolbar.ts";

export interface MaintenanceDefinition<R> extends FormDefinition<Maintenance<R>> {
  readonly records: Records<R>;
  /** The standard actions that it offers. The default is all. */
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
const blank: Typed = { values: {}, lines: [] };

/** The form that maintains one kind of record, by action code. */
export class Maintenance<R> extends Form {
  readonly action = new Input("action", actionCode, "I");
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
  }

  override async enter(): Promise<void> {
    const code = synonyms[this.action.value] ?? this.action.value;
    if (!Object.hasOwn(actionCode.choices, code)) throw this.#refusal(say.badActionCode());
    if (code !== "I" && this.readOnly) throw this.#refusal(say.viewOnly());
    const attempt = [
      code,
      this.typed.values,
      this.typed.lines.filter((line) => Object.values(line).some(Boolean)),
    ];
    const warned = isDeepStrictEqual(attempt, this.#warned);
    this.#warned = undefined;
    try {
      if (code === "I") await this.#inquire(warned);
      else if (code === "D") await this.#delete();
      else if (code === "A") this.#saved(await this.records.add(this.typed, !warned));
      else this.#saved(await this.records.change(this.inquired(), this.typed, !warned));
    } catch (thrown) {
      const onlyWarnings =
        thrown instanceof Refusal &&
        thrown.problems.every(({ severity }) => severity === "warning");
      if (onlyWarnings) this.#warned = attempt;
      throw thrown;
    }
  }

  override unsaved(): boolean {
    return this.#altered().length > 0 || !sameLines(this.typed.lines, this.#shown.lines);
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

  /** The fields, beside the key, that have been typed in. */
  #altered(): string[] {
    const { values } = this.typed;
    return Object.keys(values).filter(
      (name) =>
        !this.records.key.includes(name) && values[name] !== (this.#shown.values[name] ?? ""),
    );
  }

  async #inquire(warned: boolean): Promise<void> {
    const found = await this.records.inquire(this.typed);
    if (!this.unsaved() || warned) return this.present(found);
    if (!this.onRecord || isDeepStrictEqual(found, this.record))
      throw this.#refusal(say.inquiryDiscards());
    // Someone else has changed the record: show their change, with this operator's typing over it.
    const [typed, altered] = [this.typed, this.#altered()];
    const linesAltered = !sameLines(typed.lines, this.#shown.lines);
    this.present(found);
    for (const name of altered) this.input(name).value = typed.values[name] ?? "";
    if (linesAltered) this.lines?.load(typed.lines);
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
    this.say(message);
  }

  #refusal(message: Message): Refusal {
    return new Refusal({ ...message, field: "action" });
  }
}
