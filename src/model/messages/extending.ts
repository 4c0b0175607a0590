// 8600 to 8699: New Extension, skeletons and the editor.
import { error, notice } from "../message.ts";

export const noEvents = error(
  8600,
  "{program} exports no event, so it cannot be extended yet.",
  "An extension runs at an event, and the program's last compile found none.",
  "Place an event in its source, and compile it in P9801.",
);
export const unknownMoment = error(
  8601,
  "'{text}' does not say when. F1 lists the choices.{suggestion}",
  "The words fit none of the program's events, or more than one.",
  "Choose with F1. Or type a key as F15, an option as option 12, or an event's ID and its data.",
);
export const programFirst = error(
  8602,
  "Name the program to extend. F1 lists them.",
  "All else on the screen depends on it.",
  "Type its name, or press Ctrl+X in the program itself.",
);
export const nameTaken = error(
  8603,
  "Extension {key} exists. Choose another name.",
  "A new extension never replaces one.",
  "To change that one, take option 9 on the workbench.",
);
export const proposed = notice(
  8604,
  "Check what each parameter gets. Enter then saves it all.",
  "The values were proposed from names, descriptions and types. Nothing is saved yet.",
  "Overtype any that is wrong. F1 lists the variables.",
);
export const parametersChanged = notice(
  8605,
  "{calls} has other parameters now. Check them. Enter then saves it all.",
  "Its entry parameters have changed since they were put on the form. Nothing is saved yet.",
  "Overtype any value that is wrong. F1 lists the variables.",
);

export const unknownSort = error(
  8650,
  "'{word}' is not host, module or screen.",
  "Those are the sorts of member that have a skeleton.",
  "Type one of them before the name, as in p98x new module P55RATE.",
);
export const sourceExists = error(
  8651,
  "Library {library} has source for {program} already.",
  "A skeleton never replaces a file.",
  "Choose another name, or register that member: F6 in P9801, or p98x register.",
);
export const memberWritten = notice(
  8652,
  "{program} is a new {sort}: written, registered and compiled.",
  "Its source is a skeleton that works as it stands.",
  "Edit it with option 12 in P9801, or edit its file and run p98x compile.",
);
export const editorOverSsh = error(
  8653,
  "An editor cannot be opened over SSH.",
  "It could start a shell on the server.",
  "Edit the member on the server itself, or import it in a bundle.",
);
export const noEditor = error(
  8654,
  "EDITOR does not name an editor.",
  "The variable is blank, or has a quote that is not closed.",
  "Set it before you start p98x, as in EDITOR=nano or EDITOR='code --wait'.",
);
export const addAndReturn = notice(
  8660,
  "Enter adds it. F12 then goes back to where you were.",
  "This form was opened over the screen that needs the record.",
  "Fill in the rest, and press Enter.",
);
export const exportAndReturn = notice(
  8661,
  "Export {variable} and press Enter. F12 then goes back.",
  "An extension sees only what its program exports.",
  "Add a line of type V for a variable, or of type F for a file's fields.",
);
export const placeAndReturn = notice(
  8662,
  'Its source must import "p98x/copy/{member}". 12 edits, 14 compiles.',
  "A program has the events whose copy members it imported at its last compile. P98X00 names each event's member, and creates it.",
  "Add the line with option 12, or compile with 14 if it is there. F12 then goes back.",
);
export const confirmCompile = notice(
  8663,
  "The exports of {program} count once it is compiled. Compile it now?",
  "A compile works out the exported items.",
  "Press Enter, or compile it later in P9801.",
);
export const awaitsCompile = error(
  8664,
  "An administrator must compile {program} before its exports count.",
  "A compile works out the exported items, and runs the member's code.",
  "Ask for option 14 in P9801. What is typed here is kept meanwhile.",
);
export const typingKept = notice(
  8665,
  "Your typing is as you left it. Enter tries again.",
  "You have come back from a step that was missing.",
  "Press Enter.",
);
export const saveExportsFirst = error(
  8666,
  "Save the exports first.",
  "A compile reads the stored exports, and the screen differs from them.",
  "Save with A or C, then press F6 again.",
);
export const badDay = error(
  8670,
  "'{text}' is not a day, such as 2011/04/25.",
  "The history is listed up to the end of a day.",
  "Type the year, the month and the day, or leave it blank.",
);
