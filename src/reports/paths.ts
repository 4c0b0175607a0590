import { sep } from "node:path";
import type { Message } from "../model/message.ts";
import type { Place } from "../store/place.ts";

/** A message with its paths relative to the environment, so that a row has room for the cause. */
export function withinFolder<M extends Message>({ folder }: Place, message: M): M {
  return { ...message, text: message.text.replaceAll(folder + sep, "") };
}
