import type { Field } from "../model/field.ts";
import type { AnyKind } from "../records/kind.ts";
import { simplify, type Layout } from "./csv-header.ts";
import type { Listing } from "./listings.ts";

/** An event's ID may come in the two parts that the Event Master's screen has. */
const eventParts = { group: "group", eventgroup: "group", number: "number", eventnumber: "number" };

/** A column may be headed by its name, or by its label on the screen. */
export function layoutOf({ name: table, columns }: Listing, kind: AnyKind): Layout {
  const fields = Object.entries<Field>({ ...kind.fields, ...kind.lineFields });
  const names = [...columns, ...fields.map(([name]) => name)];
  const hasEvent = names.includes("event");
  const headings = new Map([
    ...(hasEvent ? Object.entries(eventParts) : []),
    ...fields.map(([name, { label }]) => [simplify(label), name] as const),
    ...names.map((name) => [simplify(name), name] as const),
  ]);
  return {
    table,
    columns,
    headings,
    missing(given) {
      const parts = given.filter((column) => column === "group" || column === "number");
      if (hasEvent && parts.length === 1) return [parts[0] === "group" ? "number" : "group"];
      const needed = kind.key.filter((key) => typeof kind.fields[key]?.parse("") === "object");
      return needed.filter((key) => !given.includes(key) && !(key === "event" && parts.length > 0));
    },
  };
}
