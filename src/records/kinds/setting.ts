import { encodingNamed } from "../../store/text/code-pages.ts";
import { textField } from "../../model/field.ts";
import { defaultUserLocksOut } from "../../model/messages/reading.ts";
import { unknownEncoding } from "../../model/messages/transfer.ts";
import { unknownTimeZone } from "../../model/messages/rules.ts";
import { isTimeZone } from "../../model/rules/calendar.ts";
import { isKnownSetting, knownSettings } from "../../model/settings.ts";
import { settings, type Setting } from "../../store/tables/settings.ts";
import { users } from "../../store/tables/users.ts";
import type { Edits } from "../edits.ts";
import type { RecordKind } from "../kind.ts";
import { loginName } from "../operator.ts";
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
    if (record.name === "DEFAULT_USER") requireUser(record.value, edits);
    // A site may have a setting of its own by one of these names.
    if (record.name === "SOURCE_ENCODING" && record.value && !encodingNamed(record.value)) {
      edits.mark({ ...unknownEncoding({ encoding: record.value }), severity: "warning" }, "value");
    }
    if (record.name === "TIME_ZONE" && !isTimeZone(record.value)) {
      edits.mark({ ...unknownTimeZone({ zone: record.value }), severity: "warning" }, "value");
    }
  },
  checkRemoval({ name, value }, edits) {
    if (name === "DEFAULT_USER" && value) requireUser("", edits);
  },
};

/** A revert may pass through such a state on its way back, so there it is only a warning. */
function requireUser(value: string, edits: Edits): void {
  const user = value || loginName();
  if (users.find(edits.store, { user })?.enabled !== "Y") {
    edits.markStranded(defaultUserLocksOut({ user }), "value");
  }
}
