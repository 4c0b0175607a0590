import type { Field } from "../model/field.ts";
import { refuseAny } from "../model/message.ts";
import { Input } from "../ui/input.ts";
import type { Launch } from "../launcher/launcher.ts";
import { withWindow, type Lookup } from "../../screens/windows/lookup.ts";

/** The inputs of a report or a window, each with its field's edit and its F1 window. */
export class Prompts<Name extends string> {
  readonly inputs: Readonly<Record<Name, Input>>;

  constructor(
    launch: Launch,
    private readonly fields: Readonly<Record<Name, Field<string>>>,
    windows: Readonly<Record<string, Lookup | undefined>>,
    initial: Partial<Record<NoInfer<Name>, string>> = {},
  ) {
    const entries = (Object.keys(fields) as Name[]).map((name) => {
      const hooks = withWindow(launch, windows[name], () => this.all);
      return [name, new Input(name, fields[name], initial[name], hooks)];
    });
    this.inputs = Object.fromEntries(entries) as Record<Name, Input>;
  }

  get all(): Input[] {
    return Object.values(this.inputs);
  }

  /** The values as they are stored. Refuses with every bad field at once. */
  read(): Record<Name, string> {
    const parsed = this.all.map(
      ({ name, value }) => [name, this.fields[name as Name].parse(value)] as const,
    );
    refuseAny(
      parsed.flatMap(([field, value]) => (typeof value === "string" ? [] : [{ ...value, field }])),
    );
    return Object.fromEntries(parsed) as Record<Name, string>;
  }
}
