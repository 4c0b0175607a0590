import type { ReactNode } from "react";
import { Panel } from "../panel.ts";
import { Rows } from "../parts/text.tsx";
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
    const { width = 62, layout } = this.question;
    return { columns: width + windowMargin.columns, rows: layout().length + 1 + windowMargin.rows };
  }

  override async enter(): Promise<void> {
    this.close(await this.question.accept(this));
  }

  view() {
    return (
      <WindowFrame panel={this} keys="Enter=Accept  F1=Help  F12=Cancel">
        <Rows rows={this.question.layout()} />
      </WindowFrame>
    );
  }
}

/** Opens a window of prompts. Undefined when it is cancelled. */
export function ask<Result>(
  stack: ProgramStack,
  question: Question<Result>,
): Promise<Result | undefined> {
  return stack.open(new FormWindow(stack, question));
}
