import { findNamed, noParameters } from "../model/mapping.ts";
import { Refusal, type Problem } from "../model/message.ts";
import { notFound } from "../model/messages/records.ts";
import * as say from "../model/messages/transfer.ts";
import { keyText, type AnyKind, type Line } from "../records/kind.ts";
import type { Store } from "../store/store.ts";
import { extensionLogic } from "../store/tables/extensions.ts";
import { entryParameters } from "../store/tables/parameters.ts";
import { settleBlanks } from "./blanks.ts";
import { draftOf, type Entry } from "./entry.ts";
import type { Importer, Policy } from "./importer.ts";
import type { Listing } from "./listings.ts";
import type { Sheet } from "./sheet.ts";

/** What tells a record's lines apart. Lines of other kinds mean something only all together. */
const lineKeys: Record<string, readonly string[]> = {
  exports: ["exportType", "name", "filter"],
  parameters: ["name"],
  mapping: ["parameter"],
  link: ["field"],
  user: ["role"],
};

/** A table's file may be partial: a column that it lacks keeps its value, and so does a line. */
export function tablePolicy(
  importer: Importer,
  listing: Listing,
  sheet: Sheet,
  columns: readonly (string | undefined)[],
  deleting: boolean,
): Policy {
  const { store } = importer.operator;
  return {
    draft(entry, stored, note) {
      const { kind } = entry;
      const key = () => keyText(kind, entry.values);
      if (listing.linesOnly && !stored)
        throw new Refusal(notFound({ title: kind.title, key: key() }));
      const given = stored ? entry.values : { ...blankFlags(kind, columns), ...entry.values };
      const values = settleBlanks(kind.fields, given, stored as Line | undefined, key, note);
      if (!entry.lines) return stored ? draftOf(stored, values) : values;
      const lines = mergeLines(entry, (stored?.lines ?? []) as Line[], deleting, note);
      if (kind.name === "mapping")
        readLiterals(store, values, lines.slice(0, entry.lines.length), sheet);
      return draftOf(stored, values, { lines });
    },
    saved({ kind, values }, { after = {} }, warnings) {
      if (kind.name !== "event-extension" || !values.calls) return warnings;
      const given = String(values.calls).trim().toUpperCase();
      const logic = extensionLogic.find(store, after);
      if (!logic || logic.calls === given) return warnings;
      return [...warnings, say.callsIgnored({ ...logic, given })];
    },
  };
}

/** A new record has no value to keep, so a flag that its short row lacks is blank, and not on. */
function blankFlags({ fields }: AnyKind, columns: readonly (string | undefined)[]): Line {
  const onByDefault = (name = "") => fields[name]?.parse("") === "Y";
  return Object.fromEntries(columns.filter(onByDefault).map((name) => [name, ""])) as Line;
}

/** The file's lines come first, so that a problem's index still names the row. */
function mergeLines(
  { kind, values, lines = [] }: Entry,
  stored: Line[],
  deleting: boolean,
  note: (warning: Problem) => void,
): Line[] {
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
  const merged = given.map((cells, line) => {
    const before = others.get(nameOf(cells));
    const named = () => `${keyText(kind, values)} ${keyText({ key }, cells)}`;
    const noteLine = (warning: Problem) => note({ ...warning, line });
    return { ...before, ...settleBlanks(kind.lineFields ?? {}, cells, before, named, noteLine) };
  });
  for (const line of given) others.delete(nameOf(line));
  if (given.length > 0) others.delete(noParameters);
  return deleting ? merged : [...merged, ...others.values()];
}

/** Only its parameter says whether a mapping's literal is a number, and so may have a decimal comma. */
function readLiterals(store: Store, { calls = "" }: Line, lines: Line[], sheet: Sheet): void {
  const parameters = entryParameters.where(store, { program: String(calls).trim().toUpperCase() });
  lines.forEach((line, index) => {
    const type = findNamed(parameters, String(line.parameter).trim())?.type ?? "";
    if (!/^[PSB]$/.test(type) || !/^\s*L/i.test(String(line.valueType))) return;
    const value = sheet.number(String(line.value ?? ""));
    if (typeof value !== "string") throw new Refusal({ ...value, field: "value", line: index });
    line.value = value;
  });
}
