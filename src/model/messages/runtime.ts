// 5000 to 5499: firing events and calling programs.
import { error, notice, warning } from "../message.ts";

export const extensionFailed = error(
  5001,
  "Extension {extension} failed: {reason}",
  "The called program crashed, timed out or replied badly, or its mapping is stranded. Nothing was copied back.",
  "The call log has the whole reason. On Error decides whether the event goes on.",
);
export const callFailed = error(
  5002,
  "{program} failed: {reason}",
  "The program crashed, timed out or replied badly.",
  "Correct what the reason names.",
);
export const callRejected = error(
  5003,
  "{program} rejected the call: {reason}",
  "The program refused on purpose.",
  "Do as its message says.",
);
export const dataLost = warning(
  5004,
  "'{text}' was cut to '{kept}' to fit {name} ({type}).",
  "A mapping moved a value into a smaller field.",
  "Use matching sizes in P98X11.",
);
export const notCompiled = error(
  5010,
  "{program} has not been compiled.",
  "F98X10 has no successful compile of it.",
  "Compile it with option 14 in P9801, or p98x compile.",
);
export const objectMissing = error(
  5011,
  "Object {object} is missing from objects/. Compile the program.",
  "The compiled file was removed, or cannot be read.",
  "Compile the program again.",
);
export const notCallable = error(
  5012,
  "{program} cannot be called. {meaning}.",
  "A HOST runs by itself, and RPG source is only read.",
  "Call a program of another kind. A COMMAND or HTTP program can reach the real one.",
);
export const needsTerminal = error(
  5013,
  "{program} needs a terminal, and its caller is not a screen.",
  "SCREEN and EXTERNAL programs can be called only from a screen.",
  "Open the host in the workbench, or call a program of another kind.",
);
export const notOverSsh = error(
  5014,
  "{program} may not have the terminal over SSH.",
  "An EXTERNAL program could give a remote operator a shell.",
  "If it cannot, an administrator may set Terminal over SSH in P9801.",
);
export const parameterUndeclared = error(
  5015,
  "{program} does not declare parameter {parameter}.",
  "F98016 lists a parameter that the compiled member does not have.",
  "Run P98016B for the program, and correct its mappings.",
);
export const timedOut = error(
  5020,
  "{program} did not answer within the limit of {seconds} s.",
  "The call took longer than its time limit.",
  "Find what it waits for, or raise Time Limit in P9801.",
);
export const recursion = error(
  5021,
  "Recursive call: {chain}.",
  "A program was called while its own call was still in progress.",
  "Break the circle, with a condition or in the code.",
);
export const tooDeep = error(
  5022,
  "Calls are nested past the limit of {limit}: {chain}.",
  "The limit was passed.",
  "Shorten the chain.",
);
export const badReply = error(
  5023,
  "Bad reply: {reason}.",
  "What came back does not follow the protocol.",
  "Correct the called program. The manual page on programs gives the form.",
);
export const replyTooLarge = error(
  5024,
  "The reply is over the limit of {limit} MB.",
  "The limit was passed.",
  "Send back only the parameters, and write other output to stderr.",
);
export const wrongType = error(
  5025,
  "{name} must be text, and is {found}.",
  "Values are text, numbers too, so that no digit is lost.",
  'Use a string, such as "12.50".',
);
export const valueWrong = error(
  5026,
  "{name}: {reason}",
  "The value is not one of its type.",
  "Correct the value.",
);
export const cannotStart = error(
  5030,
  "Cannot start {command}: {reason}",
  "The command, its interpreter or its directory does not exist, or may not be used.",
  "Correct the file that it names, or Target or Directory in P9801.",
);
export const processEnded = error(
  5031,
  "{command} ended with {how}.{detail}",
  "The process failed, or ended before it replied.",
  "Run the command by hand to see why.",
);
export const pipeHeld = error(
  5032,
  "{command} ended, but left a process that holds its output open.",
  "The reply cannot be known to be whole. The process has been ended.",
  "Wait for what the command starts, or use kind RESIDENT.",
);
export const secretMissing = error(
  5033,
  "Environment variable {name} is not set, or is not printable ASCII.",
  "The program's address or a header reads it from the host's environment.",
  "Set it where the host is started.",
);
export const httpStatus = error(
  5034,
  "{host} answered with status {status}: {reason}",
  "Only a 2xx status is success. Redirects are not followed, and nothing is retried.",
  "Correct the address, or the service.",
);
export const httpFailed = error(
  5035,
  "No answer from {host}: {reason}.",
  "The connection could not be made, or broke.",
  "Check the address, and that the service is running.",
);
export const variableUnknown = error(
  5041,
  "{program} has no variable {name}.",
  "The program neither declares nor exports it.",
  "Correct the name. p98x list F98X12 shows what is exported.",
);
export const closed = error(
  5042,
  "The environment has been closed.",
  "It was used after close.",
  "Open it again.",
);
export const tooManyValues = error(
  5043,
  "{program} takes {count} value(s), and was given {given}.",
  "Values are matched with the entry parameters in order.",
  "p98x list F98016 shows them.",
);
export const planKept = warning(
  5050,
  "The set-up cannot be read, so the last plan stays in use: {reason}",
  "The database is missing, locked or damaged. The host goes on as it was.",
  "Restore the database. The host notices by itself.",
);
export const planRestored = notice(
  5051,
  "The set-up can be read again.",
  "The database is back, and the host follows it.",
  "None needed.",
);
export const logDelayed = warning(
  5052,
  "The call log cannot be written now: {reason}",
  "The database is locked or cannot be written. Firing goes on, and the newest entries are kept until it can be.",
  "None needed, unless it lasts.",
);
export const shutDownFailed = warning(
  5053,
  "{program} failed as it shut down: {reason}",
  "The library's shutDown threw, or did not finish in time.",
  "Correct the library.",
);
export const badRequest = error(
  5060,
  "Bad request: {reason}.",
  "Each line must be a JSON object with program and event.",
  "Correct the host. The manual page on embedding gives the form.",
);
export const badAssignment = error(
  5061,
  "--set needs NAME=VALUE, not '{text}'.",
  "The flag gives one variable a value.",
  "For example, --set VDAN8=1001.",
);
export const signOnFixed = error(
  5062,
  "Over SSH, a request cannot name another user or role.",
  "The key decides who is signed on.",
  "Leave user and role out.",
);
export const eventNotPlaced = warning(
  5063,
  "{program} does not place event {event}, so it can have no extensions.",
  "Its last compile found no copy member for the event.",
  "Check the event, or import its copy member and compile.",
);
export const noExtensions = notice(
  5064,
  "{program} has no extensions for event {event}.",
  "F98X01 has no row for them.",
  "None needed, or add one in P98X01.",
);
export const dataUnmatched = warning(
  5065,
  "No extension of {event} has associated data '{data}'. They have: {known}.",
  "An extension runs only for its own associated data, or for any when its own is blank.",
  "Give the data with --data.",
);
export const isLibrary = error(
  5066,
  "{program} is a library. Call one of its procedures: {entries}.",
  "The member declares procedures, and no run function of its own.",
  "Register each as kind PROCEDURE, with the target MEMBER.entry, and call that program.",
);
