import { basename } from "node:path";
import type { FileProblem } from "../model/file-problem.ts";
import { Refusal } from "../model/message.ts";
import { menuLocks } from "../model/messages/guards.ts";
import { unknownName } from "../model/messages/screens.ts";
import { programNamed } from "../model/programs.ts";
import { descend, type XmlElement } from "../model/xml.ts";
import type { Operator } from "../records/operator.ts";
import { rolesOf } from "../store/tables/roles.ts";
import { users } from "../store/tables/users.ts";
import { attributeOf } from "./format.ts";
import { readMenuFile, type DefinedMenu, type MenuFile } from "./menu-file.ts";
import { isStandardName, programsOf, type SiteMenu } from "./menu.ts";
import type { Viewer } from "./security.ts";

export interface SiteMenus {
  /** What the operator may see, in the order of the file. A menu with nothing to see is left out. */
  readonly menus: readonly SiteMenu[];
  /** Why the file could not be used at all. Then only the standard menus and their programs work. */
  readonly fault?: FileProblem;
  /**
   * Whether a typed name is a menu or a program that the file offers only to others.
   * The workbench's own programs are on the standard menus, so they are never hidden.
   */
  readonly isHidden: (name: string) => boolean;
  /** What else is wrong in the file. */
  readonly problems?: readonly FileProblem[];
}

/** Reads the menu file afresh, for one operator. */
export function readSiteMenus(operator: Operator): SiteMenus {
  const file = readMenuFile(operator.environment, viewerOf(operator));
  if (!file) return { menus: [], isHidden: () => false };
  if ("severity" in file) {
    return { menus: [], fault: brief(file), isHidden: (name) => !isStandardName(tidy(name)) };
  }
  const hidden = hiddenNames(file);
  const isHidden = (name: string) => hidden.has(tidy(name));
  return { menus: visibleMenus(file.menus), isHidden, problems: file.findings.problems.map(brief) };
}

/** Refuses a program that an operator names, unless the menu file lets them have it. */
export function requireOffered(operator: Operator, name: string): void {
  const { isHidden, fault, problems = [] } = readSiteMenus(operator);
  if (!isHidden(name)) return;
  if (fault) throw new Refusal(menuLocks({ name }), [fault]);
  // One that is hidden is as if it did not exist. An administrator is told what may be hiding it.
  const administrator = users.find(operator.store, operator)?.administrator === "Y";
  throw new Refusal(unknownName({ name }), administrator ? problems : []);
}

const tidy = (name: string) => name.trim().toUpperCase();

/** The whole path would push the cause off the message line. */
function brief(problem: FileProblem): FileProblem {
  return { ...problem, text: problem.text.replace(problem.file, basename(problem.file)) };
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

/** Every word in a part of the file that was not understood, since any may be a program. */
function namesIn({ attributes, children }: XmlElement): string[] {
  const own = [...attributes.values()].flatMap((value) => value.split(",").map(programNamed));
  return [...own, ...children.flatMap(namesIn)];
}

function hiddenNames({ menus, findings, root }: MenuFile): Set<string> {
  const keyless = descend(root, "Workspaces", "Workspace", "ShellMenus", "ShellMenu").filter(
    (menu) => attributeOf(menu, "key") === "",
  );
  const unread = [...keyless, ...findings.strayElements.map(({ element }) => element)];
  const [hidden, seen] = [new Set(unread.flatMap(namesIn)), new Set<string>()];
  for (const { id, items } of menus) {
    hidden.add(id);
    for (const { item, element, visible } of items) {
      const names =
        item.command.type === "Broken" && !visible ? namesIn(element) : programsOf(item.command);
      for (const name of [id, ...names]) (visible ? seen : hidden).add(name);
    }
  }
  return new Set([...hidden].filter((name) => !seen.has(name) && !isStandardName(name)));
}
