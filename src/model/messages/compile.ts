// 4000 to 4499: members, copy members and the compile step.
import { error, notice, warning } from "../message.ts";

export const compiled = notice(
  4001,
  "{program} compiled: {events} event(s) and {variables} variable(s) exported.",
  "The compile succeeded, and running hosts use the new object.",
  "None needed.",
);
export const compileFailed = error(
  4002,
  "{program} did not compile. Its object and exported items are unchanged.",
  "The listing has at least one error.",
  "Correct what the listing names, and compile again.",
);
export const noSource = error(
  4003,
  "{program} is of kind {kind}, and has no source member.",
  "Its repository record names no language.",
  "Give it a language and a library in P9801, or enter its parameters in P98016.",
);
export const memberMissing = error(
  4004,
  "No source exists for {member} in {folder}.",
  "No file in the source file is named for the member.",
  "Put the file there, or correct the library, source file or file name.",
);
export const sourceError = error(
  4010,
  "{reason}",
  "The source has a syntax error, or imports something that cannot be found.",
  "Correct the line that the listing names.",
);
export const sourceWarning = warning(
  4011,
  "{reason}",
  "The source is legal, but is unlikely to do what was meant.",
  "Look at the line that the listing names.",
);
export const notSupplied = error(
  4012,
  "{name} is not a module of p98x.",
  "A member can import p98x, p98x/program, p98x/screen and p98x/copy/NAME.",
  "Correct the import.",
);
export const noDeclaration = error(
  4020,
  "The member must export the result of defineProgram as its default.",
  "Its default export is not a declaration.",
  "Import defineProgram from p98x/program, and export what it returns.",
);
export const badDeclaration = error(
  4021,
  "The declaration of {name} is wrong: {reason}",
  "The member declares something that p98x cannot use.",
  "Correct it in the call to defineProgram.",
);
export const loadFailed = error(
  4022,
  "The member failed as it loaded: {reason}",
  "Compile loads the member to read its declaration, and its top-level code threw or ended the process.",
  "Move work out of the top level, into run or setUp.",
);
export const loadTimedOut = error(
  4023,
  "The member did not load within the limit of {seconds} s.",
  "Its top-level code does not return.",
  "Move work out of the top level, into run or setUp.",
);
export const nothingToRun = error(
  4024,
  "A MODULE needs a run function, or procedures.",
  "The declaration has nothing that could be called.",
  "Add one. A member that only declares is of kind HOST, and one that draws is of kind SCREEN.",
);
export const procedureUnknown = error(
  4025,
  "Library {library} has no procedure {entry}.",
  "A PROCEDURE's target is a TypeScript member and one of the procedures that it declares.",
  "Correct the target in P9801, or add the procedure and compile the library.",
);
export const variableLacking = error(
  4030,
  "Export {name} is not a variable of {program}.",
  "F98X02 exports a variable that the program does not declare.",
  "Declare it, or remove the export in P98X02.",
);
export const fileLacking = error(
  4031,
  "Export {name} is not a file of {program}.",
  "F98X02 exports a file that the program does not declare.",
  "Declare it, or remove the export in P98X02.",
);
export const filterMatchesNothing = error(
  4032,
  "No field of {name} matches filter {filter}.",
  "F98X02 exports fields that the file does not have.",
  "Correct the filter in P98X02.",
);
export const fieldsUnknown = warning(
  4033,
  "No fields are known for file {name}, so none is exported.",
  "The file is declared, but its description was not found.",
  "Put the file's DDS member in the program's library.",
);
export const exportTypeDiffers = warning(
  4034,
  "{name} is exported as {exported} but declared as {declared}, which is used.",
  "F98X02 and the source disagree.",
  "Correct the export in P98X02.",
);
export const baseMissing = error(
  4035,
  "{program} has exports or events, so it must copy {member}.",
  "An extensible RPG program includes D98XBASE and C98XBASE.",
  "Add the /COPY statement.",
);
export const mappingStranded = warning(
  4040,
  "Mapping {mapping} is stranded: {reason}",
  "It uses something that the program no longer exports. Its extensions fail while they are enabled.",
  "Correct the mapping in P98X11, or restore the export and compile again.",
);
export const extensionStranded = warning(
  4041,
  "Event extension {key} is stranded: its event is no longer placed.",
  "The source no longer includes the event's copy member. The extension fails while it is enabled.",
  "Put the copy member back and compile, or disable the extension.",
);
export const parametersDiffer = warning(
  4042,
  "The entry parameters of {program} in F98016 differ from its source.",
  "The parameters changed after F98016 was built.",
  "Run P98016B or p98x build-parms for the program.",
);
export const copyUnknown = error(
  4050,
  "No event has copy member {member}.",
  "p98x/copy/NAME is looked up in F98X00.",
  "Correct the name, or add the event in P98X00.",
);
export const sourceFileMissing = error(
  4051,
  "Source file {sourceFile} does not exist in library {library}.",
  "A source file is a folder in the library's folder.",
  "Create the folder, or correct the event's source file and library.",
);
export const sourceFileProtected = error(
  4052,
  "Not authorized to source file {sourceFile} in library {library}.",
  "The account that runs p98x cannot write to the folder.",
  "Give the account write access, or choose another source file.",
);
export const copyExists = error(
  4053,
  "Copy member {member} already exists.",
  "The source file has a member of that name. It has not been touched.",
  "None needed, or choose another member name.",
);
export const copyCreated = notice(
  4054,
  "Copy member {member} created in {library}/{sourceFile}.",
  "A program can now place the event.",
  "Import p98x/copy/NAME in the program, and compile it.",
);
export const keyTaken = warning(
  4043,
  "{program} now uses {data} itself, so extension {extension} will not run.",
  "A key or option of the base program never reaches an extension.",
  "Move the extension to a free one in P98X01.",
);
export const compileEnded = notice(
  4055,
  "{compiled} compiled, {failed} failed.",
  "Every program that has source was compiled.",
  "Correct what the listing of each failed program names.",
);
