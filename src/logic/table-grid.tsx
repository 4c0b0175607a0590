import { Box } from "ink";
import type { ReactNode } from "react";
import { notOnColumn } from "../model/messages/logic.ts";
import { pastedLine } from "../terminal/keys.ts";
import { pad, widthOf } from "../terminal/width.ts";
import type { Action } from "../ui/action.ts";
import type { Form } from "../ui/form/form.tsx";
import type { LineEditor, Values } from "../ui/form/lines.tsx";
import { Input } from "../ui/input.ts";
import { Entry } from "../ui/parts/prompt.tsx";
import { Words } from "../ui/parts/text.tsx";
import { pastedLines, Scrolling } from "./scrolling.ts";
import { cellField, Headings } from "./table-headings.ts";

/** A row gets inputs only when it is first shown, so a table of any length opens at once. */
interface Row {
  readonly stored: string;
  inputs?: Input[];
}

/** The rows above the first, as the cursor counts them. */
const [headingRow, typeRow] = [-2, -1];
const gutter = 7;
const widths = { least: 12, most: 30 };

/** A decision table as a spreadsheet: its headings, their types, and a page of its rows. */
export class TableGrid extends Scrolling<Row> implements LineEditor {
  readonly #headings: Headings;
  readonly #rowOf = new WeakMap<Input, Row>();
  /** The first column that is shown, and how many are. */
  #left = 0;
  #across = 1;

  constructor(form: Form) {
    super(form);
    this.#headings = new Headings(form.input("columns"));
  }

  get values(): Values[] {
    return this.lines.slice(0, this.count).map((row) => ({ cells: textOf(row) }));
  }

  override load(values: readonly Values[]): void {
    super.load(values);
    this.#headings.load();
    this.#left = 0;
  }

  /** A row's cells have no names. */
  at(): undefined {
    return undefined;
  }

  indexOf(input: Input | undefined): number {
    const row = input && this.#rowOf.get(input);
    return row ? this.lines.indexOf(row) : -1;
  }

  reveal(index: number, name?: string): Input {
    const column = name === undefined ? -1 : this.#headings.named(name);
    return this.#show(index, column < 0 ? Math.min(this.#left, this.#lastColumn(index)) : column);
  }

  locate(name: string): Input | undefined {
    const column = name === "columns" ? 0 : this.#headings.named(name);
    return column < 0 ? undefined : this.#show(headingRow, column);
  }

  /** The next row after the cursor's that has the text, going round from the end. */
  find(text: string): number {
    const wanted = text.toUpperCase();
    const has = (row: Row) => textOf(row).toUpperCase().includes(wanted);
    const from = this.indexOf(this.form.editor.focus);
    const later = this.lines.findIndex((row, index) => index > from && has(row));
    return later < 0 ? this.lines.findIndex(has) : later;
  }

  intercept(name: string): boolean {
    const { row, column } = this.#cursor ?? {};
    if (row === undefined || column === undefined) return false;
    const go = (to: number, at: number) => {
      if (to < headingRow || !this.reaches(to)) return false;
      this.form.editor.moveTo(this.#show(to, Math.min(at, this.#lastColumn(to))));
      return true;
    };
    if (name === "Up" || name === "Down") return go(row + (name === "Up" ? -1 : 1), column);
    if (name === "Shift+Tab") return column > 0 ? go(row, column - 1) : go(row - 1, Infinity);
    if (name !== "Tab") return false;
    // Types are worked out unless they are given, so Tab passes them by.
    return column < this.#lastColumn(row) ? go(row, column + 1) : go(Math.max(0, row + 1), 0);
  }

  /** A block copied from a spreadsheet lands with its first cell at the cursor. */
  paste(text: string): boolean {
    const cursor = this.#cursor;
    const block = pastedLines(text).map((line) =>
      line.split("\t").map((cell) => pastedLine(cell).trim()),
    );
    const single = block.length === 1 && block[0]?.length === 1;
    if (!cursor || cursor.row === typeRow || single) return false;
    if (cursor.row === headingRow) this.#headings.overtype(cursor.column, block.shift() ?? []);
    block.forEach((pasted, offset) => {
      const index = Math.max(0, cursor.row) + offset;
      const cells = cellsOf(this.lineAt(index));
      pasted.forEach((cell, place) => (cells[cursor.column + place] = cell));
      this.lines[index] = { stored: cells.join("\t") };
    });
    this.form.editor.moveTo(this.#show(cursor.row, cursor.column));
    return true;
  }

  override actions(): Action[] {
    const editing = { menu: "File", changes: true } as const;
    const moving = { menu: "Navigation" } as const;
    const sideways = (step: number) => () => {
      const row = this.#cursor?.row ?? 0;
      this.#left = Math.max(0, Math.min(this.#left + step * this.#across, this.#lastColumn(row)));
      this.form.editor.moveTo(this.#show(row, this.#left));
    };
    const toRow = (index: number) => this.form.editor.moveTo(this.reveal(index));
    const ends = [
      { ...moving, key: "Ctrl+T", label: "First row", run: () => toRow(0) },
      { ...moving, key: "Ctrl+E", label: "After the last row", run: () => toRow(this.count) },
    ];
    return [
      ...super.actions(),
      { ...editing, key: "F15", label: "Insert a column", run: () => this.#splice(0, "") },
      { ...editing, key: "F16", label: "Remove the column", run: () => this.#splice(1) },
      { ...moving, key: "F17", label: "Columns to the left", run: sideways(-1) },
      { ...moving, key: "F18", label: "Columns to the right", run: sideways(1) },
      ...(this.#cursor ? ends : []),
    ];
  }

  view(room: { columns: number; rows: number }): ReactNode[] {
    this.size = Math.max(1, room.rows - 3);
    const cursor = this.#cursor;
    if (cursor && cursor.row >= 0) this.scrollTo(cursor.row);
    const page = Array.from({ length: this.size }, (_, place) => this.top + place);
    const shown = this.#fit(page, room.columns - gutter, cursor?.column ?? -1);
    const row = (index: number, label: string) => (
      <>
        <Words heading={index < 0}>{`${pad(label, gutter - 1, "right")} `}</Words>
        {shown.map(({ column, width }) => {
          const input = column <= this.#lastColumn(index) && this.#input(index, column);
          return (
            <Box key={column} width={width + 1} flexShrink={0}>
              {input && <Entry input={input} width={width} />}
            </Box>
          );
        })}
      </>
    );
    const { count } = this;
    const hidden = this.#headings.count - this.#left - shown.length;
    const position = [
      this.#left > 0 ? `F17=${this.#left} more at left` : "",
      hidden > 0 ? `F18=${hidden} more at right` : "",
      this.hasMore ? `${count.toLocaleString("en")} rows  More...` : "Bottom",
    ];
    return [
      row(headingRow, "Column"),
      row(typeRow, "Type"),
      ...page.map((index) => row(index, index < count ? String(index + 1) : "")),
      pad(position.filter(Boolean).join("  "), room.columns, "right"),
    ];
  }

  protected make({ cells = "" }: Values): Row {
    return { stored: cells };
  }

  protected isBlank(row: Row): boolean {
    return textOf(row) === "";
  }

  get #cursor(): { row: number; column: number } | undefined {
    const { focus } = this.form.editor;
    const row = this.indexOf(focus);
    if (focus && row >= 0) return { row, column: this.lineAt(row).inputs?.indexOf(focus) ?? 0 };
    const column = this.#headings.columnOf(focus);
    return column < 0 ? undefined : { row: focus?.name === "type" ? typeRow : headingRow, column };
  }

  /** The headings have one more, to type a new column in. */
  #lastColumn(row: number): number {
    return Math.max(0, this.#headings.count - Number(row !== headingRow));
  }

  #input(index: number, column: number): Input {
    if (index < 0) return this.#headings.at(column)[index === typeRow ? "type" : "heading"];
    const row = this.lineAt(index);
    const cells = row.inputs ? [] : cellsOf(row);
    const inputs = (row.inputs ??= []);
    while (inputs.length <= column || inputs.length < cells.length) {
      const input = new Input("cell", cellField, cells[inputs.length]);
      this.#rowOf.set(input, row);
      inputs.push(input);
    }
    return inputs[column] as Input;
  }

  #show(index: number, column: number): Input {
    if (index >= 0) this.scrollTo(index);
    return this.#input(index, column);
  }

  /** The columns that fit, from the first that keeps the cursor's in view. */
  #fit(page: readonly number[], room: number, cursor: number) {
    const all = Array.from({ length: this.#headings.count + 1 }, (_, column) => {
      const texts = [headingRow, ...page].map((index) => this.#input(index, column).value);
      const longest = Math.max(...texts.map((text) => widthOf(text) + 1));
      return { column, width: Math.min(widths.most, Math.max(widths.least, longest)) };
    });
    this.#left = Math.min(this.#left, cursor < 0 ? all.length - 1 : cursor);
    for (; ; this.#left++) {
      let used = -1;
      const shown = all.slice(this.#left).filter(({ width }) => (used += width + 1) <= room);
      this.#across = shown.length;
      if (Math.min(cursor, all.length - 1) < this.#left + shown.length) return shown;
    }
  }

  #splice(removed: number, ...added: string[]): void {
    const cursor = this.#cursor;
    if (!cursor) return this.form.say(notOnColumn());
    const { column } = cursor;
    const spliced = (row: Row) => cellsOf(row).toSpliced(column, removed, ...added);
    this.lines = this.lines.map((row) => ({ stored: spliced(row).join("\t") }));
    this.#headings.splice(column, removed, added.length);
    this.form.editor.moveTo(this.#show(headingRow, Math.min(column, this.#headings.count)));
  }
}

function cellsOf({ stored, inputs }: Row): string[] {
  return inputs ? inputs.map(({ value }) => value) : stored.split("\t");
}

function textOf(row: Row): string {
  return (row.inputs ? cellsOf(row).join("\t") : row.stored).trimEnd();
}
