// 2200 to 2299: users, roles, authority and the change history.
import { error, notice } from "../message.ts";

export const unknownUser = error(
  2201,
  "User {user} is not known in environment {environment}.",
  "F0092 has no such user.",
  "Give another with --user, or ask an administrator to add this one.",
);
export const userDisabled = error(
  2202,
  "User {user} is disabled.",
  "An administrator has disabled the user.",
  "Ask an administrator to enable it in P0092.",
);
export const roleNotHeld = error(
  2203,
  "User {user} does not have role {role}.",
  "A user can sign on only in a role given in P0092.",
  "Choose one of your roles, or ask an administrator for this one.",
);
export const chooseRole = error(
  2204,
  "User {user} has several roles. Give --role with one of: {roles}.",
  "Authority and conditions depend on the role.",
  "Add --role to the command.",
);
export const notAuthorized = error(
  2205,
  "{user} has no {right} authority for {program}.",
  "No authority record grants it to the user, the role or *PUBLIC.",
  "Ask an administrator to grant it in P00031.",
);
export const administratorOnly = error(
  2206,
  "Only an administrator can do this.",
  "It can make the server run code, touch files or give authority.",
  "Ask an administrator.",
);
export const readOnly = error(
  2207,
  "Nothing can be changed with --read-only.",
  "p98x was started with --read-only.",
  "Start it again without the flag.",
);
export const lastAdministrator = error(
  2208,
  "{user} is the last administrator.",
  "Without an enabled administrator nobody could maintain the environment.",
  "Make another user an administrator first.",
);
export const nameTaken = error(
  2209,
  "{name} is already the name of a {other}.",
  "Authority is given by name, so users and roles cannot share one.",
  "Choose another name.",
);
export const unknownSubject = error(
  2210,
  "{subject} is not a user, a role or *PUBLIC.",
  "Authority can be given only to those.",
  "Press F1 to choose, or add the user or role first.",
);
export const unknownChange = error(
  2220,
  "There is no change {change} in the history.",
  "No change has that number. A restore brings back the history that the backup had.",
  "Choose a change in P98X08.",
);
export const changedSince = error(
  2221,
  "{who} changed {record} at {when}{change}. Nothing was reverted.",
  "A record is no longer as the change left it, so a revert would undo later work too.",
  "Revert the later change first, or change the record in its own program.",
);
export const notReverted = error(
  2222,
  "{record} cannot be put back. Nothing was reverted.",
  "A revert passes the same edits as any other change. The message before this one gives the edit.",
  "Correct what that message names, then revert again.",
);
export const unknownKind = error(
  2223,
  "This p98x has no records of kind {kind}.",
  "The entry was written by another release.",
  "Make the change again by hand.",
);
export const reverted = notice(
  2224,
  "Change {change} reverted.",
  "Its records are as they were before it. The revert is itself a change, and can be reverted.",
  "None needed.",
);
export const restoreNotReverted = error(
  2225,
  "A restore cannot be reverted here. Restore the backup that it kept.",
  "A restore replaces the whole environment, and the history holds none of its records.",
  "Run p98x restore with the file that it left in the environment's backups folder.",
);
