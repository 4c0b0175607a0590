import type { Message } from "./message.ts";
import { alreadyGarbled } from "./messages/reading.ts";

/** The fault of a text that has lost a character before it came here, with the words around it. */
export function garbled(column: string, text: string): Message | undefined {
  const at = text.indexOf("\ufffd");
  return at < 0
    ? undefined
    : alreadyGarbled({ column, value: text.slice(Math.max(0, at - 20), at + 10).trim() });
}
