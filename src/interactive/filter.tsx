import type { Values } from "../model/declaration.ts";
import { Input } from "../ui/input.ts";
import { Prompt } from "../ui/parts/prompt.tsx";
import { ask } from "../ui/windows/form.tsx";
import { parse, textOf } from "./fields.tsx";
import type { Member } from "./member.ts";

/** As many prompts as a window has room for on the smallest screen. */
const mostPrompts = 14;

/** Values that a form's records must have, for the operator to move among those alone. */
export class Filter {
  constructor(
    private readonly member: Member,
    private readonly inputs: readonly Input[] = [],
  ) {}

  /** In words. Blank when it keeps every record. */
  get text(): string {
    return this.#given.map(({ field, value }) => `${field.label} ${value.trim()}`).join(", ");
  }

  keeps(record: Readonly<Values>): boolean {
    return this.#given.every((input) => {
      const item = this.member.item(input.name);
      const held = textOf(record[input.name], item).trim().toUpperCase();
      const wanted = input.value.trim().toUpperCase();
      if (wanted.endsWith("*")) return held.startsWith(wanted.slice(0, -1));
      return item.type === "A" ? held === wanted : record[input.name] === parse(input, item);
    });
  }

  /** Asks for another filter. `accept` throws to keep the window open. */
  ask<Result>(accept: (filter: Filter) => Promise<Result>): Promise<Result | undefined> {
    const { member } = this;
    const inputs = member.fields.prompts.slice(0, mostPrompts).map((prompt) => {
      const { field: name } = prompt;
      const field = member.fields.describe(prompt);
      const help = "Blank keeps every record, and ABC* keeps those that start with ABC.";
      const value = this.inputs.find((input) => input.name === name)?.value;
      return new Input(name, { ...field, help }, value, { window: member.fields.window(name) });
    });
    return ask(member.stack, {
      title: "Filter",
      layout: () => inputs.map((input) => <Prompt input={input} width={30} note="" />),
      accept: () => accept(new Filter(member, inputs)),
    });
  }

  get #given(): Input[] {
    return this.inputs.filter(({ value }) => value.trim() !== "");
  }
}
