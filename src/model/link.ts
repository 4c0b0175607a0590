import type { Value } from "./field.ts";
import { Refusal } from "./message.ts";
import * as say from "./messages/links.ts";
import { programNamed } from "./programs.ts";

const column = /#b#(.+?)#e#/gi;

export function executeUrl(program: string): string {
  return `#b#run_html#e#?id=${program}`;
}

/** The program that a link's URL to execute names. */
export function linkedProgram(execute: string): string | undefined {
  const id = /^#b#run_html#e#\?id=([^\s&]+)$/i.exec(execute)?.[1];
  return id && programNamed(id);
}

export function hasColumn(value: string): boolean {
  return value.search(column) >= 0;
}

export function hasStrayTag(value: string): boolean {
  return /#[be]#/i.test(value.replace(column, ""));
}

/** A link's value, with each `#b#column#e#` replaced from the row. Names match in any case. */
export function fillValue(value: string, row: Readonly<Record<string, Value>>): string {
  return value.replace(column, (_, name: string) => {
    const found = Object.keys(row).find((key) => key.toUpperCase() === name.toUpperCase());
    if (found !== undefined) return String(row[found]);
    throw new Refusal(say.unknownColumn({ column: name, columns: Object.keys(row).join(", ") }));
  });
}
