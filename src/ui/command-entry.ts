import * as say from "../model/messages/guards.ts";
import { Input } from "./input.ts";
import type { Panel } from "./panel.ts";

/** A menu or a program that can be typed, and its title. */
export type Name = readonly [name: string, title: string];

const field = {
  label: "Selection or command",
  help: "Type a selection's number, a menu such as G or G98X, or a program such as P98XWB. 2/G98X takes selection 2 of menu G98X from anywhere. Two dots sign off. Up recalls earlier commands. Tab completes a name, or finds it from a word of its title.",
  width: 70,
  upper: true,
};

const remembered = 100;

/** A menu's command line, with recall and completion. */
export class CommandEntry {
  readonly input = new Input("command", field);
  /** Newest first. */
  #earlier: string[] = [];
  /** The index of the one that is recalled, or -1, and what was typed before the first was. */
  #recalled = -1;
  #draft = "";

  constructor(
    private readonly panel: Panel,
    private readonly names: () => Promise<readonly Name[]>,
  ) {}

  /** Empties the line, and gives what it held. */
  take(): string {
    const command = this.input.value.trim();
    const others = this.#earlier.filter((each) => each !== command);
    if (command) this.#earlier = [command, ...others].slice(0, remembered);
    this.#recalled = -1;
    this.#put("");
    return command;
  }

  /** 1 is a step back in time. */
  recall(step: 1 | -1): void {
    const index = this.#recalled + step;
    if (index < -1 || index >= this.#earlier.length) return;
    if (this.#recalled < 0) this.#draft = this.input.value;
    this.#recalled = index;
    this.#put(this.#earlier[index] ?? this.#draft);
  }

  /** Types as much as the names agree on. Where they part, it offers them in a window. */
  async complete(): Promise<void> {
    const [, lead = "", typed = ""] = /^\s*(\d+\s*\/\s*)?(.*)$/.exec(this.input.value) ?? [];
    const names = await this.names();
    const starting = names.filter(([name]) => name.startsWith(typed));
    const found =
      starting.length > 0
        ? starting
        : names.filter((entry) => entry.join(" ").toUpperCase().includes(typed));
    if (found.length === 0) return this.panel.say(say.nothingCompletes({ typed }));
    this.panel.say();
    const shared = sharedStart(found.map(([name]) => name));
    if (found.length === 1 || (found === starting && shared !== typed))
      return this.#put(lead + shared);
    const { chooseValue, codeList } = await import("./windows/codes.ts");
    const chosen = await chooseValue(
      this.panel.stack,
      this.input,
      codeList("Menus and Programs", found),
    );
    if (chosen) this.#put(lead + chosen);
  }

  #put(text: string): void {
    this.input.value = text;
    this.panel.editor.moveTo(this.input, [...text].length);
  }
}

function sharedStart([first = "", ...rest]: readonly string[]): string {
  let shared = first;
  for (const name of rest) while (!name.startsWith(shared)) shared = shared.slice(0, -1);
  return shared;
}
