// 2600 to 2699: what only the G98X screens say.
import { error, notice, warning } from "../message.ts";

export const saveFirst = error(
  2601,
  "Save the event first.",
  "The copy member is made from the stored event, and the screen differs from it.",
  "Save with A or C, then press F6 again.",
);
export const parametersLoaded = notice(
  2602,
  "The parameters of {calls} are loaded.",
  "F6 gave each entry parameter a line, and kept what was typed.",
  "Fill in the lines, and save with A or C.",
);
export const keywordFirst = error(
  2603,
  "Choose a keyword first: the values depend on it.",
  "The expression does not start with one of the 12 keywords.",
  "Press F1 on the first word.",
);
export const neverCompiled = error(
  2604,
  "{program} has never been compiled.",
  "There is no listing until a compile has been tried.",
  "Use option 14.",
);
export const progress = notice(
  2605,
  "Reading {done} of {total}.",
  "A long run shows how far it is.",
  "None needed.",
);
export const confirmReplace = warning(
  2606,
  "Replace the entry parameters of {program}, corrections included, with those of its source?",
  "P98016B keeps what was entered by hand unless it is told otherwise.",
  "Press Enter to replace them, or F12 to keep them. The history can bring them back.",
);
