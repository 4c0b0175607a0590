import type { ReactNode } from "react";
import { wrap } from "../../terminal/width.ts";
import { Panel } from "../panel.ts";
import { messageLine } from "../parts/key-line.ts";
import { Rows, Words } from "../parts/text.tsx";
import { WindowFrame, windowMargin } from "../parts/window-frame.tsx";
import type { ProgramStack } from "../stack.ts";

export interface Question<Result> {
  readonly id?: string;
  readonly title: string;
  readonly width?: number;
  readonly layout: () => ReactNode[];
  /** Enter. Gives the result that closes the window, or throws a Refusal to keep it open. */
  readonly accept: (window: Panel) => Result | Promise<Result>;
}

class FormWindow<Result> extends Panel<Result> {
  constructor(
    stack: ProgramStack,
    private readonly question: Question<Result>,
  ) {
    super(stack, question.id ?? "", question.title);
  }

  override windowSize() {
    const rows = this.question.layout().length + this.#message.length;
    return { columns: this.#width + windowMargin.columns, rows: rows + windowMargin.rows };
  }

  override async enter(): Promise<void> {
    this.close(await this.question.accept(this));
  }

  view() {
    return (
      <WindowFrame panel={this} keys="Enter=Accept  F1=Help  F12=Cancel" showsMessage>
        <Rows rows={this.question.layout()} />
        <Rows
          rows={this.#message.map((line) => (
            <Words tone={this.messages[0]?.severity}>{line}</Words>
          ))}
        />
      </WindowFrame>
    );
  }

  get #width(): number {
    return this.question.width ?? 62;
  }

  /** The window grows for a message that needs more than one line. */
  get #message(): string[] {
    const width = this.#width;
    return wrap(messageLine(this.messages, 3 * width), width);
  }
}

/** Opens a window of prompts. Undefined when it is cancelled. */
export function ask<Result>(
  stack: ProgramStack,
  question: Question<Result>,
): Promise<Result | undefined> {
  return stack.open(new FormWindow(stack, question));
}
