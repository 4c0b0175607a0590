import { noParameters } from "../model/mapping.ts";
import { Refusal } from "../model/message.ts";
import { notFound } from "../model/messages/records.ts";
import * as say from "../model/messages/transfer.ts";
import { keyText, type Line } from "../records/kind.ts";
import { extensionLogic } from "../store/tables/extensions.ts";
import { draftOf, type Entry } from "./entry.ts";
import type { Importer, Policy } from "./importer.ts";
import type { Listing } from "./listings.ts";

/** What tells a record's lines apart. Lines of other kinds mean something only all together. */
const lineKeys: Record<string, readonly string[]> = {
  exports: ["exportType", "name", "filter"],
  parameters: ["name"],
  mapping: ["parameter"],
  link: ["field"],
  user: ["role"],
};

/** A table's file may be partial: a column that it lacks keeps its value, and so does a line. */
export function tablePolicy(importer: Importer, listing: Listing, deleting: boolean): Policy {
  return {
    draft(entry, stored) {
      const { kind, values } = entry;
      if (listing.linesOnly && !stored) {
        throw new Refusal(notFound({ title: kind.title, key: keyText(kind, values) }));
      }
      if (!entry.lines) return stored ? draftOf(stored, values) : values;
      const lines = mergeLines(entry, (stored?.lines ?? []) as Line[], deleting);
      return draftOf(stored, values, { lines });
    },
    saved({ kind, values }, { after = {} }, warnings) {
      if (kind.name !== "event-extension" || !values.calls) return warnings;
      const given = String(values.calls).trim().toUpperCase();
      const logic = extensionLogic.find(importer.operator.store, after);
      if (!logic || logic.calls === given) return warnings;
      return [...warnings, say.callsIgnored({ ...logic, given })];
    },
  };
}

/** The file's lines come first, so that a problem's index still names the row. */
function mergeLines({ kind, lines = [] }: Entry, stored: Line[], deleting: boolean): Line[] {
  const given = lines.map(({ values }) => values);
  const key = lineKeys[kind.name];
  if (!key) return given;
  const nameOf = (line: Line) =>
    key
      .map((field) =>
        String(line[field] ?? "")
          .trim()
          .toUpperCase(),
      )
      .join("\0");
  const others = new Map(stored.map((line) => [nameOf(line), line]));
  const merged = given.map((line) => ({ ...others.get(nameOf(line)), ...line }));
  for (const line of given) others.delete(nameOf(line));
  if (given.length > 0) others.delete(noParameters);
  return deleting ? merged : [...merged, ...others.values()];
}
