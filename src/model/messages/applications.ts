// 2900 to 2999: application screens.
import { error, notice, warning } from "../message.ts";

export const recordStale = error(
  2900,
  "Someone has {what} {title} {key}. Inquire again.",
  "The record is no longer as it was when you read it. Nothing was saved.",
  "Inquire to see the other change, which keeps your typing. Then save again.",
);
export const rowChanged = error(
  2901,
  "This row has changed since it was shown. Look at it, and try again.",
  "Someone changed the record after the page was read, so nothing was done to it.",
  "The list now shows the row as it is. Press Enter to go on with it.",
);
export const rowGone = error(
  2902,
  "That row is no longer on the list. Nothing was done to it.",
  "Someone deleted the record after the page was read, or changed it so that the filters leave it out.",
  "The list has been read again.",
);
export const lockHeld = error(
  2903,
  "Another update has held lock {lock} for {seconds} seconds. Try again.",
  "Updates that name one lock take turns, and another's before-update extensions have not ended.",
  "Nothing was saved. If it lasts, look for an operator who is in a screen that such an extension opened.",
);

export const unknownGroup = error(
  2910,
  "{group} is not a toolbar group. The groups are {groups}.",
  "The form's toolbar names something that p98x does not have.",
  "Correct the name, and compile the program.",
);
export const toolbarNoList = error(
  2911,
  "The toolbar must be a list of groups: {groups}.",
  "The form's toolbar is not an array.",
  "Put the names in square brackets, and compile the program.",
);
export const inquiryOnly = error(
  2912,
  "{program} only inquires. The action code must be I.",
  "Its toolbar leaves out the editing group, so it cannot add, change or delete.",
  "Use another program to make the change.",
);
export const pending = notice(
  2913,
  "Nothing is saved yet. F10 commits it, and Ctrl+Z undoes it.",
  "The typing passed the edits. This program saves a record and its lines only on a commit.",
  "Go on typing, or press F10.",
);
export const nothingPending = error(
  2914,
  "There is nothing to commit or undo.",
  "The form is as it was last read or saved.",
  "Type a change first.",
);
export const undone = notice(
  2915,
  "The pending changes were undone.",
  "The form shows the record as it was last read or saved.",
  "Nothing needs doing.",
);
export const addAbandoned = notice(
  2916,
  "Nothing was added. F12 again leaves the program.",
  "F12 during an add abandons it, and stays in the program.",
  "Nothing needs doing.",
);
export const filtered = notice(
  2917,
  "Filter: {filter}. Ctrl+G changes it.",
  "Moving among the records passes over those that do not match. An inquiry by key still finds any.",
  "To see all the records, blank the filter's fields.",
);
export const nothingMatches = error(
  2918,
  "No record matches.",
  "A record must have each value that is typed. ABC* matches all that start with ABC.",
  "Change the filter, or press F12 to keep the one that there was.",
);
export const commitAlone = error(
  2919,
  "The toolbar group commit needs the group editing.",
  "A form that cannot change a record has nothing to commit.",
  "Add editing or leave out commit, and compile the program.",
);

export const neverLeft = warning(
  2920,
  "{program} has no field {data} to type in, so the cursor never leaves it and {extension} never runs.",
  "The associated data names a field that is only shown, or is not on the screen.",
  "Put the cursor on the field, press Ctrl+F for its name, and correct the event extension.",
);
export const memberClash = warning(
  2921,
  "Your event {event} keeps copy member {member}, so that of the shipped event {shipped} is {instead}.",
  "The site had given that name to an event before p98x did.",
  "To place the shipped event in a program, import it by the name that is given here.",
);
export const badOwnMessage = error(
  2922,
  "Message {number} needs a number from 10000 to 999999, a text, a cause and a remedy.",
  "Numbers of four digits are p98x's own, and F7 must be able to explain every message.",
  "Correct it in defineMessages, and compile the program.",
);
export const numberShared = warning(
  2923,
  "{program} and {other} give message {number} different words.",
  "A number has one cause and one remedy in an environment, so F7 may show the other program's.",
  "Give one of them another number.",
);

export const badScreen = error(
  2924,
  "The screen's {property} must be {expected}.",
  "The member gives defineForm, defineList or launch something that it cannot use.",
  "Correct the member, and compile it. tsc finds these mistakes too.",
);
export const notDeclared = error(
  2925,
  "The screen's {property} names {name}, which is not declared.",
  "A prompt, a column or a key names no parameter, variable or file field of the member.",
  "Declare it or correct the name, and compile the program.",
);

export const fieldsNeverMet = warning(
  2930,
  "The link's {count} field(s) {fields} never came up in {program}.",
  "No screen that the link reached has a field of that name to type in, so the value was not used.",
  "In P98X06, correct the name or raise the Index. Ctrl+F on a field shows its name.",
);
export const listStep = notice(
  2931,
  "{step} of {steps}. F3 goes on to {next}, and F12 stops.",
  "The menu item starts several programs.",
  "Nothing needs doing.",
);
export const listStopped = notice(
  2932,
  "Stopped with F12, before {programs}.",
  "The menu item starts several programs, and F12 abandons the rest.",
  "Take the selection again to go through them all. F3 goes from one to the next.",
);
export const pressKey = notice(
  2933,
  "Press a key to go back.",
  "An external program has ended, and what it wrote stays on view until then.",
  "Press any key.",
);
export const sessionEnding = error(
  2934,
  "{program} cannot have the terminal: the session is ending.",
  "The program end event was fired by Ctrl+C or a lost connection, so nobody is there to answer.",
  "Keep programs that need a terminal off that event.",
);
