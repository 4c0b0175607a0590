import { Refusal, reasonOf, type Message, type Problem } from "../model/message.ts";
import { unexpected } from "../model/messages/commands.ts";
import { pasteCut } from "../model/messages/guards.ts";
import type { Size } from "../terminal/grid.ts";
import { isFunctionKey, type Key } from "../terminal/keys.ts";
import type { Terminal } from "../terminal/terminal.ts";
import { pressKey } from "./common-actions.ts";
import { Display } from "./display.ts";
import type { Input } from "./input.ts";
import { Objection, type Panel } from "./panel.ts";

/** What every screen shows and obeys. */
export interface Surroundings {
  /** The top right corner: the environment and the user. */
  banner: string;
  readOnly: boolean;
  /** One of `keyMeanings`. */
  keys: number;
  actionBar(): string;
  /** Runs before any key reaches a program. False when the session is over. */
  admits(): boolean;
  /** Ctrl+C. */
  interrupted(): void;
}

interface Frame {
  readonly panel: Panel;
  readonly finish: (result: unknown) => void;
  readonly fail: (thrown: unknown) => void;
  /** Handlers under way. While the top frame has one, keys wait. */
  working: number;
  /** The input that has been edited since the cursor came to it. */
  edited?: Input;
}

const busySignDelay = 200;
const followInterval = 500;
const recentLimit = 200;

/** The open screens and windows, and the keys that are on their way to the top one. */
export class ProgramStack {
  readonly display: Display;
  /** Newest first. */
  readonly recent: Message[] = [];
  /** Is told of each key as it is handled, so not of those that an error drops. */
  onKey: ((key: Key) => void) | undefined;
  /** Gives a message the number of an application's own that its text ends with. */
  renumber = (problem: Problem): Problem => problem;
  /** Goes on filling fields, on a screen that an Enter of that filling has opened. */
  filling: ((panel: Panel) => Promise<void>) | undefined;
  readonly #frames: Frame[] = [];
  #keys: Key[] = [];
  #idlers: (() => void)[] = [];
  #alive = false;
  #lastKeyAt = 0;
  #busyTimer: NodeJS.Timeout | undefined;

  constructor(
    readonly terminal: Terminal,
    readonly surroundings: Surroundings,
  ) {
    this.display = new Display(terminal);
    terminal.listen({ keys: (keys) => this.#receive(keys), invalidated: () => this.repaint() });
  }

  get size(): Size {
    return this.display.size;
  }

  /** Whether keys have the meanings that came with one of `keyMeanings`. An old tape's have not. */
  hasKeys(meanings: number): boolean {
    return this.surroundings.keys >= meanings;
  }

  /** Bottom to top. */
  get panels(): Panel[] {
    return this.#frames.map(({ panel }) => panel);
  }

  /** Puts a panel on top, and resolves when it closes. `prepare` runs before any key reaches it. */
  open<Result>(panel: Panel<Result>, prepare?: () => unknown): Promise<Result | undefined> {
    const { filling } = this;
    this.filling = undefined;
    const under = this.#frames.at(-1)?.panel;
    if (under) this.display.stale(under);
    panel.readOnly ||= this.surroundings.readOnly;
    panel.denial ??= under?.denial;
    return new Promise((finish, fail) => {
      const frame = { panel, finish: finish as Frame["finish"], fail, working: 0 };
      this.#frames.push(frame);
      void this.#work(frame, async () => {
        await panel.start?.();
        await prepare?.();
        if (!panel.windowSize) await filling?.(panel);
      });
    });
  }

  /** Closes a panel, and any that are above it. */
  close(panel: Panel, result?: unknown): void {
    const index = this.#frames.findIndex((frame) => frame.panel === panel);
    for (const frame of index < 0 ? [] : this.#frames.splice(index).reverse()) {
      frame.finish(frame.panel === panel ? result : undefined);
    }
    this.#armBusySign();
  }

  /** Draws the top panel again, for a change that no key caused, such as progress. */
  redraw(): void {
    try {
      this.display.draw(this.panels);
      this.display.paint();
    } catch (thrown) {
      // A panel that cannot be drawn cannot be used, so whatever opened it gets the fault.
      this.#frames.pop()?.fail(thrown);
    }
  }

  repaint(): void {
    this.display.forget();
    if (this.#frames.length > 0) this.redraw();
  }

  /** Resolves when every key so far has been handled and drawn, or the session has ended. */
  idle(): Promise<void> {
    return this.#isIdle()
      ? Promise.resolve()
      : new Promise((resolve) => this.#idlers.push(resolve));
  }

  /** Until `session` settles, an empty stack is between two panels. After that, it is finished. */
  async during<T>(session: Promise<T>): Promise<T> {
    this.#alive = true;
    // It waits for a pause in the typing, so that it never holds up an echo.
    const following = setInterval(() => {
      if (performance.now() - this.#lastKeyAt >= followInterval / 2) this.follow();
    }, followInterval).unref();
    try {
      return await session;
    } finally {
      this.#alive = false;
      this.#frames.length = 0;
      clearInterval(following);
      clearTimeout(this.#busyTimer);
      this.display.canvas.close();
      this.#pump();
    }
  }

  /** After an error, a queued Enter or function key would act on a screen that nobody has seen. */
  noteMessages(messages: readonly Message[]): void {
    this.recent.unshift(...messages.slice(0, recentLimit));
    this.recent.splice(recentLimit);
    if (messages[0]?.severity !== "error") return;
    const acts = (key: Key) =>
      key.kind === "key" && (key.name === "Enter" || isFunctionKey(key.name));
    this.#keys = this.#keys.filter((key) => !acts(key));
  }

  /** Lets the top panel catch up with what others have done, while no key is being handled. */
  follow(): void {
    const frame = this.#frames.at(-1);
    if (!frame?.panel.follow || frame.working > 0) return;
    try {
      frame.panel.require("run");
      frame.panel.require("inquire");
      if (frame.panel.follow()) this.redraw();
    } catch (thrown) {
      const [problem] = problemsOf(thrown);
      // Said once, and only on a free message line. The next key meets the same fault.
      if (!problem || frame.panel.messages.length > 0) return;
      frame.panel.say(problem);
      this.redraw();
    }
  }

  #receive(keys: readonly Key[]): void {
    this.#lastKeyAt = performance.now();
    for (const key of keys) {
      if (key.kind === "key" && key.name === "Ctrl+C") return this.surroundings.interrupted();
      this.#keys.push(key);
    }
    this.#pump();
  }

  #pump(): void {
    for (let frame = this.#frames.at(-1); frame?.working === 0; frame = this.#frames.at(-1)) {
      const key = this.#keys.shift();
      if (!key) break;
      this.onKey?.(key);
      this.#handle(frame, key);
    }
    if (this.#isIdle()) for (const resolve of this.#idlers.splice(0)) resolve();
  }

  #isIdle(): boolean {
    const top = this.#frames.at(-1);
    return top ? top.working === 0 : !this.#alive;
  }

  #handle(frame: Frame, key: Key): void {
    const { panel } = frame;
    const { focus } = panel.editor;
    const name = key.kind === "key" ? key.name : "";
    const value = focus?.value;
    if (name === "Ctrl+L") return this.repaint();
    const taken =
      key.kind === "key"
        ? panel.intercept?.(name)
        : panel[key.kind === "paste" ? "paste" : "character"]?.(key.text);
    if (taken) return void this.#work(frame, taken === true ? () => {} : taken);
    if (focus?.isOffer) frame.edited = focus;
    if (key.kind !== "key") focus?.beginTyping(panel.editor.offset);
    const edits = panel.editor.press(key);
    // No code starts with a blank, so one that was typed by accident goes when typing there ends.
    if (
      focus?.upper &&
      focus === frame.edited &&
      (name === "Enter" || focus !== panel.editor.focus)
    )
      focus.value = focus.value.trimStart();
    if (!edits) return void this.#work(frame, () => this.#command(frame, name));

    this.display.echo(panel, focus);
    if (focus && focus.value !== value) {
      frame.edited = focus;
      if (focus.hooks.edited) void this.#work(frame, focus.hooks.edited);
    }
    const count = key.kind === "paste" ? panel.editor.lost : 0;
    if (focus && count > 0) {
      void this.#work(frame, () => panel.say(pasteCut({ count, label: focus.field.label })));
    }
    const passed = focus && focus !== panel.editor.focus ? panel.passing?.(focus) : undefined;
    if (passed || (frame.edited?.hooks.left && frame.edited !== panel.editor.focus)) {
      void this.#work(frame, () => this.#leave(frame, passed));
    }
  }

  async #command(frame: Frame, name: string): Promise<void> {
    const { focus } = frame.panel.editor;
    if (name === "Enter") await this.#leave(frame, focus && frame.panel.passing?.(focus));
    await pressKey(frame.panel, name);
  }

  async #leave(frame: Frame, passed: (() => Promise<void>) | undefined): Promise<void> {
    const { edited } = frame;
    frame.edited = undefined;
    if (!edited?.hooks.left && !passed) return;
    frame.panel.require("run");
    try {
      await edited?.hooks.left?.();
    } catch (thrown) {
      // Its work is still to be done, when the next Enter accepts the warning.
      if (thrown instanceof Objection) frame.edited = edited;
      throw thrown;
    }
    if (this.#frames.at(-1) === frame) await passed?.();
  }

  async #work(frame: Frame, handler: () => unknown): Promise<void> {
    frame.working++;
    this.#armBusySign();
    try {
      if (this.surroundings.admits()) await handler();
    } catch (thrown) {
      frame.panel.say(...problemsOf(thrown));
      frame.panel.awaitsConsent = thrown instanceof Objection;
    }
    frame.working--;
    if (this.#frames.at(-1)?.working) return;
    clearTimeout(this.#busyTimer);
    if (this.#frames.length > 0) this.redraw();
    this.#pump();
  }

  #armBusySign(): void {
    clearTimeout(this.#busyTimer);
    this.#busyTimer = setTimeout(() => {
      if (!this.#frames.at(-1)?.working) return;
      this.redraw();
      this.display.showBusy();
    }, busySignDelay).unref();
  }
}

export function problemsOf(thrown: unknown): readonly Problem[] {
  return thrown instanceof Refusal ? thrown.problems : [unexpected({ reason: reasonOf(thrown) })];
}
