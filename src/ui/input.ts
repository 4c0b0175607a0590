import type { Field } from "../model/field.ts";
import type { Editable } from "../terminal/fields.ts";

/** What an input needs of the data dictionary. */
export type Prompted = Pick<Field, "label" | "help" | "width" | "upper" | "choices">;

export interface InputHooks {
  /** F1. Gives the chosen value, or undefined to leave the input as it is. */
  readonly window?: (input: Input) => Promise<string | undefined>;
  /** The cursor has left the input, or Enter was pressed in it, after its value was changed. */
  readonly left?: () => void | Promise<void>;
  /** Runs after each edit, and the panel is drawn again. Typing elsewhere draws nothing. */
  readonly edited?: () => void;
}

/** One input field's state. It lives in its panel, outside React, and the terminal edits it. */
export class Input implements Editable {
  wrong = false;
  warned = false;
  highlighted = false;
  value: string;
  #offered: string | undefined;

  constructor(
    /** What Ctrl+F shows, and what browse links and messages call it. */
    readonly name: string,
    readonly field: Prompted,
    readonly initial = "",
    readonly hooks: InputHooks = {},
  ) {
    this.value = initial;
  }

  /** It holds a value that nobody typed, which typing replaces whole. */
  get isOffer(): boolean {
    return this.value === this.#offered;
  }

  offer(value: string): void {
    this.value = this.#offered = value;
  }

  /** Ends an offer, as a character is typed. Only typing from the start replaces it. */
  beginTyping(offset: number): void {
    if (this.isOffer && offset === 0) this.value = "";
    this.#offered = undefined;
  }

  get capacity(): number {
    return this.field.width;
  }

  get upper(): boolean {
    return this.field.upper;
  }
}
