import { show, type Message } from "../../model/message.ts";
import { wrap } from "../../terminal/width.ts";
import { standard, type Action } from "../action.ts";
import { Panel } from "../panel.ts";
import { Rows } from "../parts/text.tsx";
import { WindowFrame, windowMargin } from "../parts/window-frame.tsx";
import type { ProgramStack } from "../stack.ts";

const width = 62;

/** A window of text. It closes with true on Enter. */
class TextWindow extends Panel<true> {
  readonly #lines: string[];
  #top = 0;

  constructor(
    stack: ProgramStack,
    title: string,
    paragraphs: readonly string[],
    private readonly keys: string,
  ) {
    super(stack, "", title);
    this.#lines = paragraphs.flatMap((paragraph) => wrap(paragraph, width));
  }

  get #height(): number {
    return Math.min(this.#lines.length, this.stack.size.rows - 8);
  }

  override windowSize() {
    return { columns: width + windowMargin.columns, rows: this.#height + 1 + windowMargin.rows };
  }

  override enter(): void {
    this.close(true);
  }

  override intercept(name: string): boolean {
    if (name === "Up" || name === "Down") this.#scroll(name === "Up" ? -1 : 1);
    return name === "Up" || name === "Down";
  }

  override actions(): Action[] {
    // The windows that these keys open are text windows themselves.
    const ignored = (["help", "errors", "more"] as const).map((name) => standard(name, () => {}));
    return [
      standard("pageDown", () => this.#scroll(this.#height)),
      standard("pageUp", () => this.#scroll(-this.#height)),
      ...ignored,
    ];
  }

  view() {
    const end = this.#top + this.#height;
    const position = end < this.#lines.length ? "More..." : this.#top > 0 ? "Bottom" : "";
    return (
      <WindowFrame panel={this} keys={this.keys} position={position}>
        <Rows rows={this.#lines.slice(this.#top, end)} />
      </WindowFrame>
    );
  }

  #scroll(lines: number): void {
    this.#top = Math.max(0, Math.min(this.#top + lines, this.#lines.length - this.#height));
  }
}

/** Shows paragraphs, wrapped to the window. */
export async function showText(
  stack: ProgramStack,
  title: string,
  paragraphs: readonly string[],
): Promise<void> {
  await stack.open(new TextWindow(stack, title, paragraphs, "F12=Close"));
}

/** Asks a question. Enter does what `verb` says, and F12 does not. */
export async function confirm(
  stack: ProgramStack,
  title: string,
  question: Message,
  verb: string,
): Promise<boolean> {
  const window = new TextWindow(stack, title, [show(question)], `Enter=${verb}  F12=Cancel`);
  return (await stack.open(window)) === true;
}
