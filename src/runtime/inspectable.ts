import { types } from "node:util";
import { reasonOf } from "../model/message.ts";

/** What a program threw, or an error in its place if merely looking at it could throw again. */
export function inspectable(thrown: unknown): unknown {
  try {
    if (thrown instanceof Error) void [thrown.name, thrown.message, thrown.stack, thrown.cause];
    if (!types.isProxy(thrown)) return thrown;
  } catch {
    // A revoked proxy, or a getter that throws.
  }
  return new Error(reasonOf(thrown));
}
