// 2000 to 2099: edits that every kind of record shares.
import { error, notice } from "../message.ts";

export const required = error(
  2001,
  "{label} is required.",
  "The field is blank.",
  "Type a value. F1 on the field explains it.",
);
export const tooLong = error(
  2002,
  "{label} holds at most {width} characters.",
  "The value is longer than the field.",
  "Shorten it.",
);
export const badForm = error(
  2003,
  "{label} cannot be '{value}': use {form}.",
  "The value has a character or a shape that the field does not take.",
  "Retype it as the message describes.",
);
export const controlCharacter = error(
  2004,
  "{label} contains {what}.",
  "Tabs, line breaks and escape codes cannot be stored.",
  "Remove it.",
);
export const notInRange = error(
  2005,
  "{label} must be a whole number from {least} to {most}.",
  "The value is no whole number, or is out of range.",
  "Type digits only.",
);
export const notChoice = error(
  2006,
  "{label} cannot be '{value}': use {choices}.",
  "The field takes only a few codes.",
  "Type one of them, or press F1 to choose.",
);
export const unknownCode = error(
  2007,
  "{label} {value} is not in user defined codes {list}.",
  "The field takes only codes from that list.",
  "Press F1 to choose one, or add the code in P0005.",
);
export const alreadyExists = error(
  2010,
  "{title} {key} already exists.",
  "A record with this key is there.",
  "Inquire on it and change it, or add under another key.",
);
export const notFound = error(
  2011,
  "{title} {key} does not exist.",
  "No record has this key.",
  "Check the key, press F1 to choose one, or add the record.",
);
export const keyChanged = error(
  2012,
  "{label} cannot be changed. Add a copy, then delete this one.",
  "The field is part of the key of the record that was inquired on.",
  "Use action A to copy the record under the new key.",
);
export const changedByOther = error(
  2013,
  "{who} changed this record at {when}. Inquire again.",
  "The record was changed after you read it. Nothing was overwritten.",
  "Inquire to see the other change, then make yours again.",
);
export const deletedByOther = error(
  2014,
  "{who} deleted this record at {when}.",
  "The record was deleted after you read it.",
  "Add it again if it is still wanted.",
);
export const inUse = error(
  2015,
  "{title} {key} is used by {uses}.",
  "Other records depend on this one.",
  "Delete or change those first. Where-used lists them all.",
);
export const duplicateLine = error(
  2016,
  "{value} is on another line too.",
  "Two lines of the record have the same key.",
  "Remove or change one of them.",
);
export const linesRequired = error(
  2017,
  "Enter at least one line.",
  "The record has no lines.",
  "Type a line, or delete the whole record.",
);
export const added = notice(2020, "{title} {key} added.", "The record was saved.", "None needed.");
export const changed = notice(
  2021,
  "{title} {key} changed.",
  "The change was saved.",
  "None needed.",
);
export const deleted = notice(
  2022,
  "{title} {key} deleted.",
  "The record was deleted. The change history can bring it back.",
  "None needed.",
);
export const unchanged = notice(
  2023,
  "{title} {key} has no changes to save.",
  "What was entered is what is stored.",
  "None needed.",
);
