// 6000 to 6499: tapes.
import { error, notice, warning } from "../message.ts";

export const unknownCommand = error(
  6001,
  "{word} is not a command.{suggestion}",
  "Each command of a tape starts with a key's name or a word such as Type. Letter case counts.",
  "Correct it, put text in quotes after Type, or start a comment with #.",
);
export const expected = error(
  6002,
  "{command} needs {wanted}.",
  "What follows the command on its line is missing or of the wrong kind.",
  "Write what the message names. docs/tapes.md has the form of each command.",
);
export const notClosed = error(
  6003,
  "The closing {mark} is missing.",
  "A text or a pattern must end on the line where it starts. Text has no escapes.",
  "Close it. To type one kind of quote, put the text in another: \" ' or `.",
);
export const badPattern = error(
  6004,
  "The pattern is wrong: {reason}.",
  "What stands between the slashes is not a regular expression.",
  "Put a backslash before a character such as ( [ * + or / that stands for itself.",
);
export const unknownSetting = error(
  6005,
  "{word} is not a setting.{suggestion}",
  "Neither p98x nor VHS has a setting of that name.",
  "Correct the name. docs/tapes.md lists the settings.",
);
export const unknownKey = error(
  6006,
  "{word} is not a key.",
  "Function keys are F1 to F24. Ctrl+, Alt+ and Shift+ take one character or a key's name.",
  "Run p98x keys and press the key to see its name.",
);
export const sourceCycle = error(
  6007,
  "{file} is already being read: Source goes round in a circle.",
  "A tape sources itself, directly or through others.",
  "Remove one of the Source commands.",
);
export const sourceLimit = error(
  6008,
  "The tape goes past the limit of {limit}.",
  "The limits count a tape together with each file that Source and Member read.",
  "Split the demo into several tapes.",
);
export const curlyQuote = error(
  6009,
  "{mark} is a typographic quote. Use a straight one.",
  "A word processor has replaced the quotes.",
  "Put text between \" \", ' ' or ` `.",
);
export const notPlayed = error(
  6010,
  "Nothing was played: {file} has {errors} error(s).",
  "The whole tape is checked before any of it runs.",
  "Correct the errors that are listed above this message.",
);

export const tooManyErrors = error(
  6011,
  "This is error {count}, so the rest is not read.",
  "A file with so many errors is probably not a tape.",
  "Check that it is the right file.",
);

export const ignored = warning(
  6050,
  "{command} means nothing here, and is ignored.",
  "It is for VHS, which films a shell. p98x plays its own screens.",
  "Remove it, or keep it. For a film, use --output; for a picture, Screenshot with .svg.",
);

export const waitFailed = error(
  6101,
  "{pattern} did not appear on this screen.",
  "The screen, or with Wait+Line the cursor's line, did not match in time.",
  "Compare the pattern with the screen. A tape that adds records needs --scratch to play twice.",
);
export const signedOff = warning(
  6102,
  "The session has ended, so the keys from here on are not sent.",
  "An earlier key signed off, as F3 on the first menu does.",
  "Remove the surplus keys, or sign on again with Set User.",
);
export const terminalTooSmall = error(
  6103,
  "The tape needs a terminal of {columns} columns and {rows} rows.",
  "A tape plays at the size that it sets, so that its lists have the same rows every time.",
  "Enlarge the terminal, or pipe the output to play it unseen.",
);
export const badDate = error(
  6104,
  "{value} is not a date. Write 2011/04/25 or '2011/04/25 09:41'.",
  "--date takes year, month and day, and may add the local time of day.",
  "Correct the date.",
);
export const cannotWrite = error(
  6105,
  "Cannot write {file}: {reason}.",
  "The operating system refused to create or write the file.",
  "Check the path, the folder's permissions and the free space.",
);
export const wouldOverwrite = error(
  6106,
  "{file} exists and is not a {kind}, so it is left alone.",
  "--output, --cast and --record replace only a file of the kind that they write.",
  "Give another name, or delete the file first.",
);
export const cannotCopy = error(
  6107,
  "Cannot make the scratch copy: {reason}.",
  "A file of the environment could not be read, or the temporary folder could not be written.",
  "Check the file's permissions, or point TMPDIR at a folder with room.",
);
export const unknownFormat = error(
  6108,
  "--output needs a file that ends in .svg or .gif, not {file}.",
  "The file's name chooses the format of the animation.",
  "Correct the name. For an asciicast, use --cast.",
);
export const tooLargeForGif = error(
  6109,
  "A GIF of {width} by {height} pixels is over the limit of 16 million.",
  "The tape's Columns and Rows make the picture that large.",
  "Make them smaller, or write an .svg.",
);
export const notInFonts = warning(
  6110,
  "The fonts of the animation lack {characters}.",
  "They have nearly all of Unicode's living scripts. Any other character is drawn as a question mark.",
  "Keep those characters off the screens and captions of the tape.",
);
export const recorded = notice(
  6150,
  "Recorded {file}.",
  "--record wrote the keys of the session as a tape.",
  "Play it with p98x play.",
);
