// 6500 to 6999: export and import.
import { error, notice, warning } from "../message.ts";

export const exported = notice(
  6501,
  "Exported {records} record(s) and {files} file(s) to {file}.",
  "The bundle was written.",
  "None needed.",
);
export const imported = notice(
  6502,
  "Imported {file}: {counts}.",
  "All of it was applied, as one change.",
  "None needed. The change history can revert it.",
);
export const nothingToImport = notice(
  6503,
  "Nothing to change: the environment already agrees with {file}.",
  "Every record in the file is stored just as it is there.",
  "None needed.",
);
export const previewed = notice(
  6504,
  "Dry run of {file}: {counts}. Nothing was saved.",
  "The import passed every edit, and was then undone.",
  "Run it again without --dry-run to apply it.",
);
export const refused = error(
  6505,
  "Nothing was imported: {file} has {errors} error(s).",
  "An import is applied as a whole or not at all.",
  "Correct the lines that the other messages name, and import the file again.",
);
export const cannotWrite = error(
  6507,
  "Cannot write {file}: {reason}.",
  "The operating system refused. What the file held before is untouched.",
  "Check that its folder exists, has room, and that this account may write there.",
);
export const isDatabase = error(
  6508,
  "{file} belongs to a database, and is not overwritten.",
  "An export replaces the file that it is given.",
  "Name another file.",
);
export const emptyFile = error(
  6509,
  "{file} is empty.",
  "It holds nothing but white space.",
  "Check that the command that made it succeeded.",
);
export const repeated = error(
  6510,
  "{title} {key} is on line {line} too.",
  "The file has two records with one key, so it is not clear which is meant.",
  "Remove one of them.",
);
export const constraint = error(
  6511,
  "{title} {key} conflicts with another record: {reason}",
  "The database refused the record.",
  "Correct the record, or the one that it conflicts with.",
);
export const unknownEncoding = error(
  6513,
  "{encoding} is not an encoding that p98x reads.",
  "The name is misspelt, or the code page is a rare one.",
  "Use a name such as windows-1250, cp850, shift_jis or IBM037, or convert the file to UTF-8.",
);

export const notBundle = error(
  6520,
  "{file} is not a bundle. For CSV or a workbook, add --table TABLE.",
  "A bundle starts with the words p98x bundle and its format.",
  "Name a file that p98x export wrote, or say which table the CSV is for.",
);
export const newerBundle = error(
  6521,
  "{file} is a bundle of format {format}. This release reads format {known}.",
  "A later release of p98x wrote it.",
  "Upgrade p98x here.",
);
export const cutShort = error(
  6522,
  "The bundle is cut short: its last line, end, is missing.",
  "The file was not written or copied to its end.",
  "Export or copy it again.",
);
export const afterEnd = error(
  6523,
  "There is text after the line that ends the bundle.",
  "Records were added below the line end, or two bundles were joined.",
  "Move the records above it, or import each bundle by itself.",
);
export const unknownKind = error(
  6524,
  "A bundle has no records of kind '{kind}'.",
  "The first word of the line is misspelt, or names something that stays in its environment.",
  "Correct or remove the line. Users and authority can be imported from CSV.",
);
export const badValues = error(
  6525,
  "The values are not one JSON object: {reason}",
  "A quote, comma or brace is missing or misplaced.",
  "Correct the line. Each record, and each line of a record, stays on one line.",
);
export const unknownField = error(
  6526,
  "There is no field '{field}' here. The fields are {fields}.",
  "The name is misspelt, or the field does not travel in a bundle.",
  "Use one of the names in the message.",
);
export const notScalar = error(
  6527,
  "Field '{field}' must be text or a number.",
  "It holds a list, an object, true, false or null.",
  "Put the value in double quotes.",
);
export const strayLine = error(
  6528,
  "This line does not belong to the record above it.",
  "Lines that start with { follow a record that has lines. Those that start with | follow a file.",
  "Move or remove the line.",
);
export const conflictMark = error(
  6529,
  "A merge conflict was left unresolved here.",
  "The line is one of the marks that git puts around a conflict.",
  "Keep one side of the conflict and remove the marks.",
);
export const bundleNotCsv = error(
  6530,
  "{file} is a bundle, not CSV. Leave out --table.",
  "A bundle says itself which tables it is for.",
  "Import it without --table.",
);

export const stranded = warning(
  6540,
  "{title} {key} is stranded: {reason}",
  "It does not agree with the program as last compiled, so its calls fail.",
  "Correct it, or compile the program. p98x check lists all that is stranded.",
);
export const objectMissing = error(
  6541,
  "Object {object} of program {program} is missing.",
  "The record of the compile names a file that is not in objects/.",
  "Compile the program, and export again.",
);
export const libraryElsewhere = warning(
  6542,
  "{path} was not written: library {library} is kept in {folder}.",
  "The file differs from the one in the library's folder, and an import writes only inside the environment.",
  "Update that folder in its own way. The imported object runs meanwhile.",
);
export const staysBehind = warning(
  6543,
  "{file}, which {program} needs, is in no library and stays behind.",
  "A bundle carries only files from libraries, menus/ and plugins/.",
  "Move the file into a library, or copy it to the other environment yourself.",
);
export const sourceIncomplete = warning(
  6544,
  "The source of {program} may be incomplete: {reason}",
  "Its member, or something that the member needs, could not be read.",
  "Compile the program to see the fault, correct it, and export again.",
);
export const fileSkipped = warning(
  6545,
  "A file stays behind: {reason}",
  "It cannot be read, is too large, or has a name that a bundle cannot carry.",
  "Correct that and export again, if the other environment needs the file.",
);

export const badPath = error(
  6550,
  "'{path}' is not a path inside source, objects, menus or plugins.",
  "It is absolute, climbs with .., has a backslash or a control character, or starts elsewhere.",
  "Write it from the environment's folder, with / between its parts.",
);
export const pathLeaves = error(
  6551,
  "{path} leads out of the environment through a link.",
  "The file, or a folder above it, is a symbolic link. An import writes only inside the environment.",
  "Update the file where the link points, or replace the link with a folder.",
);
export const pathBlocked = error(
  6552,
  "{path} cannot be a file: {other} is in the way.",
  "A folder has the file's name, or a file has the name of one of its folders.",
  "Move what is in the way.",
);
export const badBase64 = error(
  6553,
  "The content of {path} is not base64.",
  "Its lines were edited or cut.",
  "Export it again.",
);
export const objectAltered = error(
  6554,
  "{path} is not what was compiled: its content does not fit its name.",
  "An object is named by the hash of its content, and its lines were edited or reformatted.",
  "Change the source, compile it and export again.",
);
export const badDeclaration = error(
  6555,
  "The declaration is not what a compile wrote.",
  "The record of the compile was edited, and is no longer JSON.",
  "Export it again.",
);

export const notMaintained = error(
  6560,
  "{table} cannot be imported: only p98x writes it.",
  "The journal, the call log and what compiles found are records of what happened.",
  "Use a bundle to move compiled programs.",
);
export const noHeader = error(
  6561,
  "{file} has no header row for {table}. Its columns are {columns}.",
  "None of the first rows names the table's columns, with commas, semicolons or tabs between.",
  "Add the header, or check --table. p98x list TABLE --csv shows the form.",
);
export const unknownColumn = error(
  6562,
  "{table} has no column '{column}'. Its columns are {columns}.",
  "The heading is misspelt, or the file is for another table.",
  "Correct the heading, or remove the column.",
);
export const columnTwice = error(
  6563,
  "Two columns are headed {column}.",
  "It is not clear which of them is meant.",
  "Remove one.",
);
export const columnMissing = error(
  6564,
  "Column {column} is missing. {table} needs it to tell its rows apart.",
  "The column is part of the table's key.",
  "Add it.",
);
export const extraCell = error(
  6565,
  "Cell {cell}, '{value}', is under no heading.",
  "The row has more cells than the header. A value may hold the separator without quotes around it.",
  "Put double quotes around that value, or remove the cell.",
);
export const rowCut = error(
  6566,
  "The file ends in the middle of a row: {cells} of {columns} cells.",
  "The last row is short and has no line end, as in a file that was not copied to its end.",
  "Copy the file again, or complete the row.",
);
export const badQuotes = error(
  6567,
  "A quote in this row is not closed, or text follows it.",
  "A quoted cell must end with a double quote, and one inside it must be doubled.",
  "Correct the quotes.",
);
export const rowAboveHeader = error(
  6568,
  "This looks like a row, but the header is below it, on line {line}.",
  "Only a title may stand above the header. Sorting in a spreadsheet can move the header down.",
  "Move the header to the top.",
);
export const rowsDisagree = error(
  6569,
  "{column} differs from line {line}, which is the same record.",
  "The column belongs to the record as a whole, so its rows must agree.",
  "Make them equal, or leave it blank on all but one.",
);
export const callsIgnored = warning(
  6570,
  "Extension {extension} calls {calls} here, not {given}. Column calls is ignored.",
  "The program to call belongs to the extension, in F98X03.",
  "Change the extension in P98X03, or import F98X03.",
);
export const otherSeparator = error(
  6571,
  "This row is not separated by {separator}, as the header is.",
  "Rows from two files were joined, or the line is a note or a total.",
  "Use one separator throughout, and remove lines that are not rows.",
);
export const columnIgnored = warning(
  6572,
  "Column '{column}' is ignored: {table} has nothing like it.",
  "The file has a column of its own, such as one for notes.",
  "None needed, unless it was meant to be one of the table's columns.",
);
