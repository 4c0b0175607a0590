import { Box } from "ink";
import type { ReactNode } from "react";
import { findOperation, indentation, splitRuleLine, type RuleLine } from "../model/rules/lines.ts";
import { pastedLine } from "../terminal/keys.ts";
import { glyphsOf, glyphWidth, pad, widthOf, wrap } from "../terminal/width.ts";
import type { Form } from "../ui/form/form.tsx";
import type { Inputs, LineEditor, Values } from "../ui/form/lines.tsx";
import type { Input } from "../ui/input.ts";
import { Entry } from "../ui/parts/prompt.tsx";
import { Words } from "../ui/parts/text.tsx";
import { pastedLines, Scrolling } from "./scrolling.ts";

type Line = { readonly operation: Input; readonly expression: Input };

const deepestIndent = 8;
const leastForTry = 14;

/** Rows under a long line, for what its field cannot show. */
const mostOverflow = 3;

/** The lines of a rule: indented as they are typed, each with the result of the last try. */
export class RuleEditor extends Scrolling<Line> implements LineEditor {
  #tried: { text: string; results: ReadonlyMap<number, string> } | undefined;
  #width = Infinity;
  readonly #asMade = new WeakMap<Line, string>();

  constructor(
    form: Form,
    private readonly blankLine: () => Inputs,
  ) {
    super(form);
  }

  get values(): RuleLine[] {
    return this.lines.slice(0, this.count).map(({ operation, expression }) => ({
      operation: operation.value,
      expression: expression.value,
    }));
  }

  /** By line. They go as soon as the rule is no longer the one that was tried. */
  get results(): ReadonlyMap<number, string> | undefined {
    const tried = this.#tried;
    return tried && tried.text === JSON.stringify(this.values) ? tried.results : undefined;
  }

  set results(results: ReadonlyMap<number, string> | undefined) {
    this.#tried = results && { text: JSON.stringify(this.values), results };
  }

  at(index: number): Line | undefined {
    return this.lines[index];
  }

  indexOf(input: Input | undefined): number {
    return this.lines.findIndex((line) => line.operation === input || line.expression === input);
  }

  reveal(index: number, name?: string): Input {
    this.scrollTo(index);
    return this.lineAt(index)[name === "expression" ? name : "operation"];
  }

  intercept(name: string): boolean {
    const { editor } = this.form;
    const index = this.indexOf(editor.focus);
    const line = this.lines[index];
    if (!line) return false;
    if (/^(Enter|F\d+|Tab|Up|Down)$/.test(name)) this.#takeOperation(line);
    const inOperation = editor.focus === line.operation;
    const go = (to: number, field: string, offset = 0) => {
      if (to < 0 || !this.reaches(to)) return false;
      line.operation.value = findOperation(line.operation.value) ?? line.operation.value;
      const input = this.reveal(to, field);
      editor.moveTo(input, Math.min(offset, glyphsOf(input.value).length));
      return true;
    };
    if (name === "Up" || name === "Down") {
      return go(index + (name === "Up" ? -1 : 1), editor.focus?.name ?? "", editor.offset);
    }
    if (name === "Tab") return inOperation ? go(index, "expression") : go(index + 1, "operation");
    if (name === "Shift+Tab") {
      return inOperation ? go(index - 1, "expression") : go(index, "operation");
    }
    if (name === "Backspace" && !inOperation && editor.offset === 0) {
      return go(index, "operation", Infinity);
    }
    const deletes = /^(Backspace|Delete|Ctrl\+U)$/.test(name);
    return deletes && this.#isLong(line) && editor.press({ kind: "key", name });
  }

  /** A blank after the operation goes on to the expression, so a line is typed as it reads. */
  character(text: string): boolean {
    const { editor } = this.form;
    const line = this.lines[this.indexOf(editor.focus)];
    if (!line) return false;
    const { operation, expression } = line;
    // A long line is drawn again, since part of it is outside its field.
    if (editor.focus === expression) {
      return this.#isLong(line) && editor.press({ kind: "text", text });
    }
    if (/^\p{L}/u.test(text) && editor.offset < operation.capacity - 1) return false;
    // What is left of a longer operation goes with the one that it was typed over.
    const typed = glyphsOf(operation.value).slice(0, editor.offset).join("");
    if (typed === "" && text === " ") return true;
    const known = findOperation(typed);
    if (!known && expression.value) return false;
    operation.value = known ?? "";
    if (!known) expression.value = typed;
    editor.moveTo(expression, known ? 0 : glyphsOf(typed).length);
    return (known !== undefined && text === " ") || editor.press({ kind: "text", text });
  }

  /** Whole lines go in above the cursor's if it is blank or at its start, and else under it. */
  paste(text: string): boolean {
    const { editor } = this.form;
    const index = this.indexOf(editor.focus);
    const line = this.lines[index];
    if (!line) return false;
    const texts = pastedLines(text);
    const above = this.isBlank(line) || editor.focus === line.operation;
    if (texts.length === 1 && !above) return editor.press({ kind: "paste", text });
    const pasted = texts.map((each) => this.make(splitRuleLine(pastedLine(each))));
    const at = above ? index : index + 1;
    const rest = this.lines.slice(this.isBlank(line) ? at + 1 : at);
    this.lines = [...this.lines.slice(0, at), ...pasted, ...rest];
    const last = this.reveal(at + pasted.length - 1, "expression");
    editor.moveTo(last, glyphsOf(last.value).length);
    return true;
  }

  view(room: { columns: number; rows: number }, focus: Input | undefined): ReactNode[] {
    const { values, results } = this;
    const depths = indentation([...values, { operation: "", expression: "" }]);
    const indent = (index: number) => Math.min(depths[index] ?? depths.at(-1) ?? 0, deepestIndent);
    const operations = values.map(({ operation }, index) => indent(index) + operation.length);
    const left = widest(operations, "Operation".length);
    const tries = widest([...(results?.values() ?? [])].map(widthOf), "Try".length);
    // A long result is cut before an expression is: the message line has the outcome in full.
    const spare =
      room.columns -
      left -
      2 -
      widest(
        values.map((line) => widthOf(line.expression)),
        0,
      );
    const right = Math.min(tries, Math.max(spare - 1, leastForTry));
    const width = (this.#width = room.columns - left - right - 2);
    const height = room.rows - 2;
    this.#fit(height, this.indexOf(focus));

    const page = Array.from({ length: this.size }, (_, place) => this.top + place);
    const rows = page.flatMap((index) => {
      const line = this.lineAt(index);
      return [
        <>
          <Box width={left + 1} paddingLeft={indent(index)} flexShrink={0}>
            <Entry input={line.operation} width={left - indent(index)} />
          </Box>
          <Entry input={line.expression} width={width} />
          <Words heading>{` ${pad(results?.get(index) ?? "", right)}`}</Words>
        </>,
        ...this.#overflow(line).map((text) => pad("", left + 1) + text),
      ];
    });
    return [
      <Words heading>{`${pad("Operation", left)} ${pad("Expression", width)} Try`}</Words>,
      ...Array.from({ length: height }, (_, row) => rows[row] ?? null),
      pad(this.hasMore ? "More..." : "Bottom", room.columns, "right"),
    ];
  }

  protected make(values: Values): Line {
    const line = this.blankLine() as Line;
    line.operation.value = values.operation ?? "";
    line.expression.value = values.expression ?? "";
    this.#asMade.set(line, line.expression.value);
    return line;
  }

  protected isBlank({ operation, expression }: Line): boolean {
    return operation.value === "" && expression.value === "";
  }

  /** A misspelt operation lands in the expression, and goes to its own column once it is mended. */
  #takeOperation(line: Line): void {
    const { operation, expression } = line;
    if (operation.value !== "" || expression.value === this.#asMade.get(line)) return;
    const split = splitRuleLine(expression.value);
    if (split.operation === "") return;
    [operation.value, expression.value] = [split.operation, split.expression];
    this.form.editor.moveTo(expression);
  }

  /** Works out how many lines the page has, and scrolls until the cursor's is among them. */
  #fit(height: number, cursor: number): void {
    if (cursor >= 0) this.top = Math.min(cursor, Math.max(this.top, cursor - height + 1));
    for (; ; this.top++) {
      this.size = 0;
      for (let used = 0; used < height; this.size++) {
        used += 1 + this.#overflow(this.lineAt(this.top + this.size)).length;
      }
      if (cursor < this.top + this.size) return;
    }
  }

  #isLong({ expression }: Line): boolean {
    return widthOf(expression.value) >= this.#width;
  }

  #overflow(line: Line): string[] {
    if (!this.#isLong(line)) return [];
    const glyphs = glyphsOf(line.expression.value.slice(0, 8 * this.#width));
    let used = 0;
    const cut = glyphs.findIndex((glyph) => (used += glyphWidth(glyph)) > this.#width);
    const rows = cut < 0 ? [] : wrap(glyphs.slice(cut).join(""), this.#width);
    return rows.length > mostOverflow ? [...rows.slice(0, mostOverflow - 1), "…"] : rows;
  }
}

function widest(widths: readonly number[], least: number): number {
  return widths.reduce((most, width) => Math.max(most, width), least);
}
