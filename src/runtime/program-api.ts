// The module that members import as p98x/program.
import type { Item, Items } from "../model/declaration.ts";
import type { Definition, Procedure } from "./definition.ts";

export type { Declaration, Item, Items, Values, VariablesOf } from "../model/declaration.ts";
export { shippedEvents as events } from "../model/events.ts";
export { defineMessages } from "../model/own-messages.ts";
export type { Attachment, CallContext, Definition, Fired, Procedure } from "./definition.ts";

type None = Record<never, Item>;

/** Declares a member. Export what it returns as the default. */
export function defineProgram<
  const P extends Items = None,
  const V extends Items = None,
  const F extends Readonly<Record<string, Items>> = Record<never, Items>,
>(definition: Definition<P> & { readonly variables?: V; readonly files?: F }) {
  return definition as Omit<Definition<P>, "variables" | "files"> & {
    readonly variables?: V;
    readonly files?: F;
  };
}

/** Declares one entry point of a procedure library. */
export function defineProcedure<const P extends Items = None>(
  procedure: Procedure<P>,
): Procedure<P> {
  return procedure;
}

/** A description, or any of an item's other attributes. */
type Details = string | Omit<Item, "type" | "length" | "decimals" | "format">;

const spread = (details?: Details) =>
  typeof details === "string" ? { description: details } : details;

/** Text of up to `length` characters: type A. */
export function alpha(length: number, details?: Details): Item & { type: "A" } {
  return { type: "A", length, ...spread(details) };
}

/** Y or N, which a host may give as a boolean. To a mapping it is A 1. */
export function flag(details?: Details): Item & { format: "flag" } {
  return { ...alpha(1, details), format: "flag" };
}

/** A day such as 2011/04/25, which a host may give as a Date. To a mapping it is A 10. */
export function date(details?: Details): Item & { format: "date" } {
  return { ...alpha(10, details), format: "date" };
}

function numeric<T extends Item["type"]>(type: T) {
  return (length: number, decimals = 0, details?: Details): Item & { type: T } => ({
    type,
    length,
    decimals,
    ...spread(details),
  });
}

/** A decimal of `length` digits, `decimals` of them after the point: type P. */
export const packed = numeric("P");
/** As `packed`, for type S. */
export const signed = numeric("S");
/** As `packed`, for type B, which maps only to B. */
export const binary = numeric("B");
