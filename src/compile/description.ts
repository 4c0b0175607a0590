import { printable } from "../model/message.ts";
import { firstCharacters } from "../model/text.ts";
import { description } from "../records/dictionary.ts";

/** Text from a source, cut to what a description field takes. */
export function fitDescription(text: string): string {
  return firstCharacters(printable(text).trim(), description.width).trimEnd();
}
