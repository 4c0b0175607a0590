import type { Message } from "../model/message.ts";
import { isFunctionKey } from "../terminal/keys.ts";

export type Menu = "File" | "Navigation" | "Options" | "Help";

/** One thing that an operator can do. It feeds the key line, the menu bar, F24 and the manual. */
export interface Action {
  /** A key's name, or a selection option's number. */
  readonly key: string;
  readonly label: string;
  /** Its words on the key line. Without them it is only in F24 and the menu bar. */
  readonly short?: string;
  /** When the key line is short of room, the highest come first. The default is 0. */
  readonly priority?: number;
  readonly menu?: Menu;
  /** It changes data, so a read-only panel does not have it. */
  readonly changes?: boolean;
  readonly unavailable?: Message;
  run(): unknown;
}

type Keyed = Pick<Action, "key">;

export function isOption({ key }: Keyed): boolean {
  return /^\d+$/.test(key);
}

/** Options, then function keys, each by number, then the rest. */
export function byKey(a: Keyed, b: Keyed): number {
  const rank = ({ key }: Keyed) =>
    isFunctionKey(key) ? 100 + Number(key.slice(1)) : Number(key) || 200;
  return rank(a) - rank(b);
}

const file = { menu: "File", changes: true } as const;

/** Each has one key and one label on every screen. F13 to F18 stay free for extensions. */
export const standardActions = {
  help: { key: "F1", label: "Help, or choose a value", short: "Help", priority: 10, menu: "Help" },
  menuBar: { key: "F2", label: "Menu bar", menu: "Help" },
  exit: { key: "F3", label: "Exit", short: "Exit", priority: 10, menu: "File" },
  fold: { key: "F4", label: "Show or hide detail", short: "Detail", menu: "Navigation" },
  refresh: { key: "F5", label: "Refresh", menu: "Navigation" },
  errors: { key: "F7", label: "Explain the current messages", menu: "Help" },
  add: { key: "F8", label: "Add a record", ...file },
  copy: { key: "F9", label: "Copy the record", ...file },
  save: { key: "F10", label: "Save the record", ...file },
  commit: { key: "F10", label: "Commit pending lines", short: "Commit", ...file },
  update: { key: "F11", label: "Update the record", ...file },
  cancel: { key: "F12", label: "Cancel, and go back", menu: "File" },
  previous: {
    key: "F19",
    label: "Previous record",
    short: "Previous",
    priority: -1,
    menu: "Navigation",
  },
  next: { key: "F20", label: "Next record", short: "Next", priority: -1, menu: "Navigation" },
  whereUsed: { key: "F21", label: "Where used", menu: "Navigation" },
  clear: { key: "F22", label: "Clear the screen", menu: "File" },
  delete: { key: "F23", label: "Delete the record", ...file },
  more: { key: "F24", label: "Available functions and options", menu: "Help" },
  pageUp: { key: "PageUp", label: "Previous page", menu: "Navigation" },
  pageDown: { key: "PageDown", label: "Next page", menu: "Navigation" },
  first: { key: "Ctrl+T", label: "First record", menu: "Navigation" },
  last: { key: "Ctrl+E", label: "Last record", menu: "Navigation" },
  filter: { key: "Ctrl+G", label: "Filter", menu: "File" },
  reset: { key: "Ctrl+R", label: "Reset to what is stored", menu: "File" },
  undo: { key: "Ctrl+Z", label: "Undo pending lines", short: "Undo", ...file },
  insertLine: { key: "Ctrl+O", label: "Insert a line", ...file },
  removeLine: { key: "Ctrl+D", label: "Remove the line", ...file },
  history: { key: "Ctrl+Y", label: "History of the record", menu: "Navigation" },
  recent: { key: "Ctrl+N", label: "Recent messages", menu: "Help" },
  fieldName: { key: "Ctrl+F", label: "Name of the field", menu: "Help" },
} as const satisfies Record<string, Omit<Action, "run">>;

export function standard(
  name: keyof typeof standardActions,
  run: () => unknown,
  more: Partial<Action> = {},
): Action {
  return { ...standardActions[name], run, ...more };
}
