// 7000 to 7199: menu extensions.
import { error, warning } from "../message.ts";

export const unknownElement = warning(
  7001,
  "<{name}> does not belong in <{parent}>, and is ignored.",
  "The format has no such element at that place.",
  "Correct its spelling, move it or remove it.",
);
export const unknownAttribute = warning(
  7002,
  "<{element}> has no attribute '{name}', so it is ignored.",
  "The format has no such attribute on that element.",
  "Correct its spelling or remove it.",
);
export const attributeMissing = error(
  7003,
  "<{element}> needs the attribute '{name}'.",
  "Without it the element cannot be named, so it is left out.",
  "Add the attribute.",
);
export const idTaken = warning(
  7004,
  "Menu key {key} is a selection, menu or program already. Its ID is {id}.",
  "The command line takes a menu's ID, which must mean nothing else.",
  "Type the ID that is shown, or choose another key.",
);

export const unknownConstraint = error(
  7010,
  "Security constraint '{key}' is not defined, so everyone is denied.",
  "No <SecurityConstraint> has that key.",
  "Define the constraint, or correct the security attribute.",
);
export const badConstraint = error(
  7011,
  "Constraint '{value}' is neither allow nor deny, so everyone is denied.",
  "A <SecurityConstraint> lists who is allowed, or who is denied.",
  'Write constraint="allow" or constraint="deny".',
);
export const unknownSubject = warning(
  7012,
  "{title} {name} does not exist.",
  "A constraint lists a role or user that this environment lacks.",
  "Correct the name, or add the role or user.",
);

export const unknownProperty = error(
  7020,
  "Property '{name}' is not defined.",
  "No <Property> under <Properties> has that name, and no setting does.",
  "Define the property, or correct the name.",
);
export const cycle = error(
  7021,
  "Properties refer to each other in a cycle: {path}.",
  "A property's value leads back to the property itself.",
  "Give one of them a value that does not.",
);
export const badPropertyType = error(
  7022,
  "Property type '{type}' is not string, config or label.",
  "Those are the three types. Without a type, a property is a string.",
  "Correct the type.",
);
export const unknownSetting = error(
  7023,
  "Setting {name} does not exist.",
  "A config property takes its text from the setting that its value names.",
  "Add the setting in Settings (P98XST).",
);
export const unknownLabel = warning(
  7024,
  "Label {label} has no text in any language.",
  "A label property takes its text from the label that its value names. The name is shown instead.",
  "Add the label in Labels (P98XLB).",
);
export const propertyTwice = warning(
  7025,
  "Property '{name}' is already defined on line {line}.",
  "Two properties have the same name, letter case aside. The first is used.",
  "Rename or remove one of them.",
);
export const expandsTooFar = error(
  7026,
  "The text expands past {characters} characters or {depth} levels.",
  "Properties that repeat each other can grow without bound.",
  "Shorten the value, or the chain of properties.",
);

export const commandMissing = error(
  7030,
  "The item has no <Command>.",
  "A menu item needs a command to run when it is selected.",
  "Add a <Command> with a type.",
);
export const unknownCommand = error(
  7031,
  "Command type '{type}' is not one of: {types}.",
  "A command is known by the last part of its type, with or without the word Command.",
  "Correct the type.",
);
export const commandNeeds = error(
  7032,
  "A {type} command needs {what}.",
  "The command does not say what it is to start or show.",
  "Add the <Parameter> or <Property> that is named.",
);
export const badAddress = error(
  7033,
  "'{address}' is not a web address.",
  "A terminal link needs a whole address, with its scheme.",
  "Write it as https://host/path.",
);
export const quoteNotClosed = error(
  7034,
  "A quote in StartInfo.Arguments is not closed.",
  "Quotes group words into one argument, and come in pairs.",
  "Close the quote, or put it inside quotes of the other kind.",
);
export const unknownMethod = warning(
  7035,
  "A {type} command has no method '{name}', so it is ignored.",
  "The one method is AddMenuItemAliases, of Stacked and PlayList commands.",
  "Correct the name, or remove the method.",
);
export const unknownProgram = error(
  7036,
  "Program {program} is not in the repository.",
  "A menu item names a program that this environment lacks.",
  "Correct the name, or add the program in P9801.",
);
export const notRunnable = error(
  7037,
  "Program {program} is not runnable from a menu.",
  "Its Runnable from Menu flag is N.",
  "Set the flag to Y in P9801, or remove the item.",
);
