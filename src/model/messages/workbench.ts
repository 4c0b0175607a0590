// 2100 to 2199: enabling and disabling.
import { error, notice } from "../message.ts";

export const enabled = notice(
  2100,
  "Extension {extension} enabled.",
  "Option 20 or p98x enable set the flag to Y. Running hosts follow at once.",
  "None needed.",
);
export const disabled = notice(
  2101,
  "Extension {extension} disabled.",
  "Option 21 or p98x disable set the flag to N. Running hosts follow at once.",
  "None needed.",
);
export const noMatch = error(
  2102,
  "{program} has no extension {extension} on event {event}{data}.",
  "No event extension matches.",
  "p98x list F98X01 shows the ones that exist.",
);
export const held = notice(
  2103,
  "{count} held. F10 commits them together, Ctrl+Z undoes them.",
  "While holding is on, options 20 and 21 change nothing until they are committed.",
  "Press F10 to apply them all at one moment.",
);
export const holding = notice(
  2104,
  "Options 20 and 21 are now held until F10 commits them.",
  "Holding lets a cut-over happen at one moment.",
  "Press F6 again to stop holding.",
);
export const notHolding = notice(
  2105,
  "Options 20 and 21 act at once again.",
  "Holding was switched off.",
  "None needed.",
);
export const committed = notice(
  2106,
  "{count} committed together.",
  "The held options were applied in one transaction.",
  "None needed.",
);
export const undone = notice(
  2107,
  "{count} undone. Nothing was changed.",
  "The held options were dropped.",
  "None needed.",
);
export const nothingHeld = error(
  2108,
  "Nothing is held. F6 starts holding options 20 and 21.",
  "There is nothing to commit or undo.",
  "Press F6, then type the options.",
);
export const stillHeld = error(
  2109,
  "Commit or undo what is held first.",
  "Holding cannot end while options are waiting.",
  "Press F10 to commit them, or Ctrl+Z to undo them.",
);
export const badEnabledFilter = error(
  2110,
  "The Enabled filter takes Y, N or *.",
  "Blank means N.",
  "Type * to see all rows.",
);
export const noCondition = error(
  2111,
  "{extension} has no condition, and runs for all. Option 7 gives it one.",
  "The option opens the row's named condition.",
  "Take option 7, and press F1 on Named Condition. F8 there adds one.",
);
