import { basename } from "node:path";
import { Refusal } from "../../model/message.ts";
import * as say from "../../model/messages/tapes.ts";
import { Grid, type Size } from "../../terminal/grid.ts";
import { isFunctionKey } from "../../terminal/keys.ts";
import { colours, styles } from "../../terminal/style.ts";
import { pixelsOf } from "../look.ts";
import { OutputFile } from "../output-file.ts";
import { captionRows, largestSize, panesOf, type Step } from "../steps.ts";
import {
  captionLines,
  compose,
  paneStart,
  sizeOfPanes,
  type Reel,
  type Screen,
  type View,
} from "../view.ts";
import type { Fonts } from "./fonts.ts";

/** Is given each frame in turn, with the milliseconds at which it comes and goes. */
export interface Encoder {
  frame(screen: Screen, from: number, to: number): void;
  end(): void;
}

/** Browsers slow down a GIF whose frames are shorter than this. */
const tick = 20;
/** How long a key stays in view, and how long at least the last frame does. */
const glance = 1000;
const mostKeys = 6;
const mostPixels = 16_000_000;
const keyStyle = styles.reverse | styles.bold | colours.white;

const onTick = (time: number) => Math.round(time / tick) * tick;

/** An animation of a tape: its screens, under them the keys that were just pressed, and the caption. */
export class Film implements Reel {
  #view: View | undefined;
  #keys: { name: string; pane: number; until: number }[] = [];
  /** The moment from which the view and the keys hold. */
  #time = 0;
  /** The frame that is not yet written, because it may go on. */
  #held: { screen: Screen; from: number } | undefined;

  private constructor(
    private readonly file: OutputFile,
    private readonly encoder: Encoder,
    private readonly plan: { pane: Size; size: Size; duration: number },
  ) {}

  /** Its name says its format. Nothing has that name until `finish`. */
  static async open(name: string, steps: readonly Step[], fonts: Fonts): Promise<Film> {
    const pane = largestSize(steps);
    const { columns, rows } = sizeOfPanes(pane, panesOf(steps));
    const size = { columns, rows: rows + 1 + captionRows(steps, columns) };
    const plan = { pane, size, duration: durationOf(steps) };
    if (/\.svg$/i.test(name)) {
      const { AnimatedSvg } = await import("./animated-svg.ts");
      const file = new OutputFile(name, { kind: "picture", start: "<svg" }, { aside: true });
      const title = basename(steps[0]?.at.file ?? "p98x");
      return new Film(file, new AnimatedSvg(file, size, plan.duration, fonts, title), plan);
    }
    const { width, height } = pixelsOf(size);
    if (width * height > mostPixels) throw new Refusal(say.tooLargeForGif({ width, height }));
    const [{ Gif }, { Tiles }] = await Promise.all([import("./gif.ts"), import("./bitmap.ts")]);
    const tiles = await Tiles.from(fonts);
    const file = new OutputFile(name, { kind: "GIF", start: "GIF8" }, { aside: true });
    return new Film(file, new Gif(file, size, tiles), plan);
  }

  frame(view: View, time: number): void {
    this.#advance(onTick(time));
    this.#view = view;
  }

  /** Typing and the cursor's moves can be seen for themselves. */
  key(name: string, pane: number, time: number): void {
    if (!isFunctionKey(name) && !/^(Enter|Page|Ctrl)/.test(name)) return;
    this.#advance(onTick(time));
    this.#keys = [...this.#keys, { name, pane, until: this.#time + glance }].slice(-mostKeys);
  }

  finish(): void {
    const { duration } = this.plan;
    this.#advance(duration);
    const { screen = this.#compose(), from = 0 } = this.#held ?? {};
    this.encoder.frame(screen, from, duration);
    this.encoder.end();
    this.file.close();
  }

  #advance(to: number): void {
    while (this.#time < to) {
      const screen = this.#compose();
      if (!this.#held || !isSame(screen, this.#held.screen)) {
        if (this.#held) this.encoder.frame(this.#held.screen, this.#held.from, this.#time);
        this.#held = { screen, from: this.#time };
      }
      this.#time = Math.min(to, this.#keys[0]?.until ?? to);
      this.#keys = this.#keys.filter(({ until }) => until > this.#time);
    }
  }

  #compose(): Screen {
    const { pane, size } = this.plan;
    const above = new Grid({ columns: size.columns, rows: pane.rows + 1 });
    if (this.#view) above.cover(this.#view.grid, { row: 0, column: 0 });
    const used = [0, 0];
    for (const { name, pane: side } of this.#keys) {
      const start = paneStart(pane, side) + 1;
      used[side] =
        above.write(pane.rows, start + (used[side] ?? 0), ` ${name} `, keyStyle) - start + 1;
    }
    const lines = captionLines(this.#view?.caption ?? "", size.columns);
    return { grid: compose(above, lines, size), cursor: this.#view?.cursor };
  }
}

function isSame(one: Screen, other: Screen): boolean {
  const [{ glyphs, styles }, { grid }] = [one.grid, other];
  const cellsAgree = glyphs.every(
    (glyph, at) => glyph === grid.glyphs[at] && styles[at] === grid.styles[at],
  );
  return (
    cellsAgree &&
    one.cursor?.row === other.cursor?.row &&
    one.cursor?.column === other.cursor?.column
  );
}

/** The tape's time, and more if its last screen would be gone at once. */
function durationOf(steps: readonly Step[]): number {
  let [time, lastChange, hidden] = [0, 0, false];
  for (const step of steps) {
    if (step.kind === "visibility") hidden = step.hidden;
    if (hidden) continue;
    if (step.kind === "keys") time += step.delay * step.strokes.length * step.count;
    if (["keys", "caption", "visibility", "signOn"].includes(step.kind)) lastChange = time;
    if (step.kind === "sleep" || step.kind === "caption") time += step.delay;
  }
  return onTick(Math.max(time, lastChange + glance));
}
