import { describeType } from "../model/field-type.ts";
import { findNamed } from "../model/mapping.ts";
import type { Message } from "../model/message.ts";
import * as say from "../model/messages/compile.ts";
import type { Outline, OutlineItem } from "../model/outline.ts";
import type { ItemLine } from "../records/kinds/compile.ts";
import type { Store } from "../store/store.ts";
import { events } from "../store/tables/events.ts";
import { programExports, type ProgramExport } from "../store/tables/exports.ts";
import { fitDescription } from "./description.ts";

export type NewItem = Omit<ItemLine, "updated">;

/** Explodes F98X02 against what the source declares, and adds the events of its copy members. */
export function explode(store: Store, program: string, outline: Outline) {
  const notes: Message[] = [];
  const variables = new Map<string, NewItem>();
  // Files come first, so a variable export can make one of a file's fields input only.
  for (const line of programExports.where(store, { program })) {
    const items = (line.exportType === "F" ? fieldsOf : variableOf)(line, outline, notes);
    for (const item of items) variables.set(item.name.toUpperCase(), item);
  }
  const placed = [...new Set(outline.copies)]
    .flatMap((member) => events.where(store, { member }))
    .map(({ event: name, description }): NewItem => ({
      itemType: "E",
      name,
      io: "",
      type: "",
      length: 0,
      decimals: 0,
      description,
    }));
  return { items: [...placed, ...variables.values()], notes };
}

function fieldsOf(line: ProgramExport, outline: Outline, notes: Message[]): NewItem[] {
  const isFile = (name: string) => name.toUpperCase() === line.name.toUpperCase();
  const { filter } = line;
  const matches = (name: string) =>
    filter.endsWith("*") ? name.startsWith(filter.slice(0, -1)) : !filter || name === filter;
  const fields = outline.fields.filter(({ file }) => isFile(file));
  const chosen = fields.filter(({ name }) => matches(name.toUpperCase()));
  if (fields.length === 0) {
    notes.push(outline.files.some(isFile) ? say.fieldsUnknown(line) : say.fileLacking(line));
  } else if (chosen.length === 0) notes.push(say.filterMatchesNothing(line));
  return chosen.map((field) => itemOf(field, "B"));
}

function variableOf(line: ProgramExport, outline: Outline, notes: Message[]): NewItem[] {
  const { variables, parameters, fields } = outline;
  const own = findNamed<OutlineItem>([...variables, ...parameters, ...fields], line.name);
  if (!own) {
    notes.push(say.variableLacking(line));
    return [];
  }
  // What the source does not tell, as for a field of a missing file, the export does.
  const known = own.type !== null && own.type !== "DS" && own.length !== null;
  const description = line.description || own.description;
  // An array has no one value to map, so it is listed with a type that no mapping takes.
  if ("dimension" in own) return [itemOf({ ...own, type: "ARRAY", description }, line.io)];
  const item = itemOf({ ...(known ? own : line), name: own.name, description }, line.io);
  const [exported, declared] = [describeType(line), describeType(item)];
  if (exported !== declared)
    notes.push(say.exportTypeDiffers({ name: own.name, exported, declared }));
  return [item];
}

function itemOf(
  { name, type, length, decimals, description = "" }: OutlineItem,
  io: NewItem["io"],
): NewItem {
  return {
    itemType: "V",
    name,
    io,
    type: type ?? "",
    length: length ?? 0,
    decimals: decimals ?? 0,
    description: fitDescription(description),
  };
}
