import type { Size } from "../../terminal/grid.ts";
import type { OutputFile } from "../output-file.ts";
import { cursorOf, openingOf, rowOf, type Lettering } from "../svg.ts";
import type { Screen } from "../view.ts";
import type { Encoder } from "./film.ts";
import type { Fonts } from "./fonts.ts";

/** Latin, Greek and Cyrillic, which every viewer's fonts have, and which read from the left. */
const everywhere = /^[ -\u024f\u0370-\u04ff\u1e00-\u1eff\u2010-\u2026€]$/;

/**
 * An SVG that loops with no script, as an image in a page must. Each row is written once for each
 * time that it changes, with the moments at which it comes and goes.
 */
export class AnimatedSvg implements Encoder {
  /** What each row shows, then the cursor, and since when. */
  readonly #shown: { markup: string; since: number }[] = [];
  readonly #lettering: Lettering;

  constructor(
    private readonly file: OutputFile,
    size: Size,
    private readonly duration: number,
    fonts: Fonts,
    title: string,
  ) {
    this.#lettering = {
      isText: (glyph) => everywhere.test(glyph),
      outline: (glyph, bold) => fonts.outline(glyph, bold),
    };
    file.write(`${openingOf(size, title)}\n`);
  }

  frame({ grid, cursor }: Screen, from: number): void {
    const rows = Array.from({ length: grid.rows }, (_, row) => rowOf(grid, row, this.#lettering));
    [...rows, cursorOf(cursor)].forEach((markup, index) => {
      if (markup === this.#shown[index]?.markup) return;
      this.#write(index, from);
      this.#shown[index] = { markup, since: from };
    });
  }

  end(): void {
    for (const index of this.#shown.keys()) this.#write(index, this.duration);
    this.file.write("</svg>\n");
  }

  #write(index: number, until: number): void {
    const { markup = "", since = 0 } = this.#shown[index] ?? {};
    if (!markup) return;
    const turns = [
      ...(since > 0 ? [[0, "hidden"] as const] : []),
      [since, "visible"] as const,
      ...(until < this.duration ? [[until, "hidden"] as const] : []),
    ];
    const values = turns.map(([, value]) => value).join(";");
    const times = turns
      .map(([time]) => (time / this.duration).toFixed(8).replace(/\.?0+$/, ""))
      .join(";");
    const animation = `<animate attributeName="visibility" values="${values}" keyTimes="${times}" calcMode="discrete" dur="${this.duration / 1000}s" repeatCount="indefinite"/>`;
    // A viewer that does not animate shows the last frame.
    const still = until < this.duration ? ' visibility="hidden"' : "";
    this.file.write(`<g${still}>${turns.length > 1 ? animation : ""}${markup}</g>\n`);
  }
}
