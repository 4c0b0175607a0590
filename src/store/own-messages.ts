import { printable, type Message, type MessageEntry } from "../model/message.ts";
import { splitOwnNumber, type OwnMessage } from "../model/own-messages.ts";
import type { Store } from "./store.ts";

/** The messages that compiled members declare, in number order. Members may share one. */
export function ownMessages(store: Store): (MessageEntry & { program: string })[] {
  const sql = `SELECT program, value FROM F98X10, json_each(
    CASE WHEN instr(declaration, '"messages":[') THEN declaration END, '$.declared.messages')`;
  return store
    .all<{ program: string; value: string }>(sql)
    .map(({ program, value }) => {
      const { number, text, cause, remedy } = JSON.parse(value) as OwnMessage;
      const words = {
        template: printable(text),
        cause: printable(cause),
        remedy: printable(remedy),
      };
      return { program, number, severity: "error" as const, ...words };
    })
    .sort((a, b) => a.number - b.number);
}

/** A message whose text ends with an application's number becomes that message. */
export function asOwnMessage<M extends Message>(store: Store, message: M): M {
  const split = splitOwnNumber(message.text);
  const entry = split && ownMessages(store).find(({ number }) => number === split.number);
  if (!entry) return message;
  const { number, cause, remedy } = entry;
  return { ...message, number, text: split.words, explanation: { cause, remedy } };
}
