// The JSON that COMMAND, RESIDENT and HTTP programs are sent, and answer with.
import { isRecord, type Values } from "../../model/declaration.ts";
import { Refusal } from "../../model/message.ts";
import * as say from "../../model/messages/runtime.ts";
import type { Call } from "../call.ts";
import { kindOf, shorten } from "../slot.ts";

export function writeRequest(parameters: Values, call: Call, id?: number): string {
  const { user, role, language, event, data, chain, submission } = call;
  const userId = call.userId === user ? undefined : call.userId;
  const { program } = call.callee.program;
  return `${JSON.stringify({ id, program, parameters, user, userId, role, language, event, data, chain, submission })}\n`;
}

export const badReply = (reason: string) => new Refusal(say.badReply({ reason }));

const utf8 = new TextDecoder("utf-8", { fatal: true });

/** `hide` takes secrets out of any text that a message quotes. */
export function parseReply(
  bytes: Uint8Array,
  hide = (text: string) => text,
): Record<string, unknown> {
  let text: string | undefined;
  let reply: unknown;
  try {
    reply = JSON.parse((text = utf8.decode(bytes)));
  } catch {
    if (text === undefined) throw badReply("it is not UTF-8");
    throw badReply(text.trim() ? `'${shorten(hide(text).trim(), 40)}' is not JSON` : "it is empty");
  }
  if (!isRecord(reply)) throw badReply(`it is ${kindOf(reply)}, not an object`);
  return reply;
}

/** Does what a reply asks, and gives the parameters that it changes. A null counts as left out. */
export function obeyReply(reply: Record<string, unknown>, call: Call): unknown {
  for (const [key, value] of Object.entries(reply)) {
    if (key === "id" || key === "parameters") continue;
    // A misspelt reject must not pass for consent.
    if (!/^(message|reject|error)$/.test(key))
      throw badReply(`${shorten(key, 40)} is not a known key`);
    if (typeof (value ?? "") !== "string") throw badReply(`${key} is ${kindOf(value)}, not text`);
  }
  const { message, reject, error, parameters } = reply;
  if (typeof error === "string") throw new Error(error);
  if (typeof reject === "string") call.reject(reject);
  if (typeof message === "string") call.inform(message);
  return parameters ?? undefined;
}
