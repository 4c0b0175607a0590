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
