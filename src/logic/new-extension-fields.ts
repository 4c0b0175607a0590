import { choiceField, textField } from "../model/field.ts";
import * as dictionary from "../records/dictionary.ts";
import { eventExtensionKind } from "../records/kinds/event-extension.ts";

export const states = { L: "live", T: "on trial", D: "disabled" } as const;

export const stateField = choiceField(
  "Start As",
  "A rule on trial runs on real firings, but changes nothing and stops nothing.",
  { L: "Live", T: "On trial", D: "Disabled" },
);

const { condition, sequence } = eventExtensionKind.fields;

export const newExtensionFields = {
  program: dictionary.program,
  when: textField(
    "When",
    "When it runs. Choose one, type a few of its words, or name another key or option, as F15.",
    { width: 160 },
  ),
  condition: { ...condition, label: "For Whom" },
  state: stateField,
  sequence: { ...sequence, label: "Sequence" },
  calls: { ...dictionary.calls, help: `${dictionary.calls.help} Blank means a rule.` },
  extension: { ...dictionary.extension, help: "A name for it, of up to 10 characters." },
  description: dictionary.description,
};
