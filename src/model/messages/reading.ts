// 7700 to 7899: code pages, spreadsheets and doubtful cells.
import { error, warning } from "../message.ts";

const nameIt =
  "Save it as UTF-8, or name its code page: with --encoding, in an XML declaration, or for RPG and DDS in setting SOURCE_ENCODING.";

export const codePageGuessed = warning(
  7701,
  "The code page was guessed: {encoding}, which gives '{example}'.",
  "The file is not Unicode, and does not say which code page it is in.",
  `None needed if those words are right. ${nameIt}`,
);
export const codePageInDoubt = error(
  7702,
  "The code page of {file} is in doubt: {readings}. Name its encoding.",
  "The file is not Unicode, and has too little text to tell these code pages apart.",
  nameIt,
);
export const noCodePage = error(
  7703,
  "{file}:{line}: This is not UTF-8, nor words in any usual code page. Name its encoding.",
  "The file is in a rare code page, in several at once, or is not text.",
  nameIt,
);
export const contradicted = error(
  7704,
  "{file} is said to be in {named}, but its bytes are {actual}.",
  "The encoding that was named or declared would garble the text.",
  "Leave out --encoding, or correct it or the XML declaration.",
);
export const alreadyGarbled = error(
  7705,
  "{column} has a replacement character: '{value}'.",
  "A program that handled the text before read it in the wrong code page, and lost a character.",
  "Type the character again, or go back to the original file.",
);
export const nothingUnderstood = error(
  7706,
  "{file} has no line that can be read as RPG or DDS.",
  "It has only comments, or its line ends or columns were lost on the way.",
  "Transfer the member again as text, with one record on each line.",
);

export const notWorkbook = error(
  7720,
  "{file} cannot be read as a workbook: {reason}.",
  "It is damaged, has a password, or is an archive or document of another kind.",
  "Save it again as .xlsx with no password, or as CSV.",
);
export const chooseSheet = error(
  7721,
  "Choose a sheet of {file} with --sheet: {sheets}.",
  "More than one sheet has the table's header, or none has the name that was given.",
  "Give one of those names.",
);
export const cellInError = error(
  7722,
  "Cell {cell} has no value: {shown}.",
  "Its formula failed, or the program that wrote the workbook did not calculate it.",
  "Correct the formula in a spreadsheet, and save the workbook again.",
);
export const notThatFormat = error(
  7723,
  "{file} is not written: its name promises a format that {what} does not have.",
  "A table is written as CSV, or as a workbook when the name ends in .xlsx. A bundle is text.",
  "Use a name that ends in .csv or .xlsx for a table, and in .p98x for a bundle.",
);
export const tooLargeForWorkbook = error(
  7724,
  "{file} is not written: a workbook takes {limit}.",
  "The table is too large for a spreadsheet to open whole, or for p98x to read back.",
  "Export it as CSV.",
);

export const blankChanges = warning(
  7740,
  "A blank changes {column} of {key} from '{before}' to '{after}'.",
  "The file has that column, and its cell on this row is empty.",
  "None needed if that was meant. Otherwise revert the import, and fill the cell or remove the column.",
);
export const blankIgnored = warning(
  7741,
  "{column} of {key} is blank, and stays {kept}. To change it, write {instead}.",
  "A blank cell never enables anything, and never lifts a condition.",
  "Write the value in the cell, if the change was meant.",
);
export const numberInDoubt = error(
  7742,
  "'{value}' may be a whole number with its thousands marked, or a decimal.",
  "Countries use the point and the comma in opposite ways. With semicolons between cells, a comma is decimal.",
  "Write it without a thousands mark, or with another number of decimal places.",
);
export const titleSkipped = warning(
  7743,
  "This line is above the header, and is skipped as a title: '{text}'.",
  "Only the rows below the header are imported.",
  "None needed for a title. Move a row below the header.",
);
export const lineTooLong = error(
  7744,
  "{file}:{line}: The line has more than a million characters.",
  "The file's line ends were lost, or it is not CSV.",
  "Save it again as CSV.",
);
export const tooManyErrors = error(
  7745,
  "There are more than {limit} errors. The rest of the file was not checked.",
  "So many faults usually have one cause, such as the wrong table or separator.",
  "Correct those that are shown, and import the file again.",
);
export const moreWarnings = warning(
  7746,
  "{count} more warning(s) are not shown.",
  "An import shows its first 10,000 warnings.",
  "Use --dry-run to see every change.",
);
export const blankCondition = error(
  7747,
  "The condition is blank. Name one, or remove the key to run it for everyone.",
  "A blank never lifts a condition: it may be a value that a template left unfilled.",
  "Write the condition's name, or take the key out.",
);

export const defaultUserLocksOut = error(
  7760,
  "With this DEFAULT_USER, nobody could sign on without --user: {user} is not an enabled user.",
  "The setting names who signs on when no user is given. When it is blank, that is the login name.",
  "Add or enable the user first, or name another.",
);
export const defaultUserDisabled = warning(
  7761,
  "{user} is the DEFAULT_USER, so every command will need --user.",
  "That setting names who signs on when no user is given.",
  "Change the setting in P98XST.",
);
export const keyUnusable = error(
  7762,
  "OpenSSH would refuse this key: {reason}.",
  "The key is too weak, or its numbers are not those of a key of its type.",
  "Make a new one with ssh-keygen -t ed25519.",
);
