import type { Field } from "../model/field.ts";
import { Refusal } from "../model/message.ts";
import { bundleNotCsv } from "../model/messages/transfer.ts";
import type { AnyKind, Line } from "../records/kind.ts";
import type { Store } from "../store/store.ts";
import { looksLikeBundle } from "./bundle-format.ts";
import { parseKey } from "./entry.ts";
import { isEmpty, type Shape } from "./grid.ts";
import { simplify, type Layout } from "./headings.ts";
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

export function shapeOf(layout: Layout, kind: AnyKind, store: Store, file: string): Shape {
  const columnOf = (cell: string) => layout.headings.get(simplify(cell));
  return {
    name: layout.table,
    isHeading: (cell) => columnOf(cell) !== undefined,
    isRow(cells, header) {
      const filled = cells.filter((cell) => !isEmpty(cell));
      const key = parseKey(kind, valuesOf(cells, header.map(columnOf)));
      if (!key)
        return cells.length === header.length && filled.length >= Math.max(3, header.length / 2);
      // A title of one word can pass for a key, but is not written as one.
      return (
        filled.length > 1 || !/\p{Ll}/u.test(filled.join()) || kind.read(store, key) !== undefined
      );
    },
    checkStart(text) {
      if (looksLikeBundle(text)) throw new Refusal(bundleNotCsv({ file }));
    },
  };
}

/** A cell that a short row lacks is left out, so that it keeps its stored value. */
export function valuesOf(cells: readonly string[], columns: readonly (string | undefined)[]): Line {
  const values: Line = {};
  cells.forEach((cell, index) => {
    const column = columns[index];
    if (column) values[column] = cell;
  });
  if ("group" in values && !values.event) {
    values.event = `${values.group}${values.number ?? ""}`.replaceAll(" ", "");
  }
  return values;
}
