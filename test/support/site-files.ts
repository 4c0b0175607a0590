import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

/** Writes files, given as `{ "menus/plugin-menu.xml": text }`, under a folder. */
export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** A script object file. Each entry is a name, an assembly and a class, on a line from 2. */
export function declaring(...entries) {
  const entry = ([name, assembly, className]) =>
    `<ScriptObjectData><Name>${name}</Name><Assembly>${assembly}</Assembly><Class>${className}</Class></ScriptObjectData>`;
  return `<ScriptObjectsData><ScriptObjects>\n${entries.map(entry).join("\n")}</ScriptObjects></ScriptObjectsData>`;
}

/** A menu file: `head` is on line 1, and the menus start on line 2. */
export function menuFile(head, ...menus) {
  return `<PluginExtender>${head}<Workspaces><Workspace key="all"><ShellMenus>\n${menus.join("\n")}</ShellMenus></Workspace></Workspaces></PluginExtender>`;
}

export const menuOf = (attributes, ...items) =>
  `<ShellMenu ${attributes}>${items.join("")}</ShellMenu>`;

export const programItem = (program, attributes = "") =>
  `<ShellMenuItem key="${program}" ${attributes}><Command type="Program"><Parameter value="${program}"/></Command></ShellMenuItem>`;
