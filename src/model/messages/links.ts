// 7200 to 7399: browse links.
import { error } from "../message.ts";

export const badAction = error(
  7201,
  "The action must be CREATE, MODIFY or an option from 01 to 99.",
  "A link is one of those on its list.",
  "Retype it.",
);
export const badAddress = error(
  7202,
  "The URL to execute must be #b#run_html#e#?id=PROGRAM.",
  "It names the program that the link opens.",
  "Type it in that form, or type the program's name alone.",
);
export const secondPrimary = error(
  7203,
  "Link {option} is already the primary one of {browse}.",
  "Enter on a row can run only one link.",
  "Set that link's Primary to N first.",
);
export const badValue = error(
  7204,
  "Each #b# needs a column's name and then #e#.",
  "A value is text, with #b#column#e# where the row's value goes.",
  "Close the tag.",
);
export const unknownColumn = error(
  7205,
  "The link asks for column {column}. This list has: {columns}.",
  "A value of the link names a column that the rows do not have.",
  "Correct the link in P98X06.",
);
export const createHasNoRow = error(
  7206,
  "A CREATE link has no row, so it cannot be primary or take a column.",
  "Create opens its program whatever row the cursor is on.",
  "Use plain text for its values, or use another action.",
);
