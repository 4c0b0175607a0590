// 1000 to 1099: the command line.
import { error } from "../message.ts";

export const unknownCommand = error(
  1001,
  "{name} is not a command or a program.{suggestion}",
  "The first word names nothing that p98x knows.",
  "p98x --help lists the commands.",
);
export const unknownFlag = error(
  1002,
  "p98x {command} has no flag {flag}.{suggestion}",
  "The flag is misspelt, or belongs to another command.",
  "Add --help to see the command's flags.",
);
export const wrongUsage = error(
  1003,
  "Usage: p98x {usage}",
  "The command was given too few or too many arguments.",
  "Add --help to see what each argument means.",
);
export const flagNeedsValue = error(
  1004,
  "--{flag} needs a value.",
  "The flag was the last word, or another flag followed it.",
  "Give the value after the flag.",
);
export const flagRepeated = error(
  1005,
  "--{flag} can be given only once.",
  "A flag that takes one value was given several.",
  "Keep the one that you mean.",
);
export const flagsExclude = error(
  1006,
  "--{first} and --{second} cannot be used together.",
  "The two flags ask for different things.",
  "Leave one out.",
);
export const unknownTable = error(
  1007,
  "{table} is not a table.{suggestion} The tables are {tables}.",
  "No table has that name.",
  "Use one of the names in the message.",
);
export const unknownMessage = error(
  1008,
  "There is no message or command {name}.{suggestion}",
  "No message has that number, and no command that name.",
  "A message's number is in brackets at its end.",
);
export const unexpected = error(
  1009,
  "Unexpected fault: {reason}",
  "Something failed that p98x has no message for. Work that was not complete was undone.",
  "Try again. If it recurs, report it, with the stack trace that a command prints.",
);
export const flagTakesNoValue = error(
  1010,
  "--{flag} takes no value.",
  "The flag is on when it is given, and off when it is not.",
  "Leave out the = and what follows it.",
);
