import { choiceField, nameField, textField, type Field } from "./field.ts";

/** The settings that p98x itself reads. A site may add others, for its menus' config properties. */
export const knownSettings = {
  ACTION_BAR: choiceField(
    "Action bar",
    "Where screens offer their actions.",
    { KEYS: "The key line", MENU: "A menu bar", BOTH: "The key line and a menu bar" },
    "KEYS",
  ),
  DEFAULT_USER: nameField(
    "Default user",
    "Who signs on when --user is not given. Blank means the login name.",
    { required: false },
  ),
  SOURCE_ENCODING: textField(
    "Source code page",
    "That of RPG and DDS members that are not Unicode, such as IBM037. Blank means that it is guessed.",
    { width: 1024 },
  ),
  TIME_ZONE: textField(
    "Time zone",
    "Where a rule's DATE and TIME are read, such as America/Chicago. Blank means each host's own.",
    { width: 1024 },
  ),
} as const satisfies Record<string, Field<string>>;

export type KnownSetting = keyof typeof knownSettings;

export function isKnownSetting(name: string): name is KnownSetting {
  return Object.hasOwn(knownSettings, name);
}
