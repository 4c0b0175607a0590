import type { Message } from "../model/message.ts";
import { isReserved } from "../model/later-names.ts";

/** What selecting an item does. Properties are filled in, and program names are in upper case. */
export type MenuCommand =
  | { readonly type: "Program"; readonly program: string; readonly values: readonly string[] }
  | { readonly type: "Stacked" | "PlayList"; readonly programs: readonly string[] }
  | { readonly type: "ProcessViewer"; readonly program: string }
  | { readonly type: "WebBrowser"; readonly address: string }
  | { readonly type: "RoleList" }
  | {
      readonly type: "Process";
      readonly file: string;
      readonly arguments: readonly string[];
      /** An absolute path. */
      readonly directory: string;
    }
  /** The item keeps its place, so that the others keep their numbers, and says what is wrong. */
  | { readonly type: "Broken"; readonly message: Message };

export interface MenuItem {
  readonly key: string;
  readonly label: string;
  /** For the window that the command opens: its Text property, or else the label. */
  readonly title: string;
  readonly command: MenuCommand;
}

export interface SiteMenu {
  /** What is typed on the command line. It is in upper case, and names no program. */
  readonly id: string;
  readonly label: string;
  readonly items: readonly MenuItem[];
}

/** The programs that a command starts. */
export function programsOf(command: MenuCommand): readonly string[] {
  if (command.type === "Program") return [command.program];
  return "programs" in command ? command.programs : [];
}

/** Whether the command line reads a name as a selection, a standard menu or a workbench program. */
export function isStandardName(name: string): boolean {
  return /^([\d.]*|G|G98X\w?)$/.test(name) || isReserved(name);
}
