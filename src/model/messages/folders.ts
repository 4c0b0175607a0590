// 8400 to 8599: set-up folders.
import { error, notice, warning } from "../message.ts";

export const applied = notice(
  8400,
  "{folder} applied: {counts}.",
  "It is one change, which the history can revert.",
  "None needed.",
);
export const nothingToApply = notice(
  8401,
  "The environment agrees with {folder}.",
  "Applying it changes nothing.",
  "None needed.",
);
export const wouldApply = notice(
  8402,
  "The environment differs from {folder}: {counts}. Nothing was saved.",
  "With --check, apply only compares.",
  "Apply the folder, or export the environment to it.",
);
export const refused = error(
  8403,
  "{folder} has {errors} error(s). Nothing was saved.",
  "A folder is applied whole or not at all.",
  "Correct each line that is named.",
);
export const notAFolder = error(
  8404,
  "There is no folder {folder}.",
  "Apply takes a folder of set-up files.",
  "Correct the name. For a bundle or CSV, use p98x import.",
);
export const emptyFolder = error(
  8405,
  "{folder} has no set-up in it.",
  "It has no YAML file, no table, and no member whose name is in capitals, such as ORDERS.ts.",
  "Correct the name, or start one with p98x export DIR/.",
);
export const badYaml = error(
  8410,
  "This is not YAML: {reason}",
  "The file has a fault of syntax, or a key twice.",
  "Correct the line. Indent with blanks, and quote a value that has a colon or starts with a sign.",
);
export const unknownKey = error(
  8411,
  "{key} is not a key here.{suggestion}",
  "A key that is misspelt or at the wrong depth would otherwise be lost.",
  "Correct it or its indentation. With the schema, an editor offers the keys that fit.",
);
export const wrongShape = error(
  8412,
  "{key} must be {wanted}, not {found}.",
  "The value has another form than its key takes.",
  "Correct it. p98x export DIR/ writes examples.",
);
export const keyLacking = error(
  8413,
  "{key} is needed here.",
  "The entry cannot be identified without it.",
  "Add it.",
);
export const definedTwice = error(
  8414,
  "{what} is also defined at {place}.",
  "Each thing has one definition in a folder.",
  "Remove one of them.",
);
export const ruleOrCall = error(
  8415,
  "Extension {extension} needs a rule, or a program that it calls.",
  "It has neither key, or has a map with no call.",
  "Give it rule, or calls and map.",
);
export const tableFileMissing = error(
  8416,
  "Table {name} has no file tables/{name}.csv.",
  "A table's columns and rows are in that file.",
  "Add the file, or remove the entry.",
);
export const importOutside = error(
  8417,
  "{program} imports {file}, which is too far outside the folder to go with it.",
  "A member's files are copied into its library, where this one would have no place.",
  "Move it into the folder, or make it a package.",
);
export const staysLocal = warning(
  8418,
  "{title} {key} belongs to each environment, and is not applied.",
  "The default user and the shipped events never travel.",
  "Remove it from the folder.",
);
export const emptyYaml = error(
  8419,
  "The file is empty.",
  "It may have been cut short, and applying it would delete all that it held.",
  "Restore it, or delete it.",
);
export const changedByOperator = error(
  8420,
  "{title} {key} was {how} since the last apply. --force overwrites that.",
  "Applying the folder would undo what an operator did.",
  "Make the same change in the folder, as export DIR/ does, or apply with --force.",
);
export const overwritten = warning(
  8421,
  "{title} {key} was {how} since the last apply, which --force overwrites.",
  "The folder's version takes the place of the operator's.",
  "The history can revert the apply.",
);
export const wouldStrand = error(
  8422,
  "Enabled extension {key} would fail from now on: {reason}",
  "It needs something that the program no longer has.",
  "Disable or correct the extension first, or apply with --force.",
);
export const anotherSetUp = error(
  8423,
  "This folder has none of the programs that were last applied, and would delete {programs}.",
  "It looks like another set-up. Folders that share an environment must have different names.",
  "Give it a name, as in name: billing, or apply with --force.",
);
export const packagesLinked = notice(
  8424,
  "The environment now finds packages in {folder}.",
  "Its node_modules is a link to the one beside the applied folder.",
  "Keep that folder, or apply again from another.",
);
export const folderExported = notice(
  8440,
  "Exported {records} record(s) in {files} file(s) to {folder}.",
  "p98x apply reads the folder.",
  "None needed.",
);
export const inTheWay = error(
  8441,
  "{file} was not written by an export, and this one would replace it.",
  "An export never takes the place of a file that a person wrote. Nothing was written.",
  "Give a YAML file another name. Or export to an empty folder, and copy what you want from it.",
);
export const leftOver = warning(
  8442,
  "{file} is not in the environment. It has been left, and an apply would add it.",
  "It has not been applied yet, or has been deleted from the environment.",
  "Delete it if it is not wanted.",
);
export const notWritten = warning(
  8443,
  "{title} {key} belongs to no extension, and is not written.",
  "In a folder, rules and examples are part of their extension.",
  "Add the extension, or delete the record.",
);
export const leftToAuthor = warning(
  8444,
  "{place}: {title} {key} is not as the last apply left it. Delete this entry to have it exported.",
  "An export changes no file that a person wrote, and repeats nothing that is in one.",
  "Delete the entry and export again, or edit it to agree with the environment.",
);
export const editNotApplied = warning(
  8445,
  "{file} differs from the one that was last applied. It has been left.",
  "The environment's copy has not changed since, so the edit is the folder's.",
  "Apply the folder when the edit is ready.",
);
export const unreadFolder = error(
  8446,
  "{folder} has files that a person wrote, and cannot be read as a set-up. Nothing was written.",
  "An export must know what those files define, so as not to repeat it.",
  "Correct the errors that follow, or export to an empty folder.",
);
