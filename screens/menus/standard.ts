import { workbenchPrograms, type WorkbenchProgram } from "../../src/model/programs.ts";
import { programs } from "../../src/store/tables/programs.ts";
import { menuPages, type Menu, type MenuItem } from "../../src/ui/menu.tsx";
import type { Launcher } from "../launcher.ts";

/** What a menu's items act through. */
export interface Navigator {
  readonly launcher: Launcher;
  /** Shows a menu, or runs a program, by name. */
  go(name: string): Promise<void>;
}

const titles = {
  G: "Master Directory",
  G98X: "Extensibility",
  G98XA: "Operations and Administration",
  G98XP: "Application Programs",
} as const;

type StandardMenu = keyof typeof titles;

export function isStandardMenu(name: string): name is StandardMenu {
  return Object.hasOwn(titles, name);
}

export function standardMenu(id: StandardMenu, { launcher, go }: Navigator): Menu {
  const labels = { ...workbenchPrograms, ...titles };
  const item = (selection: number, name: WorkbenchProgram | StandardMenu): MenuItem => ({
    selection,
    label: labels[name],
    run: () => go(name),
  });
  const pages = {
    G: () => menuPages([item(1, "G98X"), item(2, "G98XA"), item(3, "G98XP")]),
    G98X: () => [
      {
        left: [
          ...["EVENT DEFINITION", item(2, "P98X00"), null],
          ...["PROGRAM EXPORTS", item(5, "P98X02"), item(6, "P9801"), item(7, "P98X12"), null],
          ...["MAPPINGS", item(10, "P98016B"), item(11, "P98016"), item(12, "P98X11")],
        ],
        right: [
          ...["EXTENSION LOGIC", item(14, "P98X03"), item(15, "P98X01"), null],
          ...["OTHER MENUS", item(18, "G98XP"), item(19, "G98XA"), null],
          ...["EXTENSION MANAGEMENT", item(22, "P98XWB"), item(23, "P98X04")],
        ],
      },
    ],
    G98XA: () => [
      {
        left: [
          ...["OPERATIONS", item(1, "P98XEX"), item(2, "P98X09"), item(3, "P98XCK")],
          ...[item(4, "P98X08"), item(5, "P98XPV"), item(6, "P98XMS"), null],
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
    G98XP: () =>
      menuPages(
        programs.where(launcher.operator.store, { menu: "Y" }).map(({ program, description }) => ({
          label: `${description} (${program})`.trim(),
          run: () => go(program),
        })),
      ),
  };
  return { id, title: titles[id], pages: pages[id]() };
}
