// 4500 to 4999: reading RPG and DDS, registering members, and building entry parameters.
import { error, warning } from "../message.ts";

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
