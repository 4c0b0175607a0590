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
      fields: Object.fromEntries(columns.map((each) => [each.field, member.fields.describe(each)])),
      columns: columns.map(({ field, output, label, heading = label, width }) => {
        const column = columnOf(member, { field, heading, width });
        const place = { heading: column.heading, width: column.width, align: column.align };
        return output ? { ...place, text: (line) => line[field] ?? "" } : { ...place, field };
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
        ...this.#filled().map(({ index }) => this.#read(index).values),
      );
    this.#agreed = { values: this.values.map((line) => ({ ...line })), filled: this.#filled() };
  }

  /** Typing that is no value of its field. */
  faults(): Problem[] {
    return this.#filled().flatMap(({ index }) => this.#read(index).faults);
  }

  show(line: Partial<Values>): Values {
    const text = (field: string) => textOf(line[field], this.member.item(field));
    return Object.fromEntries(this.columns.map(({ field }) => [field, text(field)]));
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
    const typed = this.columns.filter(({ output }) => !output);
    const deciding = typed.length > 0 ? typed : this.columns;
    return (this.#form?.lines?.values ?? [])
      .map((text, index) => ({ text, index }))
      .filter(({ text }) => deciding.some(({ field }) => text[field]?.trim()));
  }

  #read(line: number): { values: Values; faults: Problem[] } {
    const [values, faults] = [{ ...this.blank }, [] as Problem[]];
    for (const [field, input] of Object.entries(this.#form?.lines?.at(line) ?? {})) {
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
        if (this.values[line]?.[name] !== was?.[name]) input.value = shown[line]?.[name] ?? "";
      }
    });
  }
}

interface Filled {
  readonly index: number;
  readonly text: Values;
}
