import { isDeepStrictEqual } from "node:util";
import type { Values } from "../model/declaration.ts";
import { Form, type FormDefinition as Drawn } from "../ui/form/form.tsx";
import { Maintenance } from "../ui/form/maintenance.tsx";
import type { Panel } from "../ui/panel.ts";
import { keyActions } from "./commands.ts";
import type { FormDefinition } from "./definition.ts";
import type { Member } from "./member.ts";
import { MemberRecords } from "./records.ts";
import { asking } from "./ruling.ts";

/** A member's form: with action codes if it has records, and else with an Enter of its own. */
export function formOf(member: Member, definition: FormDefinition, title: string): Panel {
  const { fields } = member;
  const drawn: Drawn<unknown> = {
    id: member.launch.program,
    title,
    fields: fields.dictionary,
    layout: () => fields.layout(),
    window: (name) => fields.window(name),
    left: (_form, input) => member.leave(input),
    actions: () => keyActions(member),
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

class RecordForm extends Maintenance<Values> {
  constructor(
    private readonly member: Member,
    drawn: Drawn<unknown>,
    private readonly own: MemberRecords,
    groups: FormDefinition["toolbar"],
  ) {
    super(member.stack, { ...drawn, records: own, groups });
    member.fields.tie(Object.values(this.inputs));
    member.ruling.original = () => (this.onRecord ? this.record : undefined);
    // What the program starts with is no record, and no unsaved typing either.
    this.present(own.current());
    this.record = undefined;
  }

  /** A record has fields that are not typed in, and those follow it too. */
  override present(record: Values | undefined): void {
    super.present(record);
    this.member.ruling.forgetWarnings();
    this.member.fields.sync();
    Object.assign(this.member.variables, record ?? this.own.blank);
    this.member.fields.sync();
    this.member.entered = { ...this.member.variables };
  }
}
