import type { ReactNode } from "react";
import * as say from "../../model/messages/screens.ts";
import { standard, type Action } from "../action.ts";
import { Input, type Prompted } from "../input.ts";
import { Panel } from "../panel.ts";
import { bodySize, ScreenFrame } from "../parts/screen-frame.tsx";
import type { ProgramStack } from "../stack.ts";
import {
  isBlankLine,
  Lines,
  valuesOf,
  type Inputs,
  type LineEditor,
  type LinesLayout,
  type Values,
} from "./lines.tsx";

/** All that is typed on a form. */
export interface Typed {
  readonly values: Values;
  readonly lines: readonly Values[];
}

type Fields = Readonly<Record<string, Prompted>>;

export interface FormDefinition<Self> {
  readonly id: string;
  readonly title: string;
  readonly fields: Fields;
  readonly lines?: LinesLayout & { readonly fields: Fields };
  /** One item for each row, above the lines. */
  layout(form: Self): ReactNode[];
  /** The F1 window of a field, if it has one. */
  window?(
    name: string,
    field: Prompted,
  ): ((input: Input, form: Self) => Promise<string | undefined>) | undefined;
  /** What happens when the cursor leaves a field that was changed. */
  left?(form: Self, input: Input): void | Promise<void>;
  actions?(form: Self): Action[];
}

/** A screen of prompts, with or without a subfile of lines under them. */
export abstract class Form<Result = unknown> extends Panel<Result> {
  readonly inputs: Inputs;
  readonly lines: LineEditor | undefined;
  readonly #definition: FormDefinition<this>;

  constructor(stack: ProgramStack, definition: FormDefinition<never>) {
    super(stack, definition.id, definition.title);
    this.#definition = definition as FormDefinition<this>;
    const { fields, lines } = definition;
    this.inputs = this.#makeInputs(fields);
    const blankLine = () => this.#makeInputs(lines?.fields ?? {});
    this.lines = lines && (lines.own?.(this, blankLine) ?? new Lines(lines, blankLine));
  }

  input(name: string): Input {
    const input = this.inputs[name];
    if (!input) throw new Error(`${this.id} has no field ${name}`);
    return input;
  }

  value(name: string): string {
    return this.input(name).value.trim();
  }

  get typed(): Typed {
    return { values: valuesOf(this.inputs), lines: this.lines?.values ?? [] };
  }

  /** The index of the cursor's line, or -1. */
  get currentLine(): number {
    return this.lines?.indexOf(this.editor.focus) ?? -1;
  }

  /** Puts values on the form. A field that they lack is cleared. */
  fill({ values, lines }: Typed): void {
    for (const [name, input] of Object.entries(this.inputs)) input.value = values[name] ?? "";
    this.lines?.load(lines);
  }

  override locate(name: string, line?: number): Input | undefined {
    if (line !== undefined) return this.lines?.reveal(line, name);
    return this.lines?.locate?.(name) ?? super.locate(name);
  }

  override intercept(name: string) {
    return this.lines?.intercept?.(name) || this.scrolls(name, this.lines);
  }

  override paste(text: string): boolean {
    return this.lines?.paste?.(text) ?? false;
  }

  override character(text: string): boolean {
    return this.lines?.character?.(text) ?? false;
  }

  override actions(): Action[] {
    return [
      ...(this.#definition.actions?.(this) ?? []),
      ...(this.lines ? this.#lineActions(this.lines) : []),
    ];
  }

  view() {
    const rows = this.heading();
    const { columns, rows: height } = bodySize(this);
    const lines = this.lines?.view({ columns, rows: height - rows.length - 1 }, this.editor.focus);
    return <ScreenFrame panel={this} rows={lines ? [...rows, null, ...lines] : rows} />;
  }

  protected heading(): ReactNode[] {
    return this.#definition.layout(this);
  }

  #lineActions(lines: LineEditor): Action[] {
    const turn = (direction: 1 | -1) => {
      const input = lines.turn(direction);
      if (input) this.editor.moveTo(input);
      else this.sayEnd(direction);
    };
    const onLine = (change: (index: number) => void) => () => {
      const index = this.currentLine;
      if (index < 0) return this.say(say.notOnLine());
      change(index);
      this.editor.moveTo(lines.reveal(index));
    };
    return [
      standard("pageDown", () => turn(1)),
      standard("pageUp", () => turn(-1)),
      standard(
        "removeLine",
        onLine((index) => lines.remove(index)),
      ),
      ...(lines.layout.fixed
        ? []
        : [
            standard(
              "insertLine",
              onLine((index) => lines.insert(index)),
            ),
          ]),
    ];
  }

  #makeInputs(fields: Fields): Inputs {
    const definition = this.#definition;
    const entries = Object.entries(fields).map(([name, field]) => {
      const window = definition.window?.(name, field);
      const input: Input = new Input(name, field, "", {
        window: window && (() => window(input, this)),
        left: definition.left && (() => definition.left?.(this, input)),
      });
      return [name, input] as const;
    });
    return Object.fromEntries(entries);
  }
}

export function filledLines({ lines }: Typed): Values[] {
  return lines.filter((line) => !isBlankLine(line));
}
