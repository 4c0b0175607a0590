import { resolve } from "node:path";
import { setImmediate, setTimeout } from "node:timers/promises";
import * as say from "../model/messages/tapes.ts";
import type { Cast } from "./cast.ts";
import { blame, blaming, TapeError, type Fault } from "./fault.ts";
import type { Span } from "./lexer.ts";
import { OutputFile } from "./output-file.ts";
import type { Projector } from "./projector.ts";
import { Stage, type StartSession } from "./stage.ts";
import { standardSize, type SignOn, type Step } from "./steps.ts";
import { svgOf } from "./svg.ts";
import { textOf, type Screen } from "./view.ts";

export interface PlayOptions {
  readonly start: StartSession;
  readonly addMember: (name: string, text: string, signOn: SignOn) => void;
  /** Without one, the tape runs at full speed. */
  readonly projector?: Projector;
  readonly cast?: Cast;
  /** The folder for screenshots. */
  readonly screenshots?: string;
}

type StepOf<Kind> = Extract<Step, { kind: Kind }>;

const waitTick = 10;

/** Runs the steps of a tape. Each key is handled and drawn before the next is sent. */
export class Player {
  readonly faults: Fault[] = [];
  /** What was last on the screen. */
  screen: Screen | undefined;
  #stage: Stage | undefined;
  /** Takes effect at the next step that needs the screen, so that several settings make one. */
  #signOn: { signOn: SignOn; at?: Span } = { signOn: {} };
  #signOnIsNew = true;
  #size = standardSize;
  #caption = "";
  #hidden = false;
  /** Tape time, in milliseconds: the sum of the delays that were not hidden. */
  #time = 0;
  /** The same with the hidden ones, which is how long the keyboard has been in use. */
  #keyboardTime = 0;
  #toldOfSignOff = false;
  #stopped = false;

  constructor(private readonly options: PlayOptions) {}

  /** A step that fails ends the tape, and is the last of `faults`. */
  async play(steps: readonly Step[]): Promise<void> {
    try {
      for (const step of steps) if (!this.#stopped) await this.#run(step);
      if (!this.#stopped) await this.#signedOn();
      await this.options.projector?.linger();
    } catch (thrown) {
      if (!(thrown instanceof TapeError)) throw thrown;
      if (!this.#stopped) this.faults.push(thrown);
    }
  }

  /** Sends no more keys, signs off and finishes the cast. */
  async stop(): Promise<void> {
    this.#stopped = true;
    await this.#stage?.close();
    this.options.cast?.end(this.#time);
  }

  async #run(step: Step): Promise<void> {
    if (!this.#hidden) await this.options.projector?.linger();
    switch (step.kind) {
      case "signOn":
        [this.#signOn, this.#signOnIsNew] = [step, true];
        return;
      case "member":
        return blaming(step.at, () =>
          this.options.addMember(step.name, step.text, this.#signOn.signOn),
        );
      case "resize":
        this.#size = step.size;
        this.#stage?.resize(step.size);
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
    const { signOn, at } = this.#signOn;
    if (this.#signOnIsNew || !this.#stage) {
      this.#signOnIsNew = this.#toldOfSignOff = false;
      await this.#stage?.close();
      const hooks = { drawn: () => this.#project(), lender: this.options.projector?.terminal };
      this.#stage = new Stage(this.options.start, signOn, this.#size, hooks);
    }
    await this.#stage.settle().catch((thrown: unknown) => blame(at, thrown));
    this.screen = this.#stage.screen;
    this.#present();
    return this.#stage;
  }

  async #type({ strokes, count, delay, at }: StepOf<"keys">, stage: Stage): Promise<void> {
    await this.#admit();
    const total = strokes.length * count;
    for (let index = 0; index < total && !this.#stopped; index++) {
      if (stage.signedOff) {
        if (!this.#toldOfSignOff) this.faults.push({ at, fault: say.signedOff() });
        this.#toldOfSignOff = true;
        return;
      }
      await stage.send(strokes[index % strokes.length] ?? "", this.#keyboardTime);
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

  /** The cast gets only settled screens: whether a busy sign shows depends on the machine. */
  #present(): void {
    const view = this.#project();
    if (view) this.options.cast?.frame(view, this.#time);
  }

  #project() {
    if (this.#hidden || this.#stopped || !this.#stage) return undefined;
    const { grid, cursor } = this.#stage.screen;
    const view = { grid, cursor, caption: this.#caption };
    this.options.projector?.show(view);
    return view;
  }
}
