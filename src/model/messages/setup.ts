// 2300 to 2499: the edits of programs, events, mappings and extensions.
import { error, warning } from "../message.ts";

export const programUnknown = error(
  2301,
  "Program {program} is not in the Software Versions Repository.",
  "F9801 has no such program.",
  "Press F1 to choose one, or register it in P9801.",
);
export const eventUnknown = error(
  2302,
  "Event {event} is not in the Event Master.",
  "F98X00 has no such event.",
  "Press F1 to choose one, or add it in P98X00.",
);
export const eventNotExported = error(
  2303,
  "Program {program} does not export event {event}.",
  "Its last compile found no copy member for the event.",
  "Put the copy member in the source and compile the program.",
);
export const extensionUnknown = error(
  2304,
  "Program {program} has no extension {extension}.",
  "F98X03 has no such extension for the program.",
  "Press F1 to choose one, or add it in P98X03.",
);
export const badFunctionKey = error(
  2305,
  "Associated Data must be F01 to F24 for a function key.",
  "The event is JDES0001.",
  "Type F and the key's number.",
);
export const badSelectionOption = error(
  2306,
  "Associated Data must be S01 to S99 for a selection option.",
  "The event is JDES0002.",
  "Type S and the option's number.",
);
export const conditionUnknown = error(
  2307,
  "Named condition {condition} does not exist.",
  "F98X04 has no such condition.",
  "Press F1 to choose one, add it in P98X04, or leave the field blank.",
);
export const badEnabled = error(
  2308,
  "Enabled must be Y or N.",
  "The flag has another value. Blank means N.",
  "Type Y or N.",
);
export const badAction = error(
  2309,
  "Associated Data must be A, C, D or blank for event {event}.",
  "The event's field name is ACTION.",
  "Type the action code, or leave it blank for all three.",
);
export const ownedByBase = warning(
  2310,
  "{program} uses {data} itself, so this extension will not run.",
  "A key or option of the base program never reaches an extension.",
  "Choose a free key or option, or press Enter again to save anyway.",
);
export const takesNoData = error(
  2311,
  "Event {event} has no associated data.",
  "Program start and program end fire with none, so the extension would never match.",
  "Leave Associated Data blank.",
);
export const shippedEvent = error(
  2320,
  "Events in groups JDES and JDEP cannot be added, changed or deleted.",
  "Those groups belong to the product, and programs rely on them.",
  "Use a group of your own, such as CUSP.",
);
export const memberTaken = error(
  2321,
  "Copy member {member} belongs to event {event}.",
  "A program's events are known by their copy members, so each must be unique.",
  "Choose another member name.",
);
export const memberReserved = error(
  2322,
  "{member} is a base copy member, not an event's.",
  "D98XBASE and C98XBASE make a program extensible.",
  "Choose another member name.",
);
export const libraryUnknown = error(
  2330,
  "Library {library} does not exist.",
  "No library has that name.",
  "Press F1 to choose one, or add it in P9801L.",
);
export const programReserved = error(
  2331,
  "{program} is one of the workbench's own names.",
  "A program of that name could never be opened.",
  "Choose another name.",
);
export const languageWrong = error(
  2332,
  "A program of kind {kind} needs {language} source.",
  "The kind decides what the source must be.",
  "Change the language or the kind.",
);
export const targetWrong = error(
  2333,
  "The target of a {kind} program must be {form}.",
  "The target says what is called, in a form that depends on the kind.",
  "Retype it. F1 on the field has examples.",
);
export const notForKind = error(
  2334,
  "A program of kind {kind} has no {label}.",
  "The field means nothing for this kind.",
  "Clear the field, or change the kind.",
);
export const secretInHeaders = error(
  2335,
  "Write each header as Name: value, with secrets from environment variables.",
  "Headers are stored, shown and exported, so a secret must stay in the host's environment.",
  "For example, Authorization: Bearer ${API_TOKEN}. Put a semicolon between headers.",
);
export const badFilter = error(
  2340,
  "A filter is a field's name, or its first letters and *.",
  "The * can stand only at the end.",
  "For example, VD* exports every field that starts with VD.",
);
export const notForFile = error(
  2341,
  "{label} is not used for a file export.",
  "A file's fields bring their own attributes.",
  "Clear the field, or use export type V.",
);
export const notForVariable = error(
  2342,
  "A variable export has no filter.",
  "Filters choose among the fields of a file.",
  "Clear the filter, or use export type F.",
);
export const noneNotAlone = error(
  2350,
  "*NONE must be the only entry parameter.",
  "*NONE says that the program takes no parameters.",
  "Remove *NONE, or remove the other lines.",
);
export const tooManyParameters = error(
  2351,
  "A program has at most {limit} entry parameters.",
  "The limit was passed.",
  "Pass fewer.",
);
export const scalarsOnly = error(
  2352,
  "Only scalar parameters (S) can be mapped, not data structures.",
  "A data structure has no single type to convert to.",
  "Call a small program that takes the subfields one by one.",
);
export const adjustNumeric = error(
  2353,
  "Only a character parameter can be right-adjusted.",
  "Numbers are aligned on the decimal point.",
  "Clear Adj, or use type A.",
);
export const parameterMapped = error(
  2354,
  "Parameter {parameter} is used by mapping {mapping}.",
  "Removing it would strand the mapping.",
  "Make it optional, remove it from the mapping, then remove it here.",
);
export const strandsMapping = warning(
  2355,
  "This strands mapping {mapping}: {reason}",
  "The mapping no longer agrees with the parameters, so its extensions will fail.",
  "Press Enter again to save, then correct the mapping in P98X11.",
);
export const noEntryParameters = error(
  2360,
  "{calls} has no entry parameters in F98016.",
  "A mapping needs them. A program that takes none needs one line, *NONE.",
  "Run P98016B for the program, or enter them in P98016.",
);
export const unknownParameter = error(
  2361,
  "{calls} has no entry parameter {parameter}.",
  "F98016 does not list it.",
  "Press F6 to load the current parameters.",
);
export const parameterNotMapped = error(
  2362,
  "Required parameter {parameter} of {calls} is not mapped.",
  "Every parameter that is not optional needs a line.",
  "Press F6 to load the parameters, and map it.",
);
export const valueRequired = error(
  2363,
  "Parameter {parameter} requires a value.",
  "F98016 marks it Val Req, and this line passes only the initial value.",
  "Map a literal, or a variable with I/O type I or B.",
);
export const variableNotExported = error(
  2364,
  "{program} does not export variable {variable}.",
  "Its last compile did not put the variable in F98X12.",
  "Press F1 to choose one, or add it in P98X02 and compile.",
);
export const typesIncompatible = error(
  2365,
  "{variable} ({from}) cannot be mapped to {parameter} ({to}).",
  "Binary goes only to binary, and only types A, P, S and B can be mapped.",
  "Choose another variable, or correct the parameter's type.",
);
export const inputOnly = error(
  2366,
  "{variable} is exported for input only.",
  "Its export has I/O type I, so nothing can be copied back to it.",
  "Use I/O type I, or export the variable as B and compile.",
);
export const literalNotNumber = error(
  2367,
  "'{value}' is not a number, and {parameter} is {type}.",
  "A literal for a numeric parameter is digits, with a sign and a point if needed.",
  "Retype it without quotes or separators.",
);
export const literalCut = warning(
  2368,
  "{parameter} ({type}) gets '{result}': the rest will be cut.",
  "The literal is longer than the parameter.",
  "Shorten it, or press Enter again to accept the loss.",
);
export const mayLoseData = warning(
  2369,
  "{from} may not fit {to}.",
  "Surplus digits or characters are cut, never rounded. Each real loss is logged.",
  "Use matching sizes, or press Enter again to accept the risk.",
);
export const outputNeedsVariable = error(
  2370,
  "I/O type {io} needs parameter type V.",
  "Only a variable can take a value back.",
  "Use type V, or I/O type I.",
);
export const valueNotWanted = error(
  2371,
  "Parameter type I takes no value.",
  "It passes blanks or zero.",
  "Clear the value, or use type L or V.",
);
export const noneTakesNothing = error(
  2372,
  "*NONE takes no value: use parameter type I.",
  "*NONE stands for a program that has no parameters, so nothing can be passed.",
  "Set the parameter type to I, and clear the value.",
);
export const mappingUnknown = error(
  2380,
  "There is no mapping {version} from {program} to {calls}.",
  "The mapping must exist before an extension can use it.",
  "Press F1 to choose one, or define it in P98X11.",
);
export const neverEqual = warning(
  2390,
  "{keyword} is always in upper case, so it is never '{value}'.",
  "A value in quotes is compared as it is written.",
  "Retype it in upper case, or press Enter again to keep it.",
);
