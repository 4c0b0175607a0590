// 4500 to 4999: reading RPG and DDS, registering members, and building entry parameters.
import { error, notice, warning } from "../message.ts";

const whereLooked =
  "It is looked for beside the member, in the folders next to the member's, and under each include folder or library.";

export const notRpg = error(
  4501,
  "{file} is not RPG source.",
  "No line of the file is an RPG specification or declaration. Its extension is not relied on.",
  "Check the file's name, and that a transfer has not shifted its columns.",
);
export const copyMissing = warning(
  4502,
  "Copy member {member} was not found.",
  whereLooked,
  "Put the member in one of those places. Until then, what it declares is unknown.",
);
export const copyUnnamed = warning(
  4503,
  "The /COPY or /INCLUDE on line {line} names no member.",
  "The directive has no operand.",
  "Write MEMBER, FILE,MEMBER, LIBRARY/FILE,MEMBER or a path after it.",
);
export const copyCycle = warning(
  4504,
  "Copy members include each other in a cycle: {chain}.",
  "A member includes itself, directly or through others. It was not read again.",
  "Remove one /COPY, or guard the member with /IF NOT DEFINED and /DEFINE.",
);
export const copyTooDeep = warning(
  4505,
  "Copy member {member} was not read: the nesting limit is {limit}.",
  "Copy members include others to more levels than are followed.",
  "Include it from a higher level.",
);
export const copiesTooLong = warning(
  4506,
  "Copy members past the limit of {limit} lines were not read.",
  "Members that include each other several times over have multiplied.",
  "Guard each with /IF NOT DEFINED and /DEFINE.",
);
export const endIfMissing = warning(
  4507,
  "The /IF on line {line} has no /ENDIF.",
  "The member ended inside a conditional group.",
  "Add the /ENDIF in the same member.",
);
export const ifMissing = warning(
  4508,
  "The /{directive} on line {line} has no /IF.",
  "No conditional group was open, so the directive was ignored.",
  "Remove it, or add the /IF in the same member.",
);
export const notNumber = warning(
  4509,
  "The value of '{operand}' is unknown.",
  "A length, position or dimension is given by a constant or function that was not found, or is no whole number.",
  "Supply the copy member that defines it.",
);
export const fileMissing = warning(
  4510,
  "The DDS of file {file} was not found.",
  whereLooked,
  "Put the file's source in one of those places. Until then, its fields are unknown.",
);
export const fieldMissing = warning(
  4511,
  "Field {field} was not found in {file}.",
  "A field refers to another that the DDS does not have, so its type is unknown.",
  "Correct the reference, or bring the referenced file's source up to date.",
);
export const formatMissing = warning(
  4512,
  "Record format {format} was not found.",
  "EXTNAME or LIKEREC names a format that is in none of the DDS that was found.",
  "Correct the name, or supply the file's source.",
);
export const nameMissing = warning(
  4513,
  "No definition of {name} was found.",
  "No specification, copy member or file that was read gives the name a type.",
  "Supply the copy members and files that other warnings name.",
);
export const lengthMissing = warning(
  4514,
  "The length of {name} cannot be read.",
  "The length is absent, lies in the wrong columns, or depends on a name that was not found.",
  "Correct the line, or supply what other warnings name.",
);
export const referenceCycle = warning(
  4515,
  "Definitions refer to each other in a cycle: {chain}.",
  "LIKE, LIKEDS, REFFLD or FORMAT leads back to where it began, so the type is unknown.",
  "Give one of them a type of its own.",
);
export const chainTooLong = warning(
  4516,
  "The type of {name} lies past the limit of {limit} references.",
  "Each definition refers to another, further than is followed.",
  "Refer to the first definition directly.",
);
export const mainMissing = warning(
  4517,
  "Main procedure {name} was not found.",
  "MAIN names a procedure that is in neither the member nor a copy member that was found.",
  "Correct the name, or supply the copy member.",
);
export const structureParameter = warning(
  4518,
  "Parameter {name} is a data structure: unsupported for mapping.",
  "Only single fields can be mapped.",
  "To pass it as one piece of text, enter it in P98016 as type A with the structure's length.",
);
export const arrayParameter = warning(
  4519,
  "Parameter {name} is an array: unsupported for mapping.",
  "Only single fields can be mapped.",
  "To pass it as one piece of text, enter it in P98016 as type A with the array's whole length.",
);
export const tooManyParameters = warning(
  4520,
  "The entry list is past the limit of {limit} parameters.",
  "No program can take more.",
  "Pass fewer.",
);
export const tooManyVariables = warning(
  4521,
  "Subfields past the limit of {limit} variables are not listed.",
  "Data structures made of other data structures have multiplied.",
  "Copy a subfield that must be exported to a variable of its own.",
);
export const sqlType = warning(
  4522,
  "{name} has an SQLTYPE, which only the SQL precompiler can define.",
  "The precompiler replaces the declaration with one of its own, so its type is unknown here.",
  "Export an ordinary variable instead.",
);
export const noFormat = warning(
  4523,
  "The DDS has no record format.",
  "No line has an R in column 17.",
  "Check that a transfer or an editor has not shifted the columns.",
);
export const notSource = error(
  4524,
  "{file} is not RPG, DDS or TypeScript source.",
  "No line of the file is an RPG or DDS specification, and its name does not end as TypeScript's do.",
  "Check the file's name, and that a transfer has not shifted its columns.",
);
export const notFolder = error(
  4525,
  "There is no folder {folder}.",
  "The path names a file, or nothing.",
  "Give the folder that holds the source files.",
);
export const emptySource = error(
  4526,
  "{file} is empty.",
  "A transfer that fails often leaves an empty file.",
  "Fetch the member again.",
);

export const libraryNeedsPath = error(
  4601,
  "There is no library {library}. Add --path DIR to create it.",
  "Members are registered from a library's folder.",
  "Give the folder with --path, or add the library in P9801L.",
);
export const memberNotFound = error(
  4602,
  "Member {member} was not found in {folder}.",
  "No file at any depth has that name before its first hyphen or point.",
  "Check the name. A program with no source needs --kind and --target.",
);
export const needsMember = error(
  4603,
  "--{flag} needs a member's name.",
  "A kind and a target belong to one program, not to a whole library.",
  "Name the member after the library.",
);
export const isDds = notice(
  4604,
  "{member} is DDS, not a program.",
  "A file's source is read for the programs that use it, and is not registered.",
  "Nothing needs doing.",
);
export const isCopyMember = notice(
  4605,
  "{member} is a copy member: {reason}.",
  "A copy member is read for the programs that include it, and is not registered.",
  "If it is a program after all, register it by name.",
);
export const isModule = notice(
  4606,
  "{member} is a NOMAIN module, not a program.",
  "It has procedures but no entry point.",
  "To register it all the same, name it.",
);
export const declaresNoProgram = notice(
  4607,
  "{member} declares no program.",
  "A TypeScript member imports p98x/program or p98x/screen and has a default export.",
  "If it is a program after all, register it by name.",
);
export const otherLanguage = notice(
  4608,
  "{member} is neither RPG nor TypeScript.",
  "No line of the file is an RPG specification or declaration.",
  "If it should be RPG, check that a transfer has not shifted its columns.",
);
export const sameName = warning(
  4609,
  "{member} is also the name of {file}, which was taken.",
  "The repository has one program of each name.",
  "Rename one of the files, or set the program's file in P9801.",
);
export const registeredElsewhere = warning(
  4610,
  "{member} is already registered, {where}.",
  "The repository has one program of each name, and registering never takes one over.",
  "Rename the file, or change the program's library in P9801.",
);
export const registered = notice(
  4611,
  "{library}: {added} added, {changed} changed, {unchanged} unchanged, {skipped} skipped.",
  "The library's members were entered in the repository, as one change.",
  "Next, build their entry parameters and compile them.",
);

export const parametersBuilt = notice(
  4701,
  "{program}: entry parameters built: {list}.",
  "The list in F98016 is now the source's.",
  "Review it in P98016.",
);
export const parametersUnchanged = notice(
  4702,
  "{program}: entry parameters are up to date.",
  "The list in F98016 is already the source's.",
  "Nothing needs doing.",
);
export const correctionKept = notice(
  4703,
  "{program}: corrected by hand, and kept.",
  "The list was changed in P98016 after it was built, and the source's has not changed since.",
  "To go back to the source's list, build it with replace.",
);
export const correctionDiffers = warning(
  4704,
  "{program}: entered by hand, and kept. The source has {list}.",
  "The list was entered or corrected in P98016, and the source's is new or has changed since.",
  "Correct it in P98016, or build it with replace to take the source's.",
);
export const correctionReplaced = notice(
  4705,
  "{program}: the list entered by hand was replaced: {list}.",
  "Replace was asked for.",
  "The change history can revert it.",
);
export const parameterUntyped = warning(
  4706,
  "{program}: not built. The type of {name} is unknown.",
  "What defines the parameter was not found, and a type is never guessed.",
  "Supply what the other warnings name, or enter the list in P98016.",
);
export const parameterUnsupported = warning(
  4707,
  "{program}: not built. {name} is {what}: unsupported for mapping.",
  "F98016 holds only single fields of text or decimal numbers.",
  "Enter the list in P98016, with a type that the command or endpoint in its place can take.",
);
export const parameterRetyped = notice(
  4708,
  "Parameter {name}, of type {letter}, is entered as type {type}.",
  "F98016 has types A, P, S and B. Integers are entered as B, and dates, times, indicators and wide text as A.",
  "Correct it in P98016 if another type suits better.",
);
export const buildFailed = error(
  4709,
  "{program}: not built. {reason}",
  "The source could not be read, or its list was refused. F98016 is as it was.",
  "Put the cause right, and build again.",
);
export const buildEnded = notice(
  4710,
  "{built} built, {unchanged} unchanged, {kept} kept, {skipped} skipped, {failed} failed.",
  "Entry parameters were built for every program that has source, as one change.",
  "Review the lists in P98016.",
);
