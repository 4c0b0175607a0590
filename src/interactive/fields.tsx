import type { ReactNode } from "react";
import { fit, initialValue } from "../model/conversion.ts";
import { parseDecimal } from "../model/decimal.ts";
import type { DeclaredItem } from "../model/declaration.ts";
import { refuseAny, type Message } from "../model/message.ts";
import * as say from "../model/messages/launcher.ts";
import { notChoice, tooLong } from "../model/messages/records.ts";
import { describeFailure } from "../runtime/call.ts";
import { wrap } from "../terminal/width.ts";
import type { Input, InputHooks, Prompted } from "../ui/input.ts";
import { Prompt as PromptLine } from "../ui/parts/prompt.tsx";
import { leader, Words } from "../ui/parts/text.tsx";
import { chooseValue, codeList } from "../ui/windows/codes.ts";
import type { Prompt, Row } from "./definition.ts";
import type { Member } from "./member.ts";
import type { Screen } from "./screen.ts";

/** Cells before a prompt's value, and for the value. */
const [valueColumn, valueWidth] = [22, 56];

/** An input, and what it and its variable held when they last agreed. */
interface Tie {
  readonly input: Input;
  text: string;
  value: string | undefined;
  fault?: Message;
}

/** A member's prompts. It keeps their inputs and the variables in step. */
export class Fields {
  readonly prompts: readonly Prompt[];
  readonly #ties = new Map<string, Tie>();

  constructor(
    private readonly member: Member,
    private readonly rows: readonly Row[],
  ) {
    this.prompts = rows.filter((row) => typeof row === "object" && row !== null);
    for (const { field } of this.prompts) member.item(field);
  }

  /** What each input needs, by name. */
  get dictionary(): Record<string, Prompted> {
    const typed = this.prompts.filter(({ output }) => !output);
    return Object.fromEntries(typed.map((prompt) => [prompt.field, this.describe(prompt)]));
  }

  tie(inputs: readonly Input[]): void {
    for (const input of inputs) {
      this.#ties.set(input.name, { input, text: input.value, value: undefined });
    }
    this.sync();
  }

  /** Whichever side has changed since they last agreed is copied to the other. */
  sync(): void {
    const { variables } = this.member;
    for (const [name, tie] of this.#ties) {
      const { input } = tie;
      const item = this.member.item(name);
      if (variables[name] !== tie.value) {
        input.value = textOf(variables[name], item);
        tie.fault = undefined;
      } else if (input.value !== tie.text) {
        const parsed = parse(input, item);
        tie.fault = typeof parsed === "string" ? undefined : parsed;
        variables[name] = typeof parsed === "string" ? parsed : initialValue(item);
      }
      [tie.text, tie.value] = [input.value, variables[name]];
    }
    this.member.lines.sync();
  }

  /** Refuses typing that is no value of its variable: in these fields, or in any. */
  require(names?: readonly string[]): void {
    this.sync();
    const faults = (names ?? [...this.#ties.keys()]).flatMap((field) => {
      const fault = this.#ties.get(field)?.fault;
      return fault ? [{ ...fault, field }] : [];
    });
    refuseAny([...faults, ...(names ? [] : this.member.lines.faults())]);
  }

  isBlank(name: string): boolean {
    this.sync();
    return textOf(this.member.variables[name], this.member.item(name)).trim() === "";
  }

  /** A field's F1 window, if the member gives it one. */
  window(name: string): InputHooks["window"] {
    const read = [...this.prompts, ...this.member.lines.columns].find(
      ({ field }) => field === name,
    )?.window;
    if (!read) return undefined;
    return async (input) => {
      const choices = await this.member.run(read);
      const codes = choices.map(({ value, text }) => [value, text] as const);
      return chooseValue(this.member.stack, input, codeList(input.field.label, codes));
    };
  }

  layout(): ReactNode[] {
    this.sync();
    const { screen, ruling, unknowns } = this.member;
    const hasNotes = !this.member.lookUpDenial();
    return this.rows.flatMap((row): ReactNode[] => {
      if (typeof row === "function") return [this.#draw(row)];
      if (typeof row === "string" || row === null) return [row];
      const own = hasNotes && row.note ? this.#draw(row.note) : undefined;
      const note = unknowns.has(row.field) ? "?" : own;
      const input = this.#ties.get(row.field)?.input;
      const heading = ruling.has("Highlight", row.field);
      if (input) input.highlighted = heading;
      if (input && !ruling.has("Protect", row.field))
        return [<PromptLine input={input} note={note} />];
      const text = textOf(screen.variables[row.field], this.member.item(row.field));
      const remark = note ?? row.choices?.[text];
      const shown = remark ? `${text}  ${remark}`.trimStart() : text;
      const [first = "", ...rest] = wrap(shown, valueWidth);
      return [
        <Words
          heading={heading}
        >{`${leader(this.describe(row).label, valueColumn - 1)} ${first}`}</Words>,
        ...rest.map((line) => <Words heading={heading}>{" ".repeat(valueColumn) + line}</Words>),
      ];
    });
  }

  /** A fault takes the place of what was to be drawn. Thrown, it would close the screen. */
  #draw<T>(part: (screen: Screen) => T): T | string {
    try {
      return part(this.member.screen);
    } catch (thrown) {
      return describeFailure(thrown);
    }
  }

  describe({ field, label, help, upper, width, choices }: Prompt): Prompted {
    const item = this.member.item(field);
    const name = label ?? (item.description || field);
    return {
      label: name,
      help: help ?? `${name}.`,
      width: width ?? widthFor(item),
      upper: upper ?? choices !== undefined,
      choices,
    };
  }
}

/** Room for any value of a type: a number's has a sign, and may have a point. */
export function widthFor({ type, length, decimals }: DeclaredItem): number {
  return type === "A" ? length : length + (decimals > 0 ? 2 : 1);
}

/** A value as it is shown. Zero is blank. */
export function textOf(value: string | undefined, { type }: DeclaredItem): string {
  const text = String(value ?? "");
  return type !== "A" && /^[0.]*$/.test(text) ? "" : text;
}

export function parse({ value, field }: Input, item: DeclaredItem): string | Message {
  const { label, choices } = field;
  const { type, length, decimals } = item;
  const code = value.trim();
  if (choices && code && !Object.hasOwn(choices, code)) {
    return notChoice({ label, value: code, choices: Object.keys(choices).join(", ") });
  }
  if (type !== "A" && !parseDecimal(value)) return say.notNumber({ label });
  const { text, lost } = fit(choices ? code : value, item);
  if (!lost) return text;
  return type === "A"
    ? tooLong({ label, width: length })
    : say.numberTooLong({ label, whole: length - decimals, decimals });
}
