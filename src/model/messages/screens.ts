// 2500 to 2599: what every screen can say.
import { error, notice, warning } from "../message.ts";

export const noTerminal = error(
  2501,
  "The screens need a terminal. Over SSH, use ssh -t.",
  "Standard input or output is not a terminal.",
  "Run p98x in a terminal, or use a command such as p98x list.",
);
export const terminalTooSmall = notice(
  2502,
  "The terminal is {columns}x{rows}, and p98x needs 80x24. Your typing is kept.",
  "The window is too small for a screen.",
  "Make it larger.",
);
export const keyNotActive = warning(
  2503,
  "{key} does nothing here. F24 lists the keys.",
  "Neither the program nor an extension uses the key.",
  "Press F24 to see what is available.",
);
export const unknownOption = error(
  2504,
  "{option} is not an option here. F1 lists the options.",
  "The list has no option with that number.",
  "Press F1 in the option field, or clear it.",
);
export const badActionCode = error(
  2505,
  "The action code must be I, A, C or D.",
  "Those are inquire, add, change and delete. 4, 1 and 2 stand for the first three.",
  "Type one of them.",
);
export const inquireFirst = error(
  2506,
  "Inquire on the record first.",
  "A record must be on the screen before it can be changed, copied or deleted.",
  "Type I and the key, and press Enter.",
);
export const viewOnly = error(
  2507,
  "Nothing can be changed here: the screen is for viewing.",
  "It was opened in view mode, or p98x was started with --read-only.",
  "Use action code I.",
);
export const inquiryDiscards = warning(
  2508,
  "Not saved: F10 or action C saves. Enter again drops your changes.",
  "An inquiry replaces what is on the screen, and you have typed on it.",
  "Use action code C or A to save, or press Enter again.",
);
export const typingKept = notice(
  2509,
  "The record was read again, and your typing kept. C saves it.",
  "Someone else changed the record while you were typing.",
  "Check the other fields, then save with C, or drop your typing with Ctrl+R.",
);
export const confirmDiscard = warning(
  2510,
  "What you typed has not been saved. Discard it?",
  "You are leaving a screen that has changes.",
  "Press Enter to discard them, or F12 to go back to them.",
);
export const confirmDelete = warning(
  2511,
  "Delete {key}?",
  "A delete always asks first.",
  "Press Enter to delete, or F12 to keep the record.",
);
export const typeNewKey = notice(
  2512,
  "Type the key of the copy, and press Enter.",
  "The record is ready to be added under another key.",
  "None needed.",
);
export const typeChanges = notice(
  2513,
  "Type your changes, and press Enter.",
  "The action code is now C.",
  "None needed.",
);
export const atTop = notice(
  2514,
  "This is the first page.",
  "There is nothing before it.",
  "None needed.",
);
export const atBottom = notice(
  2515,
  "This is the last page.",
  "There is nothing after it.",
  "None needed.",
);
export const noEarlierRecord = notice(
  2516,
  "There is no earlier record.",
  "None has a lower key.",
  "None needed.",
);
export const noLaterRecord = notice(
  2517,
  "There is no further record.",
  "None has a higher key.",
  "None needed.",
);
export const notOnLine = warning(
  2518,
  "Put the cursor on a line first.",
  "The key acts on one line.",
  "Move to the line, and press the key again.",
);
export const notOnRow = warning(
  2519,
  "Put the cursor on a row first.",
  "The action needs one row of the list.",
  "Move to the row's option field, and try again.",
);
export const noField = notice(
  2520,
  "There is no field here.",
  "The screen has no input.",
  "None needed.",
);
export const fieldName = notice(
  2521,
  "This is field {name} of {program}.",
  "Browse links fill fields by these names.",
  "None needed.",
);
export const noMessages = notice(
  2522,
  "There are no current messages. Ctrl+N shows earlier ones.",
  "The last action had nothing to say.",
  "None needed.",
);
export const firstMenu = notice(
  2523,
  "This is the first menu. F3 exits.",
  "No menu was shown before it.",
  "Type G for the master directory.",
);
export const unknownSelection = error(
  2524,
  "Menu {menu} has no selection {selection}.",
  "No line of the menu has that number.",
  "Type one of the numbers shown.",
);
export const unknownName = error(
  2525,
  "{name} is not a menu or a program.",
  "The command line takes a selection, a menu, a program, 2/G98X or two dots.",
  "Press F1 on the command line for help.",
);
export const notUsed = notice(
  2526,
  "Nothing uses {key}.",
  "No other record depends on it.",
  "None needed.",
);
export const fillInFirst = error(
  2527,
  "Name one value here first: the window depends on it.",
  "The window lists what belongs to this field's value.",
  "Type a value here, then press F1 on the other field again.",
);
export const keyNotInWindow = warning(
  2528,
  "{key} does nothing here. F12 closes.",
  "A window is open, and it does not use the key.",
  "Press F12 to close the window, then press the key again.",
);
