import type { Size } from "../terminal/grid.ts";
import { Painter } from "../terminal/painter.ts";
import { OutputFile } from "./output-file.ts";
import { captionRows, largestSize, panesOf, standardSize, type Step } from "./steps.ts";
import { captionLines, compose, sizeOfPanes, type Reel, type View } from "./view.ts";

/** Writes asciicast v2. It holds tape time and no date, so the same tape gives the same bytes. */
export class Cast implements Reel {
  readonly #file: OutputFile;
  readonly #size: Size;
  readonly #painter = new Painter({ colour: true, unicode: true });
  #written = 0;
  #caption = "";

  constructor(file: string, steps: readonly Step[]) {
    const { columns, rows } = sizeOfPanes(largestSize(steps), panesOf(steps));
    const band = captionRows(steps, standardSize.columns);
    this.#size = { columns, rows: rows + band };
    this.#file = new OutputFile(file, { kind: "cast", start: '{"version":' });
    this.#line({ version: 2, width: columns, height: rows + band, env: { TERM: "xterm" } });
  }

  frame({ grid, cursor, caption }: View, time: number): void {
    // A new caption is sent whole, so that its words can be searched for in the file.
    if (caption !== this.#caption) this.#painter.forget();
    this.#caption = caption;
    const frame = compose(grid, captionLines(caption, grid.columns), this.#size);
    const bytes = this.#painter.paint(frame, cursor);
    if (bytes) this.#event(time, bytes);
  }

  /** A player stops at the last event, so one is needed to keep a closing Sleep. */
  end(time: number): void {
    if (time > this.#written) this.#event(time, "\x1b[0m");
    this.#file.close();
  }

  #event(time: number, bytes: string): void {
    this.#written = time;
    this.#line([Math.round(time) / 1000, "o", bytes]);
  }

  #line(value: unknown): void {
    this.#file.write(`${JSON.stringify(value)}\n`);
  }
}
