// 2900 to 2999: application screens.
import { error } from "../message.ts";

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
