import { isDeepStrictEqual } from "node:util";
import { Form, type FormDefinition as Drawn } from "../ui/form/form.tsx";
import type { Panel } from "../ui/panel.ts";
import { keyActions } from "./commands.ts";
import type { FormDefinition } from "./definition.ts";
import type { Member } from "./member.ts";
import { RecordForm } from "./record-form.ts";
import { MemberRecords } from "./records.ts";
import { asking } from "./ruling.ts";

/** A member's form: with action codes if it has records, and else with an Enter of its own. */
export function formOf(member: Member, definition: FormDefinition, title: string): Panel {
  const { fields, lines } = member;
  const drawn: Drawn<unknown> = {
    id: member.launch.program,
    title,
    fields: fields.dictionary,
    lines: lines.layout(),
    layout: () => fields.layout(),
    window: (name) => fields.window(name),
    left: (_form, input) => member.leave(input),
    actions: () => keyActions(member, (run) => lines.on(member.panel?.editor.focus, run)),
  };
  return definition.records
    ? new RecordForm(
        member,
        drawn,
        new MemberRecords(member, definition.records),
        definition.toolbar,
      )
    : new PlainForm(member, drawn, definition);
}

class PlainForm extends Form {
  #entered: unknown;

  constructor(
    private readonly member: Member,
    drawn: Drawn<unknown>,
    private readonly own: FormDefinition,
  ) {
    super(member.stack, drawn);
    member.fields.tie(Object.values(this.inputs));
    member.lines.tie(this);
    this.#entered = this.typed;
  }

  override async enter(): Promise<void> {
    const { member } = this;
    await member.obey(() => {
      member.fields.require();
      member.ruling.requireFilled();
      return asking(() => member.run((screen) => this.own.enter?.(screen)));
    });
    this.#entered = this.typed;
  }

  override unsaved(): boolean {
    return !isDeepStrictEqual(this.typed, this.#entered);
  }
}
