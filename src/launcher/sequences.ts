// A menu item that starts several programs. F3 goes on from one to the next, and F12 drops the rest.
import * as say from "../model/messages/applications.ts";
import { isWorkbenchProgram } from "../model/programs.ts";
import { programs } from "../store/tables/programs.ts";
import type { Panel } from "../ui/panel.ts";
import { Handle } from "./handle.ts";
import type { Launcher } from "./launcher.ts";

/** Each starts when the one before it has ended, so it sees what that one saved. */
export function playList(launcher: Launcher, names: readonly string[]): Promise<void> {
  return new Sequence(launcher, names).run(() => 1);
}

/**
 * All are opened at once, the first on top, so either all open or none does. A program with no screen
 * cannot lie under another, and runs when those before it have been left.
 */
export function stackUp(launcher: Launcher, names: readonly string[]): Promise<void> {
  const { store } = launcher.operator;
  const stacks = (program: string) => {
    const kind = programs.find(store, { program })?.kind;
    return kind ? kind === "SCREEN" : isWorkbenchProgram(program);
  };
  // A screen cannot lie under itself either.
  const sizeOf = (rest: readonly string[]) => {
    const end = rest.findIndex((name, index) => !stacks(name) || rest.indexOf(name) < index);
    return end < 0 ? rest.length : Math.max(end, 1);
  };
  return new Sequence(launcher, names).run(launcher.stack.hasKeys(2) ? sizeOf : () => 1);
}

class Sequence {
  /** The place of the program that was left with F12. */
  #stoppedAt: number | undefined;

  constructor(
    private readonly launcher: Launcher,
    private readonly names: readonly string[],
  ) {}

  /** `sizeOf` says how many of the programs that are left open together. */
  async run(sizeOf: (rest: readonly string[]) => number): Promise<void> {
    const { names, launcher } = this;
    const menu = launcher.stack.panels.at(-1);
    for (let first = 0; first < names.length && this.#stoppedAt === undefined;) {
      const size = sizeOf(names.slice(first));
      await this.#open(first, first + size - 1);
      first += size;
    }
    const rest = names.slice((this.#stoppedAt ?? names.length) + 1);
    if (rest.length > 0) menu?.say(say.listStopped({ programs: rest.join(", ") }));
  }

  /** Opens the program at `last`, and on it those back to `first`. */
  async #open(first: number, last: number): Promise<void> {
    const { names, launcher } = this;
    const [program = "", next] = names.slice(last);
    const handle = new Handle(program);
    let above: Promise<void> | undefined;
    const openAbove = () =>
      (above ??= first < last ? this.#open(first, last - 1) : Promise.resolve());
    const prepare = async (panel: Panel) => {
      const opened = await openAbove().then(
        () => true,
        () => false,
      );
      if (!opened || this.#stoppedAt !== undefined) panel.close();
      else if (next && panel.messages.length === 0 && launcher.stack.hasKeys(2)) {
        panel.say(say.listStep({ step: last + 1, steps: names.length, next }));
      }
    };
    await launcher.launch(program, { fromMenu: true, handle, prepare });
    // This throws what refused one above, and opens them if this one ended without a screen.
    await openAbove();
    if (handle.cancelled && launcher.stack.hasKeys(2)) this.#stoppedAt ??= last;
  }
}
