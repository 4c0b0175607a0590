import { basename } from "node:path";
import type { FileProblem } from "../model/file-problem.ts";
import type { Operator } from "../records/operator.ts";
import { rolesOf } from "../store/tables/roles.ts";
import { users } from "../store/tables/users.ts";
import { readMenuFile, type DefinedMenu } from "./menu-file.ts";
import { isStandardName, programsOf, type SiteMenu } from "./menu.ts";
import type { Viewer } from "./security.ts";

export interface SiteMenus {
  /** What the operator may see, in the order of the file. A menu with nothing to see is left out. */
  readonly menus: readonly SiteMenu[];
  /** Why the file could not be used at all. The standard menus still work. */
  readonly fault?: FileProblem;
  /**
   * Whether a typed name is a menu or a program that the file offers only to others.
   * The workbench's own programs are on the standard menus, so they are never hidden.
   */
  readonly isHidden: (name: string) => boolean;
}

/** Reads the menu file afresh, for one operator. */
export function readSiteMenus(operator: Operator): SiteMenus {
  const file = readMenuFile(operator.environment, viewerOf(operator));
  if (!file) return { menus: [], isHidden: () => false };
  if ("severity" in file) {
    // The whole path would push the cause off the message line.
    const fault = { ...file, text: file.text.replace(file.file, basename(file.file)) };
    return { menus: [], fault, isHidden: () => false };
  }
  const hidden = hiddenNames(file.menus);
  const isHidden = (name: string) => hidden.has(name.trim().toUpperCase());
  return { menus: visibleMenus(file.menus), isHidden };
}

/** An administrator may sign on in no role, and then has all of theirs. */
function viewerOf({ store, user, role }: Operator): Viewer {
  const { company = "", language = "" } = users.find(store, { user }) ?? {};
  const roles = rolesOf(store, user).filter((held) => role === "" || held === role);
  return { user, roles, company, language };
}

/** Menus with one key are one menu, so a company's workspace can add to that of all. */
function visibleMenus(defined: readonly DefinedMenu[]): SiteMenu[] {
  const menus = new Map<string, SiteMenu>();
  for (const { id, label, items: all } of defined) {
    const items = all.filter(({ visible }) => visible).map(({ item }) => item);
    const earlier = menus.get(id) ?? { id, label, items: [] };
    if (items.length > 0) menus.set(id, { ...earlier, items: earlier.items.concat(items) });
  }
  return [...menus.values()];
}

function hiddenNames(defined: readonly DefinedMenu[]): Set<string> {
  const [hidden, seen] = [new Set<string>(), new Set<string>()];
  for (const { id, items } of defined) {
    hidden.add(id);
    for (const { item, visible } of items) {
      for (const name of [id, ...programsOf(item.command)]) (visible ? seen : hidden).add(name);
    }
  }
  return new Set([...hidden].filter((name) => !seen.has(name) && !isStandardName(name)));
}
