import type { SiteMenus } from "../../src/menus/site-menus.ts";
import { workbenchPrograms, type WorkbenchProgram } from "../../src/model/programs.ts";
import { programs } from "../../src/store/tables/programs.ts";
import { widthOf } from "../../src/terminal/width.ts";
import { menuPages, type Menu, type MenuItem } from "../../src/ui/menu.tsx";
import type { Launcher } from "../../src/launcher/launcher.ts";

/** What a menu's items act through. */
export interface Navigator {
  readonly launcher: Launcher;
  /** Shows a menu, or runs a program, by name. */
  readonly go: (name: string) => Promise<void>;
}

export const titles = {
  G: "Master Directory",
  G98X: "Extensibility",
  G98XA: "Operations and Administration",
  G98XP: "Application Programs",
} as const;

const labelWidth = 33;

type StandardMenu = keyof typeof titles;

/** The menus that list what the site has, and so depend on its menu file. */
type Directory = "G" | "G98XP";

export function isDirectory(name: string): name is Directory {
  return name === "G" || name === "G98XP";
}

export function isFixedMenu(name: string): name is Exclude<StandardMenu, Directory> {
  return Object.hasOwn(titles, name) && !isDirectory(name);
}

export function directory(id: Directory, site: SiteMenus, { launcher, go }: Navigator): Menu {
  const item = (name: string, label: string) => ({
    label: withName(label, name),
    run: () => go(name),
  });
  const items =
    id === "G"
      ? [
          ...(["G98X", "G98XA", "G98XP"] as const).map((name) => item(name, titles[name])),
          ...site.menus.map((menu) => item(menu.id, menu.label)),
        ]
      : programs
          .where(launcher.operator.store, { menu: "Y" })
          .filter(({ program }) => !site.isHidden(program))
          .map(({ program, description }) => item(program, description));
  return { id, title: titles[id], pages: menuPages(items) };
}

/** The name is there to be typed next time, so it is left out when it would be cut. */
function withName(label: string, name: string): string {
  const both = `${label} (${name})`.trim();
  return widthOf(both) <= labelWidth ? both : label || name;
}

export function fixedMenu(id: Exclude<StandardMenu, Directory>, { go }: Navigator): Menu {
  const labels = { ...workbenchPrograms, ...titles };
  const item = (selection: number, name: WorkbenchProgram | StandardMenu): MenuItem => ({
    selection,
    label: labels[name],
    run: () => go(name),
  });
  const pages = {
    G98X: () => [
      {
        left: [
          ...["THE SHORT WAY", item(1, "P98XNE"), null],
          ...["EVENT DEFINITION", item(2, "P98X00"), null],
          ...["PROGRAM EXPORTS", item(5, "P98X02"), item(6, "P9801"), item(7, "P98X12"), null],
          ...["MAPPINGS", item(10, "P98016B"), item(11, "P98016"), item(12, "P98X11")],
        ],
        right: [
          ...["EXTENSION LOGIC", item(14, "P98X03"), item(15, "P98X01")],
          ...[item(16, "P98X13"), item(17, "P98X14"), null],
          ...["OTHER MENUS", item(18, "G98XP"), item(19, "G98XA"), null],
          ...["EXTENSION MANAGEMENT", item(22, "P98XWB"), item(23, "P98X04")],
        ],
      },
    ],
    G98XA: () => [
      {
        left: [
          ...["OPERATIONS", item(1, "P98XEX"), item(2, "P98X09"), item(3, "P98XCK")],
          ...[
            item(4, "P98X08"),
            item(5, "P98XPV"),
            item(6, "P98XMS"),
            item(7, "P98XHO"),
            item(8, "P98XSB"),
            null,
          ],
          ...[
            "TABLES",
            item(9, "P9801L"),
            item(10, "P0005"),
            item(11, "P0013"),
            item(12, "P98XLB"),
          ],
        ],
        right: [
          ...["PEOPLE", item(13, "P0092"), item(14, "P01051"), item(15, "P0092R")],
          ...[item(16, "P00031"), item(17, "P0092K"), item(18, "P98XRL"), null],
          ...[
            "THIS SITE",
            item(21, "P98X06"),
            item(22, "P98X06B"),
            item(23, "P98XSO"),
            item(24, "P98XST"),
          ],
        ],
      },
    ],
  };
  return { id, title: titles[id], pages: pages[id]() };
}
