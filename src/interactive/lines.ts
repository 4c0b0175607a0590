import { isDeepStrictEqual } from "node:util";
import { initialValue } from "../model/conversion.ts";
import type { Values } from "../model/declaration.ts";
import { Refusal, type Problem } from "../model/message.ts";
import type { Form, FormDefinition as Drawn } from "../ui/form/form.tsx";
import type { Input } from "../ui/input.ts";
import type { LineField } from "./definition.ts";
import { parse, textOf } from "./fields.tsx";
import { columnOf } from "./list.ts";
import type { Member } from "./member.ts";

type Drawing = Pick<Form, "lines" | "editor" | "currentLine">;

/** What a line holds beside its columns. */
interface Unseen {
  /** Its other fields, such as its number in the member's file. */
  readonly rest?: Values;
  /** It came with nothing in the columns that are typed in, so the operator has not blanked it. */
  readonly bare?: true;
}

/** The input that holds that, and is never drawn. No field can have this name. */
const unseen = "*unseen";

function unseenOf(text: Values | undefined): Unseen {
  return text?.[unseen] ? (JSON.parse(text[unseen]) as Unseen) : {};
}

/** A form's detail lines. It keeps the subfile and the handlers' `lines` in step. */
export class DetailLines {
  /** What handlers see and may change: the lines that are filled in. */
  readonly values: Values[] = [];
  readonly blank: Readonly<Values>;
  #form: Drawing | undefined;
  /** Both sides as they were when they last agreed. */
  #agreed: { values: Values[]; filled: Filled[] } = { values: [], filled: [] };

  constructor(
    private readonly member: Member,
    readonly columns: readonly LineField[],
  ) {
    this.blank = member.blanks(columns.map(({ field }) => field));
  }

  /** A column that is only shown has an input too, which is never drawn, to hold its value. */
  layout(): Drawn<unknown>["lines"] {
    const { member, columns } = this;
    if (columns.length === 0) return undefined;
    return {
      fixed: columns.every(({ output }) => output),
      fields: {
        ...Object.fromEntries(columns.map((each) => [each.field, member.fields.describe(each)])),
        [unseen]: { label: "", help: "", width: 0, upper: false },
      },
      columns: columns.map(({ field, output, label, heading = label, width }) => {
        const column = columnOf(member, { field, heading, width });
        const place = { heading: column.heading, width: column.width, align: column.align };
        if (output) return { ...place, text: (line) => line[field] ?? "" };
        // Typing starts at the left, in a number too.
        return { ...place, align: "left", field };
      }),
    };
  }

  tie(form: Drawing): void {
    this.#form = form;
    this.sync();
  }

  /** Whichever side has changed since they last agreed is copied to the other. */
  sync(): void {
    if (!this.#form?.lines) return;
    if (!isDeepStrictEqual(this.values, this.#agreed.values)) this.#write(this.#form);
    else if (isDeepStrictEqual(this.#filled(), this.#agreed.filled)) return;
    else
      this.values.splice(
        0,
        Infinity,
        ...this.#filled().map(({ index, text }) => ({
          ...unseenOf(text).rest,
          ...this.#read(index).values,
        })),
      );
    this.#agreed = { values: this.values.map((line) => ({ ...line })), filled: this.#filled() };
  }

  /** Typing that is no value of its field. */
  faults(): Problem[] {
    return this.#filled().flatMap(({ index }) => this.#read(index).faults);
  }

  show(line: Partial<Values>): Values {
    const text = (field: string) => textOf(line[field], this.member.item(field));
    const shown = Object.fromEntries(this.columns.map(({ field }) => [field, text(field)]));
    // A prompt's value belongs to the record: in a copy of it, a line must not keep the old key.
    const drawn = [...this.columns, ...this.member.fields.prompts].map(({ field }) => field);
    const rest = Object.entries(line).filter(([name]) => !drawn.includes(name));
    const held: Unseen = {
      rest: Object.fromEntries(rest.map(([name, value]) => [name, String(value ?? "")])),
      bare: this.#isTyped(shown) ? undefined : true,
    };
    return { ...shown, [unseen]: rest.length > 0 || held.bare ? JSON.stringify(held) : "" };
  }

  /** Where on the subfile one of the handlers' lines is. Blank lines may lie between. */
  placeOf(line: number | undefined): number | undefined {
    return line === undefined ? undefined : (this.#agreed.filled[line]?.index ?? line);
  }

  /** Does something with the values of an input's line in the variables, or else with blanks. */
  async on(input: Input | undefined, work: () => unknown): Promise<void> {
    const { variables, unknowns } = this.member;
    const editor = this.#form?.lines;
    const line = editor?.indexOf(input) ?? -1;
    const { values, faults } = this.#read(line);
    const fault = faults.find(({ field }) => field === input?.name);
    if (fault) throw new Refusal(fault);
    Object.assign(variables, values);
    unknowns.forget(Object.keys(values));
    const placed = (problem: Problem) =>
      line >= 0 && Object.hasOwn(values, problem.field ?? "") ? { line, ...problem } : problem;
    try {
      await work();
    } catch (thrown) {
      if (!(thrown instanceof Refusal)) throw thrown;
      const [first, ...rest] = thrown.problems;
      throw Object.assign(thrown, { problems: [placed(first), ...rest.map(placed)] });
    }
    this.member.marks = this.member.marks.map(placed);
    for (const [name, cell] of Object.entries(editor?.at(line) ?? {})) {
      if (unknowns.has(name)) cell.value = "?";
      else if (variables[name] !== values[name]) cell.value = this.show(variables)[name] ?? "";
    }
    this.sync();
  }

  /** Blanking what can be typed on a line removes it, whatever else it shows. */
  #filled(): Filled[] {
    return (this.#form?.lines?.values ?? [])
      .map((text, index) => ({ text, index }))
      .filter(({ text }) => this.#isTyped(text) || unseenOf(text).bare);
  }

  #isTyped(text: Values): boolean {
    return this.columns.some(({ field, output }) => !output && text[field]?.trim());
  }

  #read(line: number): { values: Values; faults: Problem[] } {
    const [values, faults] = [{ ...this.blank }, [] as Problem[]];
    for (const [field, input] of Object.entries(this.#form?.lines?.at(line) ?? {})) {
      if (field === unseen) continue;
      const item = this.member.item(field);
      const parsed = input.value === "?" ? initialValue(item) : parse(input, item);
      if (typeof parsed === "string") values[field] = parsed;
      else faults.push({ ...parsed, field, line });
    }
    return { values, faults };
  }

  #write({ lines, editor, currentLine }: Drawing): void {
    const shown = this.values.map((line) => this.show(line));
    const { filled } = this.#agreed;
    if (shown.length !== filled.length) {
      const name = editor.focus?.name;
      lines?.load(shown);
      if (currentLine >= 0) editor.moveTo(lines?.reveal(currentLine, name));
      return;
    }
    filled.forEach(({ index }, line) => {
      const was = this.#agreed.values[line];
      for (const [name, input] of Object.entries(lines?.at(index) ?? {})) {
        const now = this.values[line];
        const same = name === unseen ? isDeepStrictEqual(now, was) : now?.[name] === was?.[name];
        if (!same) input.value = shown[line]?.[name] ?? "";
      }
    });
  }
}

interface Filled {
  readonly index: number;
  readonly text: Values;
}
