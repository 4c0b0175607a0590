import { isDeepStrictEqual } from "node:util";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/applications.ts";
import { standard, standardActions, type Action } from "../ui/action.ts";
import { mayDiscard } from "../ui/common-actions.ts";
import type { FormDefinition as Drawn } from "../ui/form/form.tsx";
import { Maintenance } from "../ui/form/maintenance.tsx";
import { Objection } from "../ui/panel.ts";
import type { ToolbarGroup } from "./definition.ts";
import type { Member } from "./member.ts";
import type { MemberRecords, Stored } from "./records.ts";

/** A member's form with action codes, and the groups of standard actions that it asks for. */
export class RecordForm extends Maintenance<Stored> {
  /** It was opened in order to add, so F12 goes back to whatever opened it. */
  #openedToAdd: boolean;
  /** The record that F8 took off the form. */
  #setAside: Stored | undefined;
  /** What was typed when a warning stopped a commit. Enter accepts that, as the screen says. */
  #doubted: unknown;

  constructor(
    private readonly member: Member,
    drawn: Drawn<unknown>,
    private readonly own: MemberRecords,
    private readonly toolbar: readonly ToolbarGroup[] = ["editing", "navigation"],
  ) {
    const groups = toolbar.filter((group) => group === "editing" || group === "navigation");
    super(member.stack, { ...drawn, records: own, groups });
    member.fields.tie(Object.values(this.inputs));
    member.lines.tie(this);
    member.ruling.original = () => (this.onRecord ? this.record?.values : undefined);
    // What the program starts with is no record, and no unsaved typing either.
    this.present(own.current());
    this.record = undefined;
    this.#openedToAdd = Object.entries(member.launch.key ?? {}).some(
      ([name, value]) => /^action$/i.test(name) && /^[A1]$/i.test(value.trim()),
    );
  }

  /** A record has fields that are not typed in, and those follow it too. */
  override present(record: Stored | undefined): void {
    const { member } = this;
    super.present(record);
    [this.#openedToAdd, this.#setAside] = [false, undefined];
    member.ruling.forgetWarnings();
    member.unknowns.forget(Object.keys(this.own.blank));
    member.fields.sync();
    Object.assign(member.variables, record?.values ?? this.own.blank);
    member.fields.sync();
    member.entered = { ...member.variables };
  }

  /** With the commit group, Enter only runs the edits of an add or a change. */
  override async enter(): Promise<void> {
    const { code } = this;
    const held = this.toolbar.includes("commit") && (code === "A" || code === "C");
    if (!held || this.readOnly) return super.enter();
    if (isDeepStrictEqual([code, this.typed], this.#doubted)) return this.#commit(code);
    const warnings = await this.own.verify(code, code === "C" ? this.inquired() : undefined);
    this.say(...warnings, say.pending());
  }

  override actions(): Action[] {
    const { toolbar } = this;
    const commits = toolbar.includes("commit");
    const inherited = super.actions().flatMap((action) => {
      if (action.label === standardActions.save.label && commits)
        return this.#commitActions(action);
      return action.label === standardActions.add.label ? this.#rememberingAdd(action) : action;
    });
    const abandons =
      this.code === "A" &&
      toolbar.includes("editing") &&
      !this.#openedToAdd &&
      this.stack.hasKeys(2);
    return [
      ...inherited,
      ...(toolbar.includes("filter") ? [standard("filter", () => this.#filter())] : []),
      ...(abandons ? [standard("cancel", () => this.#abandon(), { label: "Cancel the add" })] : []),
    ];
  }

  protected override heading() {
    const { text } = this.own.filter;
    return [...super.heading(), ...(text ? [`Filter: ${text}`] : [])];
  }

  #commitActions({ unavailable }: Action): Action[] {
    const adding = !this.record || this.code === "A";
    const idle = this.unsaved() || this.code === "A" ? undefined : say.nothingPending();
    const undo = () => {
      this.#putBack();
      this.say(say.undone());
    };
    return [
      standard("commit", () => this.#commit(adding ? "A" : "C"), {
        label: "Commit the record",
        unavailable: unavailable ?? idle,
      }),
      standard("undo", undo, { label: "Undo what is not committed", unavailable: idle }),
    ];
  }

  async #commit(code: string): Promise<void> {
    [this.action.value, this.#doubted] = [code, undefined];
    try {
      await super.enter();
    } catch (thrown) {
      if (thrown instanceof Objection) this.#doubted = [code, this.typed];
      throw thrown;
    }
  }

  #rememberingAdd(add: Action): Action {
    const run = async () => {
      const shown = this.record ?? this.#setAside;
      await add.run();
      this.#setAside = shown;
    };
    return { ...add, run };
  }

  async #abandon(): Promise<void> {
    if (!(await mayDiscard(this))) return;
    this.#putBack();
    this.say(say.addAbandoned());
  }

  #putBack(): void {
    this.present(this.record ?? this.#setAside);
    if (this.code === "A") this.action.value = "I";
  }

  async #filter(): Promise<void> {
    const { own } = this;
    this.member.require("inquire");
    if (!(await mayDiscard(this))) return;
    const chosen = await own.filter.ask(async (filter) => {
      const first = filter.text ? await own.stepWithin(filter, "first") : this.record;
      if (filter.text && !first) throw new Refusal(say.nothingMatches());
      return { filter, first };
    });
    if (!chosen) return;
    own.filter = chosen.filter;
    this.present(chosen.first);
    this.action.value = "I";
    if (own.filter.text) this.say(say.filtered({ filter: own.filter.text }));
  }
}
