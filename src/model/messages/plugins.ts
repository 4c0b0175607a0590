// 7400 to 7599: script objects and currencies.
import { error, warning } from "../message.ts";

export const elementMissing = error(
  7401,
  "<ScriptObjectData> needs a <{name}>.",
  "Each script object is declared with a Name, an Assembly and a Class.",
  "Add the element.",
);
export const badName = error(
  7402,
  "'{name}' cannot name a script object.",
  "A name is letters, digits and underscores, and does not start with a digit.",
  "Choose another name.",
);
export const reservedName = error(
  7403,
  "{name}: names that start with P98X_ are reserved.",
  "The prefix belongs to the objects that ship with p98x, now and in later releases.",
  "Use a prefix of your own.",
);
export const declaredTwice = error(
  7404,
  "{name} is already declared at {first}.",
  "Two declarations have the same name, letter case aside. The first is used.",
  "Rename or remove one of them.",
);
export const assemblyMissing = error(
  7405,
  "No module {assembly} is beside this file or in the plug-in's folder.",
  "An Assembly names a .js, .mjs or .cjs file in one of those two folders.",
  "Put the module there, or correct its name.",
);
export const assemblyOutside = error(
  7406,
  "Module {assembly} lies outside the plug-in's two folders.",
  "A module is loaded only from ReportScriptObjects or the folder above it. Links are followed.",
  "Copy the module into the plug-in, and give its name alone.",
);
export const loadFailed = error(
  7407,
  "Module {assembly} did not load: {reason}",
  "The module has a syntax error, imports something that is missing, or threw as it started.",
  "Correct the module. It is read again at the next sign-on.",
);
export const classMissing = error(
  7408,
  "Module {assembly} exports no class {name}.",
  "The last part of Class must be the name of a class that the module exports.",
  "Export the class, or correct its name.",
);
export const constructorFailed = error(
  7409,
  "Script object {name} could not be created: {reason}",
  "The class's constructor threw.",
  "Correct the constructor.",
);
export const unknownObject = error(
  7410,
  "There is no script object {name}.",
  "No plug-in that could be read declares that name.",
  "See the list in P98XSO. p98x check reports plug-ins that are broken.",
);
export const unknownMethod = error(
  7411,
  "{name} has no public method '{method}'. It has: {methods}.",
  "Only a class's public methods can be called. One that starts with _ or # is not public.",
  "Name one of the methods, as Object.Method.",
);
export const wrongCount = error(
  7412,
  "Wrong number of values ({count}) for {forms}.",
  "The values do not match any form of the method.",
  "Give a value for each parameter. In your own class, give an optional parameter a default.",
);
export const noObjects = warning(
  7413,
  "The file declares no script object.",
  "It has no <ScriptObjectData> inside <ScriptObjects>.",
  "Check the spelling and nesting of the elements, or remove the file.",
);
export const hidesShipped = warning(
  7414,
  "{name} is the plug-in's own object here, not another name for {shipped}.",
  "A site's use of a name comes before p98x's.",
  "None needed. The shipped object is there under its P98X_ name.",
);

export const notNumber = error(
  7450,
  "'{text}' is not a number of up to {limit} digits.",
  "A number is digits, with one point and a leading or trailing sign.",
  "Leave out thousands separators and currency symbols.",
);
export const notInteger = error(
  7451,
  "'{text}' is not a whole number of up to 15 digits.",
  "A map's keys, a start index and a count of digits are whole numbers.",
  "Pass a whole number.",
);
export const notFlag = error(
  7452,
  "'{text}' is neither true nor false.",
  "A switch is true, Y or 1, or else false, N, 0 or blank.",
  "Pass one of those.",
);
export const badDelimiter = error(
  7453,
  "'{text}' cannot be a delimiter.",
  "A delimiter is one character, other than the backslash that escapes it.",
  "Pass one character.",
);
export const badPlaces = error(
  7454,
  "The count of digits must be from 0 to {limit}.",
  "It says how many digits after the point are wanted.",
  "Pass a count in that range.",
);
export const badFormat = error(
  7455,
  "'{text}' is not a number format such as #,##0.00.",
  "The format has no 0 or # outside quotes.",
  "Pass a format with digit places.",
);
export const noWords = error(
  7456,
  "Numbers cannot be written in language {language}.",
  "Number words are known for the shipped codes of list 01/LP, and this is not one.",
  "Give the user one of the shipped language codes.",
);
export const tooLargeForWords = error(
  7457,
  "Language {language} has words for numbers of up to {digits} digits.",
  "The number is beyond the largest name that is known in the user's language.",
  "Print the amount in figures.",
);

export const unknownCurrency = error(
  7501,
  "Currency '{currency}' does not exist.",
  "The currency table has no such code.",
  "Add it in Currencies (P0013).",
);
export const noBase = error(
  7502,
  "There is no base currency.",
  "No currency has the flag, so the table was changed from outside p98x.",
  "Set Base Currency to Y for one currency in Currencies (P0013).",
);
export const unitZero = error(
  7503,
  "Rounding Unit must be above zero.",
  "Amounts are rounded to a multiple of the unit.",
  "Enter the smallest amount that can be paid, such as 0.01.",
);
export const thresholdAboveUnit = error(
  7504,
  "Threshold cannot be above the rounding unit, {unit}.",
  "The threshold is compared with what is left over after whole units.",
  "Enter half the unit for ordinary rounding, 0 to round up, or the unit to round down.",
);
export const baseNeeded = error(
  7505,
  "{currency} is the base currency. Make another one the base first.",
  "There is always exactly one base currency.",
  "Set Base Currency to Y for the new one. This one then gives it up.",
);
export const baseMoves = warning(
  7506,
  "{to} replaces {from} as the base currency.",
  "There is always exactly one base currency, so both records change together.",
  "None needed.",
);
