import { Refusal } from "../../src/model/message.ts";
import * as say from "../../src/model/messages/screens.ts";
import { itemsOf, MenuPanel, type Menu } from "../../src/ui/menu.tsx";
import type { Launcher } from "../launcher.ts";
import { isStandardMenu, standardMenu, type Navigator } from "./standard.ts";

/** What can be typed on a menu: a selection, a menu, a program, `2/G98X`, or `..` to sign off. */
class CommandLine implements Navigator {
  #panel: MenuPanel | undefined;

  constructor(readonly launcher: Launcher) {}

  /** The first menu opens the panel, and this resolves when that closes. */
  readonly go = async (name: string): Promise<void> => {
    const menu = this.#menuNamed(name);
    if (!menu) return this.launcher.launch(name);
    if (this.#panel) return this.#panel.show(menu);
    const { stack } = this.launcher;
    this.#panel = new MenuPanel(stack, menu, (command, panel) => this.#obey(command, panel));
    await stack.open(this.#panel);
  };

  async #obey(command: string, panel: MenuPanel): Promise<void> {
    if (command === "..") return panel.close();
    const [, selection, id] = /^(\d+)(?:\s*\/\s*(\S+))?$/.exec(command) ?? [];
    if (selection === undefined) return this.go(command);
    const menu = id ? this.#menuNamed(id) : panel.menu;
    if (!menu) throw new Refusal(say.unknownName({ name: id ?? "" }));
    const item = itemsOf(menu).find((each) => each.selection === Number(selection));
    if (!item) throw new Refusal(say.unknownSelection({ menu: menu.id, selection }));
    await item.run();
  }

  #menuNamed(name: string): Menu | undefined {
    return isStandardMenu(name) ? standardMenu(name, this) : undefined;
  }
}

/** Opens the menu or the program that a session starts with, and resolves when it has ended. */
export function openFirst(launcher: Launcher, name: string): Promise<void> {
  return new CommandLine(launcher).go(name);
}
