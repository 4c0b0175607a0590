import { glyphsOf, pad } from "../terminal/width.ts";
import { standard, type Action } from "./action.ts";
import { Panel } from "./panel.ts";
import { bodySize, ScreenFrame } from "./parts/screen-frame.tsx";
import { spread, Words } from "./parts/text.tsx";
import type { ProgramStack } from "./stack.ts";

export interface Viewed {
  readonly id: string;
  readonly title: string;
  readonly heading: string;
  /** The lines for a screen that has this many columns. */
  lines(columns: number): readonly string[];
  readonly numbered?: boolean;
}

const sideStep = 20;
const numberWidth = 6;

/** A full screen of text to read. The arrows and the page keys scroll it. */
export class Viewer extends Panel {
  #top = 0;
  #left = 0;

  constructor(
    stack: ProgramStack,
    private readonly viewed: Viewed,
  ) {
    super(stack, viewed.id, viewed.title);
  }

  override enter(): void {
    this.close();
  }

  override intercept(name: string): boolean {
    if (name === "Up" || name === "Down") this.#scroll(name === "Up" ? -1 : 1);
    else if (name === "Left") this.#left = Math.max(0, this.#left - sideStep);
    else if (name === "Right") this.#left += sideStep;
    else if (name === "Home") this.#left = 0;
    else return false;
    return true;
  }

  override actions(): Action[] {
    return [
      standard("cancel", () => this.close(), { short: "Back" }),
      standard("pageDown", () => this.#scroll(this.#height)),
      standard("pageUp", () => this.#scroll(-this.#height)),
      standard("first", () => this.#scroll(-Infinity)),
      standard("last", () => this.#scroll(Infinity)),
    ];
  }

  view() {
    const { columns } = bodySize(this);
    const { heading, numbered } = this.viewed;
    const lines = this.#lines;
    const page = lines.slice(this.#top, this.#top + this.#height).map((line, index) => {
      const number = numbered
        ? `${pad(String(this.#top + index + 1), numberWidth - 1, "right")} `
        : "";
      return pad(number + glyphsOf(line).slice(this.#left).join(""), columns);
    });
    const position = this.#top + this.#height < lines.length ? "More..." : "Bottom";
    const shifted = this.#left > 0 ? `From column ${this.#left + 1}` : "";
    return (
      <ScreenFrame
        panel={this}
        rows={[<Words heading>{heading}</Words>, ...page]}
        footer={[spread(shifted, position, columns)]}
      />
    );
  }

  get #lines(): readonly string[] {
    return this.viewed.lines(bodySize(this).columns);
  }

  get #height(): number {
    return bodySize(this).rows - 2;
  }

  #scroll(rows: number): void {
    this.#top = Math.max(0, Math.min(this.#top + rows, this.#lines.length - this.#height));
  }
}
