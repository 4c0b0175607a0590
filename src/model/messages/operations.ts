// 2700 to 2799: the screens for operations and administration.
import { error, notice, warning } from "../message.ts";

export const confirmRevert = warning(
  2701,
  "Revert change {change}, which {user} made at {when}? It affects {records}.",
  "A revert always asks first. It undoes the whole change, or nothing.",
  "Press Enter to revert, or F12 to leave things as they are.",
);
export const noRecordToOpen = error(
  2702,
  "This row is about no record that a screen maintains.",
  "It is about a file, or about the environment as a whole.",
  "Take option 5 to read it in full.",
);
export const noSuchMessage = error(
  2703,
  "There is no message {number}.",
  "A message's number is the one in brackets after its text.",
  "Press F1 to search the messages by number or by words.",
);
export const badVariables = error(
  2704,
  "Type each variable as NAME=VALUE, with quotes round any blanks.",
  "The field is a list such as VDAN8=4242 VDRMK='Rent for May'.",
  "Correct it, or clear it.",
);
export const strangerExplained = warning(
  2705,
  "{user} is not in F0092, so conditions meet blank values.",
  "A host may sign on a user whom the environment does not know.",
  "Press F1 on the user to choose a known one.",
);
export const roleSupposed = warning(
  2706,
  "{user} does not have role {role}. This is what would happen in it.",
  "An operator cannot sign on in a role that they lack, though a host can sign them on in it.",
  "Press F1 on the role to choose another.",
);
export const confirmRemoveKey = warning(
  2707,
  "Remove key {fingerprint} of {user}? Whoever holds it is refused at once.",
  "Removing a key always asks first.",
  "Press Enter to remove it, or F12 to keep it.",
);
export const oneKeyOnly = error(
  2708,
  "Paste one key at a time.",
  "The field holds more than one public key.",
  "Clear it with Ctrl+U. p98x ssh-key add takes a file of several.",
);
export const atDefault = notice(
  2709,
  "{name} has its default value.",
  "No value is stored for it.",
  "None needed.",
);
export const findingsWithheld = notice(
  2710,
  "Not shown, since you may not inquire on their records: {count}.",
  "A finding is shown only to those who may inquire on the record that it is about.",
  "Ask an administrator to run the check.",
);
export const noRoleChosen = warning(
  2711,
  "This is {user} in no role. Their roles are {roles}.",
  "The user has several roles, and conditions can depend on which is signed on in.",
  "Type one of them in the Role field.",
);
export const reverting = notice(
  2712,
  "Reverting record {done} of {total}.",
  "A large change takes a while. Nothing is kept until all of it is done.",
  "None needed.",
);
export const disabledBy = notice(
  2713,
  "Change {change} disabled it. Any newer changes are on the pages above.",
  "The history was opened at that change.",
  "Option 5 shows the change, and 9 reverts it.",
);
