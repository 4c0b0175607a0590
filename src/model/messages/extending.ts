// 8600 to 8699: New Extension, skeletons and the editor.
import { error, notice } from "../message.ts";

export const noEvents = error(
  8600,
  "{program} exports no event, so it cannot be extended yet.",
  "An extension runs at an event, and the program's last compile found none.",
  "Place an event in its source, and compile it in P9801.",
);
export const unknownMoment = error(
  8601,
  "'{text}' does not say when. F1 lists the choices.{suggestion}",
  "The words fit none of the program's events, or more than one.",
  "Choose with F1. Or type a key as F15, an option as option 12, or an event's ID and its data.",
);
export const programFirst = error(
  8602,
  "Name the program to extend. F1 lists them.",
  "All else on the screen depends on it.",
  "Type its name, or press Ctrl+X in the program itself.",
);
export const nameTaken = error(
  8603,
  "Extension {key} exists. Choose another name.",
  "A new extension never replaces one.",
  "To change that one, take option 9 on the workbench.",
);
export const proposed = notice(
  8604,
  "Check what each parameter gets. Enter then saves it all.",
  "The values were proposed from names, descriptions and types. Nothing is saved yet.",
  "Overtype any that is wrong. F1 lists the variables.",
);
