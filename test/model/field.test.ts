import { expect, test } from "vitest";
import {
  choiceField,
  flagField,
  nameField,
  numberField,
  textField,
} from "../../src/model/field.ts";

const fields = {
  text: textField("Text", "", { width: 3 }),
  name: nameField("Name", ""),
  number: numberField("Number", "", { width: 2, least: 1, blank: 10 }),
  choice: choiceField("Choice", "", { F: "File", V: "Variable" }),
  flag: flagField("Flag", ""),
};

test.each([
  ["text", " é語😀 ", "é語😀"],
  ["text", "four", { number: 2002 }],
  ["text", "a\x1bb", { number: 2004 }],
  ["text", "\ud83d", { number: 2004 }],
  ["name", " p55$#@_1 ", "P55$#@_1"],
  ["name", " ", { number: 2001 }],
  ["name", "ELEVENCHARS", { number: 2002 }],
  ["name", "A';--", { number: 2003 }],
  ["number", "", 10],
  ["number", "07.00", 7],
  ["number", "0", { number: 2005 }],
  ["number", "100", { number: 2005 }],
  ["number", "1e1", { number: 2005 }],
  ["choice", "v", "V"],
  ["choice", "", { number: 2001 }],
  ["choice", "X", { number: 2006 }],
  ["flag", "", "N"],
])("a %s field reads %j as %j", (kind, typed, expected) => {
  expect({ read: fields[kind].parse(typed) }).toMatchObject({ read: expected });
});
