import { lstatSync } from "node:fs";
import { join } from "node:path";
import type { FileProblem } from "../model/file-problem.ts";
import { printable } from "../model/message.ts";
import * as say from "../model/messages/menus.ts";
import { descend, type XmlElement } from "../model/xml.ts";
import type { Environment } from "../store/environment.ts";
import type { Store } from "../store/store.ts";
import { programs } from "../store/tables/programs.ts";
import { readXml } from "../store/xml-file.ts";
import { propertyOf, readCommand, type CommandContext } from "./commands.ts";
import { Findings } from "./findings.ts";
import { attributeOf, checkFormat } from "./format.ts";
import { isStandardName, type MenuItem } from "./menu.ts";
import { Properties } from "./properties.ts";
import { Security, type Viewer } from "./security.ts";

export interface DefinedItem {
  readonly item: MenuItem;
  readonly element: XmlElement;
  readonly visible: boolean;
}

/** One <ShellMenu>, whether or not the viewer may see it. */
export interface DefinedMenu {
  readonly id: string;
  readonly label: string;
  readonly items: readonly DefinedItem[];
}

export interface MenuFile {
  readonly root: XmlElement;
  readonly menus: readonly DefinedMenu[];
  readonly findings: Findings;
}

const menuFileIn = (folder: string) => join(folder, "menus", "plugin-menu.xml");

export const fallbackMenuFile = ({ home }: { home: string }) => menuFileIn(join(home, "default"));

/** A broken link, or a folder that cannot be searched, is a fault to report and not an absence. */
function mayExist(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  } catch {
    return true;
  }
}

/** The environment's own menu file, or else the default environment's. There may be neither. */
export function readMenuFile(
  environment: Environment,
  viewer: Viewer,
): MenuFile | FileProblem | undefined {
  const { folder, store } = environment;
  const file = [menuFileIn(folder), fallbackMenuFile(environment)].find(mayExist);
  if (!file) return undefined;
  const root = readXml(file, "PluginExtender");
  if ("severity" in root) return root;

  const findings = new Findings(file);
  if (root.guessed) findings.note({ ...root, line: root.guessed.line }, root.guessed);
  checkFormat(root, "PluginExtender", findings);
  const security = new Security(root, viewer, findings);
  const properties = new Properties(root, store, viewer.language, findings);
  const context = { folder, store, findings, security, properties };
  const menus = descend(root, "Workspaces", "Workspace").flatMap((workspace) =>
    descend(workspace, "ShellMenus", "ShellMenu").flatMap(
      (menu) => readMenu(menu, security.admitsTo(workspace), context) ?? [],
    ),
  );
  return { root, menus, findings };
}

interface Context extends CommandContext {
  readonly store: Store;
  readonly security: Security;
}

function readMenu(menu: XmlElement, offered: boolean, context: Context): DefinedMenu | undefined {
  const { findings, security } = context;
  const key = attributeOf(menu, "key");
  if (!key) findings.note(menu, say.attributeMissing({ element: "ShellMenu", name: "key" }));
  const visible = security.admits(menu) && offered;
  const items = descend(menu, "ShellMenuItem").map((element) => ({
    item: readItem(element, context),
    element,
    visible: security.admits(element) && visible,
  }));
  const label = shown(attributeOf(menu, "label"), menu, context) || printable(key);
  return key ? { id: idOf(key, menu, context), label, items } : undefined;
}

function readItem(element: XmlElement, context: Context): MenuItem {
  const key = printable(attributeOf(element, "key"));
  const label = shown(attributeOf(element, "label"), element, context) || key;
  const title = shown(propertyOf(element, "Text"), element, context) || label;
  return { key, label, title, command: readCommand(element, context) };
}

/** Text whose properties cannot be filled in is shown as it is written. */
function shown(text: string, element: XmlElement, { properties }: Context): string {
  const expanded = properties.expand(text, element);
  return printable(typeof expanded === "string" ? expanded : text);
}

/** The key in upper case, with G before it for as long as it would mean something else. */
function idOf(key: string, menu: XmlElement, { store, findings }: Context): string {
  const plain = key.toUpperCase().replace(/[^\p{L}\d$#@._-]/gu, "_");
  let id = plain;
  while (isStandardName(id) || programs.find(store, { program: id })) id = `G${id}`;
  if (id !== plain) findings.note(menu, say.idTaken({ key, id }));
  return id;
}
