// 1500 to 1599: what a session may still see and do.
import { error, notice, warning } from "../message.ts";

export const sessionEnded = error(
  1501,
  "The session has ended.",
  "Its user was disabled or deleted, or its SSH key was removed, while it was open.",
  "Ask an administrator.",
);
export const menuLocks = error(
  1502,
  "{name} is locked until plugin-menu.xml is mended. See p98x check.",
  "The menu file says who may start a program, and it has a fault, so nobody may.",
  "Run p98x check, which names the file, the line and the cause. Correct that line; no restart is needed.",
);
export const usedByHidden = error(
  1503,
  "{title} {key} is used by records that you may not inquire on.",
  "Other records depend on this one.",
  "Ask someone who may see them to delete or change those first.",
);
export const extensionMayChange = error(
  1504,
  "The session is read-only, and {program} might change data.",
  "A read-only session calls only programs that are known to change nothing. On Error decides whether the event goes on.",
  "If the program changes nothing, an administrator can set its Only Reads to Y in P9801.",
);
export const callNotGranted = error(
  1505,
  "{program} runs when records are updated, which {user} may not do.",
  "Calling it over SSH could leave the traces of an update that never happened. Run on *ALL does not allow that.",
  "Ask an administrator to grant Run on it by name in P00031, or to set its Only Reads to Y in P9801.",
);
export const pasteCut = warning(
  1510,
  "The paste was cut: {count} character(s) did not fit in {label}.",
  "A paste stays in its field, which is full.",
  "Read what the field holds before you go on. Ctrl+U empties it.",
);
export const nothingCompletes = notice(
  1511,
  "No menu or program that you may run has {typed} in its name or title.",
  "Tab completes the names that the command line would take from you.",
  "Type less of it. Tab on an empty line lists them all.",
);
export const resultUnknown = error(
  1512,
  "{program} gave null for {parameter}, where a known value is needed.",
  "Before an update, in a rule or in code, an unknown would pass for blank or zero.",
  "Have the program give a value, or leave the parameter out of its reply.",
);
