import { Refusal } from "../../../model/message.ts";
import * as say from "../../../model/messages/plugins.ts";
import { excerpt } from "../values.ts";

/** Quoted text, an escaped character, the end of a section, or a run of digit places. */
const token = /"[^"]*"|\\.|;|(?=\.?[#0])([#0]+(?:,[#0]+)*)?(?:\.([#0]*))?/g;

/**
 * Gives each section of a format such as `#,##0.00;(#,##0.00)` that many decimal places. Those it
 * has are kept as far as they go, and `filler` stands for each that is added.
 */
export function withPlaces(format: string, places: number, filler: "0" | "#"): string {
  let [sections, pending] = [0, true];
  const converted = format.replace(token, (text, whole?: string, fraction?: string) => {
    if (text === ";") pending = true;
    if (!pending || (whole ?? fraction) === undefined) return text;
    [sections, pending] = [sections + 1, false];
    if (places === 0) return whole ?? "0";
    return `${whole ?? ""}.${(fraction ?? "").slice(0, places).padEnd(places, filler)}`;
  });
  if (sections === 0) throw new Refusal(say.badFormat({ text: excerpt(format) }));
  return converted;
}
