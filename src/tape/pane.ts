import type { Size } from "../terminal/grid.ts";
import { blame } from "./fault.ts";
import type { Span } from "./lexer.ts";
import { Stage, type StageHooks, type StartSession } from "./stage.ts";
import type { SignOn } from "./steps.ts";

/** One of a tape's terminals, on which one sign-on follows another. */
export class Pane {
  stage: Stage | undefined;
  signOn: SignOn = {};
  /** The tape has been told that its keys no longer reach this sign-on. */
  toldOfSignOff = false;
  #at: Span | undefined;
  #isNew = true;

  constructor(
    private readonly start: StartSession,
    private readonly hooks: StageHooks,
  ) {}

  /** Takes effect at the next step that needs the screen, so that several settings make one. */
  ask(signOn: SignOn, at: Span): void {
    [this.signOn, this.#at, this.#isNew] = [signOn, at, true];
  }

  get isAsked(): boolean {
    return this.#isNew && this.#at !== undefined;
  }

  async signedOn(size: Size): Promise<Stage> {
    if (this.#isNew || !this.stage) {
      this.#isNew = this.toldOfSignOff = false;
      await this.stage?.close();
      this.stage = new Stage(this.start, this.signOn, size, this.hooks);
    }
    await this.stage.settle().catch((thrown: unknown) => blame(this.#at, thrown));
    return this.stage;
  }
}
