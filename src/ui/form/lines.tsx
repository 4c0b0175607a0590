import { Box } from "ink";
import type { ReactNode } from "react";
import { pad } from "../../terminal/width.ts";
import type { Input } from "../input.ts";
import type { Panel } from "../panel.ts";
import { fitColumns, headingLines, type Column } from "../parts/columns.ts";
import { Entry } from "../parts/prompt.tsx";
import { Words } from "../parts/text.tsx";
import type { Form } from "./form.tsx";

export type Values = Record<string, string>;
export type Inputs = Readonly<Record<string, Input>>;

/** A column is the input of one field, or text that is worked out from the line. */
export type LineColumn = Column &
  ({ readonly field: string } | { readonly text: (line: Values) => string });

export interface LinesLayout {
  readonly columns: readonly LineColumn[];
  /** The operator cannot add lines: the program loads them. */
  readonly fixed?: boolean;
  /** Makes a subfile that lays itself out, in place of the standard one. */
  readonly own?: (form: Form, blankLine: () => Inputs) => LineEditor;
}

/** What a form needs of its subfile. It may take keys before the field editor does. */
export type LineEditor = Pick<
  Lines,
  "layout" | "values" | "load" | "at" | "indexOf" | "reveal" | "turn" | "insert" | "remove" | "view"
> &
  Partial<Pick<Lines, "scrollFrom">> &
  Pick<Panel, "intercept" | "paste" | "character"> & {
    /** One of its inputs that is on no line. */
    locate?(name: string): Input | undefined;
  };

export function valuesOf(inputs: Inputs): Values {
  return Object.fromEntries(Object.entries(inputs).map(([name, { value }]) => [name, value]));
}

export function isBlankLine(line: Values): boolean {
  return Object.values(line).every((value) => value === "");
}

/** A subfile of inputs. All its pages are held here, and are saved together or not at all. */
export class Lines {
  #lines: Inputs[] = [];
  #top = 0;
  /** Lines on a page, as last drawn. */
  #size = 1;

  constructor(
    readonly layout: LinesLayout,
    private readonly blankLine: () => Inputs,
  ) {}

  /** Blank lines too, so that an index here is an index there. */
  get values(): Values[] {
    return this.#lines.map(valuesOf);
  }

  load(values: readonly Values[]): void {
    this.#lines = values.map((line) => this.#make(line));
    this.#top = 0;
  }

  at(index: number): Inputs | undefined {
    return this.#lines[index];
  }

  /** The line that an input is on, or -1. */
  indexOf(input: Input | undefined): number {
    return input ? this.#lines.findIndex((line) => line[input.name] === input) : -1;
  }

  /** Turns to the page of a line, and gives the named input of it, or else its first. */
  reveal(index: number, name?: string): Input | undefined {
    this.#fill(index + 1);
    if (index < this.#top || index >= this.#top + this.#size)
      this.#top = index - (index % this.#size);
    const fields = this.layout.columns.flatMap((column) =>
      "field" in column ? [column.field] : [],
    );
    return this.#lines[index]?.[fields.find((field) => field === name) ?? fields[0] ?? ""];
  }

  /** Gives the first input of the new page, or undefined when there is none that way. */
  turn(direction: 1 | -1): Input | undefined {
    if (direction === 1 ? !this.#hasMore() : this.#top === 0) return undefined;
    this.#top = Math.max(0, this.#top + direction * this.#size);
    return this.reveal(this.#top);
  }

  /** From an input at the page's edge, scrolls by a line and gives the same field of the next. */
  scrollFrom(focus: Input | undefined, direction: 1 | -1): Input | undefined {
    const index = this.indexOf(focus);
    const edge = direction > 0 ? this.#top + this.#size - 1 : this.#top;
    if (index !== edge || (direction > 0 ? !this.#hasMore() : this.#top === 0)) return undefined;
    this.#top += direction;
    return this.reveal(index + direction, focus?.name);
  }

  insert(index: number, values: Values = {}): void {
    this.#lines.splice(index, 0, this.#make(values));
  }

  remove(index: number): void {
    this.#lines.splice(index, 1);
    if (this.#top >= this.#lines.length) this.#top = Math.max(0, this.#top - this.#size);
  }

  /** Headings, a page of lines and `More...` or `Bottom`, in exactly `rows` rows. */
  view(room: { columns: number; rows: number }, focus: Input | undefined): ReactNode[] {
    const columns = fitColumns(this.layout.columns, room.columns);
    const headings = headingLines(columns);
    this.#size = Math.max(1, room.rows - headings.length - 1);
    if (this.indexOf(focus) >= 0) this.reveal(this.indexOf(focus));
    this.#fill(this.#top + this.#size);
    const page = Array.from({ length: this.#size }, (_, index) => this.#lines[this.#top + index]);
    return [
      ...headings.map((heading) => <Words heading>{heading}</Words>),
      ...page.map(
        (line) =>
          line && columns.map((column, index) => <Cell key={index} column={column} line={line} />),
      ),
      pad(this.#hasMore() ? "More..." : "Bottom", room.columns, "right"),
    ];
  }

  /** A full page is followed by a blank one, to go on typing in. */
  #hasMore(): boolean {
    const rest = this.#lines.slice(this.#top + this.#size - (this.layout.fixed ? 0 : 1));
    return rest.some((line) => !isBlankLine(valuesOf(line)));
  }

  #fill(count: number): void {
    while (!this.layout.fixed && this.#lines.length < count) this.#lines.push(this.blankLine());
  }

  #make(values: Values): Inputs {
    const line = this.blankLine();
    for (const [name, input] of Object.entries(line)) input.value = values[name] ?? "";
    return line;
  }
}

function Cell({ column, line }: { readonly column: LineColumn; readonly line: Inputs }) {
  const input = "field" in column ? line[column.field] : undefined;
  return (
    <Box width={column.width + 1} flexShrink={0}>
      {input && <Entry input={input} width={column.width} />}
      {"text" in column && (
        <Words>{pad(column.text(valuesOf(line)), column.width, column.align)}</Words>
      )}
    </Box>
  );
}
