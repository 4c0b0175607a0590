import type { ReactNode } from "react";
import { Refusal, type Message, type Problem } from "../model/message.ts";
import * as say from "../model/messages/screens.ts";
import { Editor } from "../terminal/editor.ts";
import type { Size } from "../terminal/grid.ts";
import type { Action } from "./action.ts";
import type { Input } from "./input.ts";
import type { ProgramStack } from "./stack.ts";

const progressInterval = 100;

/** Whether a handler was stopped by warnings alone, which a second Enter passes. */
export function onlyWarns(thrown: unknown): thrown is Refusal {
  return (
    thrown instanceof Refusal && thrown.problems.every(({ severity }) => severity === "warning")
  );
}

/** Warnings that stopped an Enter. The screen adds that the next Enter accepts them. */
export class Objection extends Refusal {
  constructor({ problems: [first, ...rest] }: Refusal) {
    super(first, rest);
  }
}

/**
 * A screen or a window on the program stack. It holds all its own state; `view` only shows it.
 * Handlers may be async, and may throw a Refusal, which marks fields and fills the message line.
 */
export abstract class Panel<Result = unknown> {
  readonly editor = new Editor<Input>();
  /** The current messages. The first is on the message line, and F7 shows them all. */
  messages: readonly Problem[] = [];
  /** The messages are warnings that stopped an Enter, and the next Enter passes them. */
  awaitsConsent = false;
  /** It has no action that changes data. */
  readOnly = false;
  /** Why the operator lacks a right to its program now. A panel that it opens inherits this. */
  denial: ((right: "run" | "inquire") => Message | undefined) | undefined;
  /** Gives the work to do when the cursor leaves an input, changed or not, if there is any. */
  passing: ((input: Input) => (() => Promise<void>) | undefined) | undefined;
  /** Gives the action that would mend what the message line says, if there is one. */
  offered: (() => Action | undefined) | undefined;
  /** It was left with F12, and not with F3 or by its own doing. */
  cancelled = false;
  #marked: Input[] = [];
  #progressDue = 0;

  constructor(
    readonly stack: ProgramStack,
    /** The name in its top left corner. */
    public id: string,
    public title: string,
  ) {}

  abstract view(): ReactNode;

  /** The size of a window, borders included. A full screen has none. */
  windowSize?(): Size;

  /** Runs once, when it opens. */
  start?(): unknown;

  enter?(): unknown;

  /** A chance to take a key before the field editor does. It gives true, or a handler, if it does. */
  intercept?(name: string): boolean | (() => unknown);

  /** The same for pasted text, which may have several lines. */
  paste?(text: string): boolean;

  /** And for a typed character. */
  character?(text: string): boolean;

  /** Is asked twice a second to read what has changed. True when it must be drawn again. */
  follow?(): boolean;

  /** Whether the cursor is on a row of a list, which is then highlighted. */
  isOnRow?(): boolean;

  /** Whether leaving would lose typing. */
  unsaved?(): boolean;

  /** Its own actions. One with the key of a common action replaces it. */
  actions(): Action[] {
    return [];
  }

  require(right: "run" | "inquire"): void {
    const denied = this.denial?.(right);
    if (denied) throw new Refusal(denied);
  }

  /** The input that a message or a browse link means by a name, brought into view. */
  locate(name: string, line?: number): Input | undefined {
    if (line !== undefined) return undefined;
    const wanted = name.toUpperCase();
    return this.editor.places.find(({ field }) => field.name.toUpperCase() === wanted)?.field;
  }

  /** Shows messages. The inputs that errors name are marked, and the first takes the cursor. */
  say(...messages: readonly Problem[]): void {
    for (const input of this.#marked) input.wrong = false;
    this.#marked = [];
    this.awaitsConsent = false;
    const rank = ({ severity }: Message) => ["error", "warning", "notice"].indexOf(severity);
    const placed = messages.map((problem) => ({
      problem: this.stack.renumber(problem),
      order: this.#orderOf(problem),
    }));
    placed.sort((a, b) => rank(a.problem) - rank(b.problem) || a.order - b.order);
    const sorted = placed.map(({ problem }) => problem);
    // Last to first, so that the page and the cursor end on the first.
    for (const { field, line, column, severity } of sorted.toReversed()) {
      const input =
        field === undefined || severity === "notice" ? undefined : this.locate(field, line);
      if (!input) continue;
      input.wrong = true;
      input.warned = severity === "warning";
      this.#marked.push(input);
      this.editor.moveTo(input, column);
    }
    this.messages = sorted;
    this.stack.noteMessages(sorted);
  }

  /** Says that there is no page that way, unless that would take the marks off wrong fields. */
  sayEnd(direction: number): void {
    if (this.#marked.length === 0) this.say(direction > 0 ? say.atBottom() : say.atTop());
  }

  /** Shows how far a handler has come, while it is still running. */
  showProgress(message: Message): void {
    if (performance.now() < this.#progressDue) return;
    this.#progressDue = performance.now() + progressInterval;
    this.messages = [message];
    this.stack.redraw();
  }

  close(result?: Result): void {
    this.stack.close(this, result);
  }

  /** Lets an arrow at the edge of a page scroll it. False when it is to move the cursor as usual. */
  protected scrolls(
    name: string,
    page?: { scrollFrom?(focus: Input | undefined, direction: 1 | -1): Input | undefined },
  ): boolean {
    if ((name !== "Up" && name !== "Down") || !this.stack.hasKeys(2)) return false;
    const input = page?.scrollFrom?.(this.editor.focus, name === "Up" ? -1 : 1);
    if (input) this.editor.moveTo(input);
    return input !== undefined;
  }

  /** Reading order: the heading's fields, then line by line. */
  #orderOf({ field, line }: Problem): number {
    const { places } = this.editor;
    const index = places.findIndex((place) => place.field.name === field);
    return ((line ?? -1) + 1) * (places.length + 1) + (index < 0 ? places.length : index);
  }
}
