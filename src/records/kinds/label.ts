import { textField } from "../../model/field.ts";
import { labels, type Label } from "../../store/tables/labels.ts";
import * as dictionary from "../dictionary.ts";
import type { RecordKind } from "../kind.ts";
import { storedAsRow } from "../storage.ts";

export const labelKind: RecordKind<Label> = {
  ...storedAsRow(labels),
  name: "label",
  title: "Label",
  program: "P98XLB",
  // A menu can put a label into a command.
  administrator: true,
  fields: {
    label: textField("Label", "The term that a menu's label property gives as its value.", {
      upper: true,
      required: true,
    }),
    language: {
      ...dictionary.language,
      help: "The language of the text, from codes 01/LP. Blank serves every language that has no text of its own.",
    },
    text: textField("Text", "What users of that language see.", { width: 60, required: true }),
  },
};
