import type { Message } from "../model/message.ts";
import { findMessage } from "../model/messages/catalogue.ts";
import { pick, type Line } from "../records/kind.ts";

export interface Finding extends Message {
  readonly remedy: string;
  /** The record that it is about: the name of its kind, and its key. */
  readonly kind?: string;
  readonly key?: Line;
  /** Or the place in a file. */
  readonly file?: string;
  readonly line?: number;
}

export function finding<M extends Message>(message: M): M & Finding {
  return { ...message, remedy: findMessage(message.number)?.remedy ?? "" };
}

/** A finding about one record. */
export function about(
  kind: { name: string; key: readonly string[] },
  record: object,
  message: Message,
): Finding {
  return { ...finding(message), kind: kind.name, key: pick(record, kind.key) };
}
