import { resolve } from "node:path";
import { setImmediate, setTimeout } from "node:timers/promises";
import * as say from "../model/messages/tapes.ts";
import type { Size } from "../terminal/grid.ts";
import { blaming, TapeError, type Fault } from "./fault.ts";
import { OutputFile } from "./output-file.ts";
import { Pane } from "./pane.ts";
import type { Projector } from "./projector.ts";
import type { Stage, StartSession } from "./stage.ts";
import { largestSize, panesOf, standardSize, type SignOn, type Step } from "./steps.ts";
import { svgOf } from "./svg.ts";
import { sideBySide, textOf, type Reel, type Screen } from "./view.ts";

interface PlayOptions {
  readonly start: StartSession;
  readonly addMember: (name: string, text: string, signOn: SignOn) => void;
  /** Without one, the tape runs at full speed. */
  readonly projector?: Projector;
  readonly reels?: readonly Reel[];
  /** The folder for screenshots. */
  readonly screenshots?: string;
}

type StepOf<Kind> = Extract<Step, { kind: Kind }>;

const waitTick = 10;

/** Runs the steps of a tape. Each key is handled and drawn before the next is sent. */
export class Player {
  readonly faults: Fault[] = [];
  readonly #panes: [Pane, ...Pane[]];
  #pane: Pane;
  readonly #paneSize: Size;
  #size = standardSize;
  #caption = "";
  #hidden = false;
  /** Tape time, in milliseconds: the sum of the delays that were not hidden. */
  #time = 0;
  /** The same with the hidden ones, which is how long the keyboard has been in use. */
  #keyboardTime = 0;
  #stopped = false;

  constructor(
    private readonly steps: readonly Step[],
    private readonly options: PlayOptions,
  ) {
    const hooks = { drawn: () => this.#project(), lender: options.projector?.terminal };
    this.#pane = new Pane(options.start, hooks);
    this.#panes = panesOf(steps) > 1 ? [this.#pane, new Pane(options.start, hooks)] : [this.#pane];
    this.#paneSize = largestSize(steps);
  }

  get time(): number {
    return this.#time;
  }

  /** What was last on the screens. */
  get screen(): Screen | undefined {
    const screens = this.#panes.map(({ stage }) => stage?.screen);
    const [only] = screens;
    // One screen has the size that it has now. Two keep their places all through the tape.
    if (screens.length === 1) return only && sideBySide(screens, only.grid, 0);
    return sideBySide(screens, this.#paneSize, this.#panes.indexOf(this.#pane));
  }

  /** A step that fails ends the tape, and is the last of `faults`. */
  async play(): Promise<void> {
    try {
      for (const step of this.steps) if (!this.#stopped) await this.#run(step);
      if (!this.#stopped) await this.#signedOn();
      await this.options.projector?.linger();
    } catch (thrown) {
      if (!(thrown instanceof TapeError)) throw thrown;
      if (!this.#stopped) this.faults.push(thrown);
    }
  }

  /** Sends no more keys, and signs off. */
  async stop(): Promise<void> {
    this.#stopped = true;
    for (const { stage } of this.#panes) await stage?.close();
  }

  async #run(step: Step): Promise<void> {
    if (!this.#hidden) await this.options.projector?.linger();
    switch (step.kind) {
      case "signOn":
        return this.#pane.ask(step.signOn, step.at);
      case "pane":
        // A pane that has been given a sign-on shows it, though no key is typed there.
        if (this.#pane.isAsked) await this.#signedOn();
        this.#pane = this.#panes[step.pane] ?? this.#pane;
        if (step.first) this.#pane.ask(step.first, step.at);
        return;
      case "member":
        return blaming(step.at, () =>
          this.options.addMember(step.name, step.text, this.#pane.signOn),
        );
      case "resize":
        this.#size = step.size;
        for (const { stage } of this.#panes) stage?.resize(step.size);
        return;
      case "visibility":
        this.#hidden = step.hidden;
        return this.#present();
      case "keys":
        return this.#type(step, await this.#signedOn());
      case "sleep":
        await this.#signedOn();
        return this.#pass(step.delay);
      case "caption":
        await this.#signedOn();
        await this.#admit();
        this.#caption = step.text;
        this.#present();
        return this.#pass(step.delay);
      case "wait":
        return this.#wait(step, await this.#signedOn());
      case "screenshot":
        return this.#screenshot(step, await this.#signedOn());
    }
  }

  async #signedOn(): Promise<Stage> {
    const stage = await this.#pane.signedOn(this.#size);
    await this.#catchUp();
    this.#present();
    return stage;
  }

  /** Left to their timers, the panes would follow each other at another moment in each run. */
  async #catchUp(): Promise<void> {
    if (this.#panes.length === 1) return;
    for (const { stage } of new Set([this.#pane, ...this.#panes])) await stage?.catchUp();
  }

  async #type({ strokes, count, delay, at }: StepOf<"keys">, stage: Stage): Promise<void> {
    await this.#admit();
    const total = strokes.length * count;
    for (let index = 0; index < total && !this.#stopped; index++) {
      if (stage.signedOff) {
        if (!this.#pane.toldOfSignOff) this.faults.push({ at, fault: say.signedOff() });
        this.#pane.toldOfSignOff = true;
        return;
      }
      const keys = await stage.send(strokes[index % strokes.length] ?? "", this.#keyboardTime);
      for (const reel of this.#reels) {
        for (const key of keys) reel.key?.(key, this.#panes.indexOf(this.#pane), this.#time);
      }
      await this.#catchUp();
      this.#present();
      await this.#pass(delay, index < total - 1);
    }
  }

  /** It takes no tape time, since how long it takes differs from one run to the next. */
  async #wait({ pattern, scope, timeout, at }: StepOf<"wait">, stage: Stage): Promise<void> {
    const text = () => {
      const { grid, cursor } = stage.screen;
      return scope === "Line" ? (grid.lines()[cursor?.row ?? -1] ?? "") : grid.lines().join("\n");
    };
    const deadline = performance.now() + timeout;
    while (pattern && !pattern.test(text())) {
      if (stage.signedOff || performance.now() >= deadline) {
        throw new TapeError(at, say.waitFailed({ pattern: `/${pattern.source}/` }));
      }
      await setTimeout(waitTick);
    }
    this.#present();
  }

  #screenshot({ file, optional, at }: StepOf<"screenshot">, { screen }: Stage): void {
    const folder = this.options.screenshots;
    if (optional && folder === undefined) return;
    const content = /\.svg$/i.test(file) ? svgOf(screen) : textOf(screen.grid);
    blaming(at, () => new OutputFile(resolve(folder ?? "", file)).write(content).close());
  }

  async #admit(): Promise<void> {
    if (!this.#hidden) await this.options.projector?.admit();
  }

  async #pass(delay: number, more = false): Promise<void> {
    const { projector } = this.options;
    this.#keyboardTime += delay;
    if (!this.#hidden) this.#time += delay;
    // Even at full speed, signals and timers get their turn.
    await (projector && !this.#hidden ? projector.delay(delay, more) : setImmediate());
  }

  get #reels(): readonly Reel[] {
    return this.#hidden || this.#stopped ? [] : (this.options.reels ?? []);
  }

  /** Reels get only settled screens: whether a busy sign shows depends on the machine. */
  #present(): void {
    this.#project();
    const screen = this.#reels.length > 0 && this.screen;
    if (!screen) return;
    for (const reel of this.#reels) reel.frame({ ...screen, caption: this.#caption }, this.#time);
  }

  /** A terminal that is too narrow for both panes shows the one in use. */
  #project(): void {
    const { projector } = this.options;
    if (!projector || this.#hidden || this.#stopped) return;
    const whole = this.screen;
    const fits = whole && whole.grid.columns <= projector.terminal.size.columns;
    const screen = fits ? whole : this.#pane.stage?.screen;
    if (screen)
      projector.show({ grid: screen.grid, cursor: screen.cursor, caption: this.#caption });
  }
}
