import { isReserved } from "../model/later-names.ts";
import { Refusal, type Message } from "../model/message.ts";
import * as say from "../model/messages/screens.ts";
import { isWorkbenchProgram, workbenchPrograms } from "../model/programs.ts";
import { compareText } from "../model/text.ts";
import { denial } from "../records/authority.ts";
import { programs } from "../store/tables/programs.ts";
import type { Name } from "../ui/command-entry.ts";
import { itemsOf, MenuPanel, type Menu } from "../ui/menu.tsx";
import type { Launcher } from "./launcher.ts";
import {
  directory,
  isDirectory,
  isFixedMenu,
  fixedMenu,
  titles,
  type Navigator,
} from "../../screens/menus/standard.ts";

const site = () => import("../../screens/menus/site.ts");

interface Found {
  readonly menu?: Menu;
  /** Why the site's menus are missing. */
  readonly fault?: Message;
}

/** What can be typed on a menu: a selection, a menu, a program, `2/G98X`, or `..` to sign off. */
class CommandLine implements Navigator {
  #panel: MenuPanel | undefined;

  constructor(readonly launcher: Launcher) {}

  /** The first menu opens the panel, and this resolves when that closes. */
  readonly go = async (name: string): Promise<void> => {
    const { launcher } = this;
    if (isReserved(name)) return launcher.launch(name);
    const { menu, fault } = await this.#find(name);
    if (menu) return this.#show(menu, fault ? [fault] : []);
    if (!programs.find(launcher.operator.store, { program: name })) {
      if (isWorkbenchProgram(name)) return launcher.launch(name);
      throw unknown(name, fault);
    }
    await (await site()).runByName(launcher, name);
  };

  async #show(menu: Menu, messages: readonly Message[]): Promise<void> {
    if (this.#panel) {
      this.#panel.show(menu);
      return this.#panel.say(...messages);
    }
    const { stack } = this.launcher;
    const panel = new MenuPanel(
      stack,
      menu,
      (command, panel) => this.#obey(command, panel),
      () => this.#names(),
    );
    await stack.open((this.#panel = panel), () => panel.say(...messages));
  }

  async #obey(command: string, panel: MenuPanel): Promise<void> {
    if (command === "..") return panel.close();
    const [, selection, id] = /^(\d+)(?:\s*\/\s*(\S+))?$/.exec(command) ?? [];
    if (selection === undefined) return this.go(command);
    const { menu, fault }: Found = id ? await this.#find(id) : panel;
    if (!menu) throw unknown(id ?? "", fault);
    const item = itemsOf(menu).find((each) => each.selection === Number(selection));
    if (!item) throw new Refusal(say.unknownSelection({ menu: menu.id, selection }));
    await item.run();
  }

  /** All that the operator could type. A site's own name hides a standard one, as it does in `go`. */
  async #names(): Promise<Name[]> {
    const { operator } = this.launcher;
    const { menus, isHidden } = (await site()).readSiteMenus(operator);
    const runnable = [
      ...Object.entries(workbenchPrograms),
      ...programs
        .where(operator.store, { menu: "Y" })
        .map((row): Name => [row.program, row.description]),
    ].filter(([program]) => !isHidden(program) && !denial(operator, "run", { program }));
    const all = [
      ...Object.entries(titles),
      ...runnable,
      ...menus.map(({ id, label }): Name => [id, label]),
    ];
    return [...new Map(all)].sort(([a], [b]) => compareText(a, b));
  }

  async #find(name: string): Promise<Found> {
    if (isFixedMenu(name)) return { menu: fixedMenu(name, this) };
    const { readSiteMenus, siteMenu } = await site();
    const read = readSiteMenus(this.launcher.operator);
    const own = read.menus.find(({ id }) => id === name);
    if (own) return { menu: siteMenu(own, this.launcher) };
    // A warning, since the menu still works: an error would drop the keys that were typed ahead.
    const fault = read.fault && ({ ...read.fault, severity: "warning" } as const);
    return { menu: isDirectory(name) ? directory(name, read, this) : undefined, fault };
  }
}

function unknown(name: string, fault: Message | undefined): Refusal {
  return new Refusal(say.unknownName({ name }), fault && [fault]);
}

/** Opens the menu or the program that a session starts with, and resolves when it has ended. */
export function openFirst(launcher: Launcher, name: string): Promise<void> {
  return new CommandLine(launcher).go(name);
}
