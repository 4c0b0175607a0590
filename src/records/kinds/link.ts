import { flagField, nameField, numberField, textField } from "../../model/field.ts";
import { executeUrl, hasColumn, hasStrayTag, linkedProgram } from "../../model/link.ts";
import * as say from "../../model/messages/links.ts";
import { isWorkbenchProgram } from "../../model/programs.ts";
import { linkFields, links, type LinkField, type LinkRow } from "../../store/tables/links.ts";
import * as dictionary from "../dictionary.ts";
import type { RecordKind } from "../kind.ts";
import { storedWithLines } from "../storage.ts";

type LinkLine = Pick<LinkField, "field" | "value">;
export type Link = LinkRow & { lines: LinkLine[] };

export const linkKind: RecordKind<Link> = {
  ...storedWithLines<LinkRow, LinkField, LinkLine>(links, linkFields, ["field", "value"]),
  name: "link",
  title: "Link",
  program: "P98X06",
  // A link types and presses Enter with the authority of whoever takes it.
  administrator: true,
  fields: {
    browse: nameField(
      "Browse",
      "The list that gets the link: P98XWB, another list, or one of an application.",
    ),
    option: textField(
      "Action or Option",
      "CREATE is the list's F8, and MODIFY its F11. A number from 01 to 99 is a selection option. A key or option that the list has itself comes first.",
      { width: 6, upper: true, required: true, tidy: (option) => option.padStart(2, "0") },
    ),
    description: {
      ...dictionary.description,
      help: "What F24, and F1 on an option field, say of the link.",
    },
    keyLine: textField(
      "Key Line Text",
      "A word or two for the key line. Blank keeps the link off it.",
      { width: 12 },
    ),
    primary: flagField("Primary", "Y makes Enter on a row run this link. A list has at most one."),
    url: textField(
      "URL",
      "An optional address that documents the link. It is kept, and never opened.",
      { width: 1024 },
    ),
    execute: textField(
      "URL to Execute",
      "#b#run_html#e#?id=PROGRAM. The program's name alone will do.",
      {
        width: 60,
        required: true,
        tidy: (text) => (/^[\w$@]+$/.test(text) ? executeUrl(text.toUpperCase()) : text),
      },
    ),
    index: numberField(
      "Index",
      "How many times Enter is pressed once the fields are filled. 1 makes an inquiry.",
      {
        width: 2,
      },
    ),
  },
  lineFields: {
    field: dictionary.itemName(
      "Field",
      "A field of the program that is opened. Ctrl+F on a field shows its name.",
    ),
    value: textField(
      "Value",
      "What is typed in it. #b#column#e# stands for that column of the row.",
      { width: 256 },
    ),
  },
  check({ browse, option, primary, execute, lines }, edits) {
    if (!isWorkbenchProgram(browse)) edits.requireProgram(browse, "browse");
    if (!/^(CREATE|MODIFY|(?!00)\d\d)$/.test(option)) edits.mark(say.badAction(), "option");
    const program = linkedProgram(execute);
    if (!program) edits.mark(say.badAddress(), "execute");
    else if (!isWorkbenchProgram(program)) edits.requireProgram(program, "execute");
    if (primary === "Y") {
      const [other] = links.where(edits.store, { browse, primary });
      if (option === "CREATE") edits.mark(say.createHasNoRow(), "primary");
      if (other && other.option !== option) edits.mark(say.secondPrimary(other), "primary");
    }
    lines.forEach(({ value }, line) => {
      if (hasStrayTag(value)) edits.mark(say.badValue(), "value", line);
      if (option === "CREATE" && hasColumn(value)) edits.mark(say.createHasNoRow(), "value", line);
    });
    edits.requireDistinct(lines, "field", ({ field }) => field);
  },
};
