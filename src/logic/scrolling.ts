import { notOnLine } from "../model/messages/screens.ts";
import type { Action } from "../ui/action.ts";
import type { Form } from "../ui/form/form.tsx";
import type { LinesLayout, Values } from "../ui/form/lines.tsx";
import type { Input } from "../ui/input.ts";

/** Lines whose order matters, in a window that follows the cursor one line at a time. */
export abstract class Scrolling<Line> {
  readonly layout: LinesLayout = { columns: [] };
  protected lines: Line[] = [];
  protected top = 0;
  /** Lines on the page, as last drawn. */
  protected size = 1;

  constructor(protected readonly form: Form) {}

  abstract indexOf(input: Input | undefined): number;
  abstract reveal(index: number, name?: string): Input | undefined;
  protected abstract make(values: Values): Line;
  protected abstract isBlank(line: Line): boolean;

  load(values: readonly Values[]): void {
    this.lines = values.map((line) => this.make(line));
    this.top = 0;
  }

  insert(index: number, values: Values = {}): void {
    this.lines.splice(index, 0, this.make(values));
  }

  remove(index: number): void {
    this.lines.splice(index, 1);
  }

  turn(direction: 1 | -1): Input | undefined {
    if (direction === 1 ? !this.hasMore : this.top === 0) return undefined;
    this.top = Math.max(0, this.top + direction * this.size);
    return this.reveal(this.top);
  }

  actions(): Action[] {
    const common = { menu: "File", changes: true } as const;
    return [
      { ...common, key: "Ctrl+W", label: "Move the line up", run: () => this.#move(-1) },
      { ...common, key: "Ctrl+X", label: "Move the line down", run: () => this.#move(1) },
    ];
  }

  /** How many lines there are, up to the last that is not blank. */
  protected get count(): number {
    return this.lines.findLastIndex((line) => !this.isBlank(line)) + 1;
  }

  /** A full page is followed by a blank line, to go on typing in. */
  protected get hasMore(): boolean {
    return this.count >= this.top + this.size;
  }

  /** Whether the cursor can go down to a line: any on the page, or the first blank one. */
  protected reaches(index: number): boolean {
    return index < this.top + this.size || index <= this.count;
  }

  protected lineAt(index: number): Line {
    while (this.lines.length <= index) this.lines.push(this.make({}));
    return this.lines[index] as Line;
  }

  protected scrollTo(index: number): void {
    this.top = Math.min(index, Math.max(this.top, index - this.size + 1));
  }

  #move(step: 1 | -1): void {
    const index = this.indexOf(this.form.editor.focus);
    if (index < 0) return this.form.say(notOnLine());
    if (index + step < 0 || index + step >= this.count) return;
    this.lines.splice(index + step, 0, ...this.lines.splice(index, 1));
    this.scrollTo(index + step);
  }
}

export function pastedLines(text: string): string[] {
  return text.replace(/[\r\n]+$/, "").split(/\r\n?|\n/);
}
