// 2800-2899: starting programs, and what interactive members say.
import { error, notice, warning } from "../message.ts";

export const notFromMenu = error(
  2800,
  "{program} cannot be run from a menu.",
  "Its Runnable from Menu flag is N, so only an option, an extension or a program starts it.",
  "An administrator can set the flag in the Software Versions Repository (P9801).",
);
export const rpgNeverRuns = error(
  2801,
  "{program} is RPG, which p98x reads but cannot run.",
  "RPG members are registered for their parameters, exports and events alone.",
  "Run it on its own system. To call it from here, register a COMMAND or HTTP program that reaches it.",
);
export const drawsNothing = error(
  2802,
  "{program} is a SCREEN, but its member defines no form or list.",
  "Its default export was not made with defineForm or defineList of p98x/screen.",
  "Use one of those and compile it, or change its kind in P9801.",
);
export const returnedTo = notice(
  2803,
  "{program} was already open, so you are back in it.",
  "The program is once only, or was open on the same record.",
  "Nothing needs doing.",
);
export const alreadyOpen = error(
  2804,
  "{program} is already open below this screen.",
  "Going back to it would have dropped typing that you chose to keep.",
  "Save your typing, and try again.",
);
export const confirmReturn = warning(
  2805,
  "{program} is already open. Going back to it drops what you typed on {unsaved}.",
  "The program is once only, or is open on the same record, and the screens above it must close.",
  "Press F12 to stay and save, or Enter to go back.",
);
export const ended = notice(
  2806,
  "{program} ended. {outcome}",
  "The program has no screen. What follows is its message, or else its parameters.",
  "F7 shows all of it.",
);
export const processOverSsh = error(
  2807,
  "{file} may not have the terminal over SSH.",
  "A menu's Process command could give a remote operator a shell.",
  "An administrator can register it as an EXTERNAL program, and flag that for SSH.",
);
export const mayChange = error(
  2808,
  "{program} might change data, and this session is read-only.",
  "p98x cannot tell what a program without a screen of its own does.",
  "Start p98x without --read-only.",
);
export const tooManyOpen = error(
  2809,
  "{program} was not started: the limit is {limit} open programs.",
  "Programs have opened one another without ending.",
  "Press F3 to end some. If one starts itself, make it once only.",
);
export const printed = notice(
  2810,
  "Printed: {text}",
  "A program wrote to the console, which would have drawn over the screen.",
  "To tell the operator something, a program calls inform.",
);
export const programFailed = error(
  2811,
  "{program} failed: {reason}",
  "The program's own code threw.",
  "Tell whoever maintains the program. Your typing is kept.",
);

export const refused = error(
  2820,
  "{text}",
  "The program refused what was typed or asked.",
  "Correct it as the message says. Nothing was saved.",
);
export const warned = warning(
  2821,
  "{text}",
  "The program doubts what was typed.",
  "Correct it, or press Enter again to go on.",
);
export const told = notice(
  2822,
  "{text}",
  "The program, or one of its extensions, has something to tell.",
  "Nothing needs doing.",
);
export const rejected = error(
  2823,
  "{text}",
  "An extension rejected it.",
  "Do as the message says. The call log (P98X09) names the extension.",
);
export const notNumber = error(
  2824,
  "{label} must be a number.",
  "A number has digits, at most one point, and a sign at one end.",
  "Type it without separators, as in 1250.50.",
);
export const numberTooLong = error(
  2825,
  "{label} takes {whole} digit(s) and {decimals} decimal places.",
  "The number has more than the field can hold, and is never cut.",
  "Type a shorter one.",
);
export const noSuchField = error(
  2826,
  "{program} shows {name}, which it does not declare.",
  "A prompt, a column or a key names no parameter, variable or file field of the member.",
  "Declare it or correct the name, and compile the program.",
);
export const closedMeanwhile = error(
  2827,
  "{program} ended before it could finish.",
  "One of its extensions went back to a program that was open below it.",
  "Start it again.",
);

export const demoCreated = notice(
  2850,
  "Created the demo as environment {name}, in {folder}.",
  "It has an accounts payable application, with extensions and four users.",
  "Open it with p98x demo. To start afresh, delete the folder.",
);
export const demoInTheWay = error(
  2851,
  "{folder} has files, but is no environment.",
  "The demo is only ever created in a folder that is absent or empty.",
  "Move the folder away, or name another environment with --env.",
);
