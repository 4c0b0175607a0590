import { textField } from "../../model/field.ts";
import { isKnownSetting, knownSettings } from "../../model/settings.ts";
import { settings, type Setting } from "../../store/tables/settings.ts";
import type { RecordKind } from "../kind.ts";
import { storedAsRow } from "../storage.ts";

export const settingKind: RecordKind<Setting> = {
  ...storedAsRow(settings),
  name: "setting",
  title: "Setting",
  program: "P98XST",
  // A menu can put a setting into a command, and DEFAULT_USER chooses who signs on.
  administrator: true,
  fields: {
    name: textField(
      "Setting",
      "One of p98x's settings, or a name of your own for a menu's config property.",
      {
        upper: true,
        required: true,
        form: { pattern: /^[\w.-]+$/, described: "letters, digits and . - _" },
      },
    ),
    value: textField("Value", "What it is set to.", { width: 1024 }),
  },
  check(record, edits) {
    if (!isKnownSetting(record.name)) return;
    const value = knownSettings[record.name].parse(record.value);
    if (typeof value === "string") record.value = value;
    else edits.mark(value, "value");
  },
};
