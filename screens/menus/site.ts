// The site's menus. This loads the XML reader, so it is imported only when one may be needed.
import type { MenuItem, SiteMenu } from "../../src/menus/menu.ts";
import { readSiteMenus, requireOffered } from "../../src/menus/site-menus.ts";
import { Refusal } from "../../src/model/message.ts";
import { menuPages, type Menu } from "../../src/ui/menu.tsx";
import type { Launcher } from "../../src/launcher/launcher.ts";
import { playList, stackUp } from "../../src/launcher/sequences.ts";
import { showAddress } from "../windows/address.tsx";

export { readSiteMenus };

export function siteMenu({ id, label, items }: SiteMenu, launcher: Launcher): Menu {
  const lines = items.map((item) => ({ label: item.label, run: () => runItem(item, launcher) }));
  return { id, title: label, pages: menuPages(lines) };
}

/** Runs a program that an operator names. */
export async function runByName(launcher: Launcher, name: string): Promise<void> {
  requireOffered(launcher.operator, name);
  await launcher.launch(name, { fromMenu: true });
}

async function runItem({ command, title }: MenuItem, launcher: Launcher): Promise<void> {
  switch (command.type) {
    case "Program":
      return launcher.launch(command.program, { values: command.values });
    case "Stacked":
      return stackUp(launcher, command.programs);
    case "PlayList":
      return playList(launcher, command.programs);
    case "Process":
      return launcher.runProcess(command);
    case "ProcessViewer":
      return launcher.launch("P98XPV", {
        key: { program: command.program },
        attributes: { title },
      });
    case "RoleList":
      return launcher.launch("P98XRL", { attributes: { title } });
    case "WebBrowser":
      return showAddress(launcher.stack, title, command.address);
    case "Broken":
      throw new Refusal(command.message);
  }
}
