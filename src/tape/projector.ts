import type { Key } from "../terminal/keys.ts";
import { Painter } from "../terminal/painter.ts";
import type { Terminal } from "../terminal/terminal.ts";
import { captionLines, compose, type View } from "./view.ts";

const pausedLine = "Paused.  Space=Play  Enter=Step  Q=Quit";

/** Shows a tape on a real terminal, at its own pace, and obeys the viewer's keys. */
export class Projector {
  /** Gives the exit code when the viewer quits. */
  readonly quit: Promise<number>;
  readonly #painter: Painter;
  #view: View | undefined;
  #paused = false;
  /** Commands that the viewer has asked for while paused. */
  #steps = 0;
  /** The command under way runs to its end without delays. */
  #stepping = false;
  #wake = () => {};

  constructor(readonly terminal: Terminal) {
    this.#painter = new Painter(terminal);
    this.quit = new Promise((quit) =>
      terminal.listen({
        keys: (keys) => keys.forEach((key) => this.#press(key, quit)),
        invalidated: () => {
          this.#painter.forget();
          this.#paint();
        },
      }),
    );
  }

  show(view: View): void {
    this.#view = view;
    this.#paint();
  }

  /** Before each command that can be seen: holds it while the tape is paused. */
  async admit(): Promise<void> {
    this.#stepping = false;
    await this.#hold();
  }

  /** Lets time pass. A pause cuts it short, and in the middle of a command holds the rest. */
  async delay(milliseconds: number, more: boolean): Promise<void> {
    if (!this.#paused) await this.#woken(milliseconds);
    if (more && !this.#stepping) await this.#hold();
  }

  /** Keeps a paused screen in view until the viewer goes on, and uses up no step. */
  async linger(): Promise<void> {
    while (this.#paused && this.#steps === 0) await this.#woken();
  }

  async #hold(): Promise<void> {
    await this.linger();
    this.#stepping = this.#paused;
    if (this.#paused) this.#steps--;
  }

  #woken(timeout?: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = timeout === undefined ? undefined : setTimeout(resolve, timeout);
      this.#wake = () => resolve(clearTimeout(timer));
    });
  }

  #press(key: Key, quit: (code: number) => void): void {
    const name = key.kind === "key" ? key.name : key.text.toUpperCase();
    if (name === "Ctrl+C") return quit(130);
    if (name === "Q" || name === "F3") return quit(0);
    if (name === " ") [this.#paused, this.#steps] = [!this.#paused, 0];
    else if (["Enter", "Right", "."].includes(name)) {
      [this.#paused, this.#steps] = [true, this.#steps + 1];
    } else return;
    this.#paint();
    this.#wake();
  }

  #paint(): void {
    if (!this.#view) return;
    const { grid, cursor, caption } = this.#view;
    const { size } = this.terminal;
    const lines = [...captionLines(caption, grid.columns), ...(this.#paused ? [pausedLine] : [])];
    const fits = cursor && cursor.row < size.rows && cursor.column < size.columns;
    this.terminal.write(this.#painter.paint(compose(grid, lines, size), fits ? cursor : undefined));
  }
}
