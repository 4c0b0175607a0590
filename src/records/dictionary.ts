// The fields that several kinds of record share.
import { tidyEvent } from "../model/events.ts";
import { choiceField, nameField, numberField, textField, type Field } from "../model/field.ts";

export const program = nameField(
  "Program Name",
  "The program that is extended, as the Software Versions Repository names it.",
);

export const calls = nameField(
  "Program to Call",
  "The program that the extension calls. It must be in the Software Versions Repository.",
);

export const version = nameField(
  "Mapping Version",
  "Names one way of passing values from the calling program to the called one. The same two programs can have several.",
);

export const extension = nameField(
  "Extension Name",
  "Names the logic that is added to a program: a program to call, and the mapping to call it with.",
);

export const event = nameField(
  "Event ID",
  "A place in a program where extensions can run: a group of four characters, then a number of four digits.",
  {
    width: 8,
    tidy: tidyEvent,
    form: { pattern: /^[A-Z][A-Z0-9]{3}\d{4}$/, described: "a group and a number, as CUSP0001" },
  },
);

export const description = textField("Description", "A few words that tell people what this is.");

export const library = nameField(
  "Source Library",
  "The library whose folder holds the source file.",
);

export const sourceFile = textField(
  "Source File Name",
  "The folder, inside the library, that holds the member.",
  {
    width: 128,
    form: {
      pattern: /^(?![/\\])(?!(.*[/\\])?\.\.([/\\]|$))/,
      described: "a folder inside the library",
    },
  },
);

export const language = nameField("Language", "A language, from user defined codes 01/LP.", {
  width: 2,
  required: false,
  codes: "01/LP",
});

/** The name of a variable, parameter or file, as the program's language spells it. */
export function itemName(label: string, help: string): Field<string> {
  const form = { pattern: /^\S+$/, described: "a name without blanks" };
  return textField(label, help, { width: 4096, required: true, form });
}

export const ioTypes = { I: "Input", O: "Output", B: "Both" } as const;

export const dataType = choiceField(
  "Data Type",
  "How the value is held. A, P and S convert to each other; B goes only to B.",
  { A: "Alphanumeric", P: "Packed numeric", S: "Signed numeric", B: "Binary" },
  "",
);

export const length = numberField(
  "Length",
  "Characters for type A. For a number, all its digits, decimals included: at most 63.",
  { width: 8 },
);

export const decimals = numberField("Decimals", "How many of the digits follow the point.", {
  width: 2,
});
