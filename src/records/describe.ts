// The words that screens show beside a code. Each is blank for a code that names nothing.
import { tidyEvent } from "../model/events.ts";
import { describeType } from "../model/field-type.ts";
import { isWorkbenchProgram, workbenchPrograms } from "../model/programs.ts";
import type { Store } from "../store/store.ts";
import { conditions } from "../store/tables/conditions.ts";
import { events } from "../store/tables/events.ts";
import { extensions } from "../store/tables/extensions.ts";
import { programs } from "../store/tables/programs.ts";

export const titleOf = (program: string) =>
  isWorkbenchProgram(program) ? workbenchPrograms[program] : program;

export const describeProgram = (store: Store, program: string) =>
  programs.find(store, { program })?.description ?? "";

export const describeEvent = (store: Store, event: string) =>
  events.find(store, { event: tidyEvent(event) })?.description ?? "";

export const describeExtension = (store: Store, program: string, extension: string) =>
  extensions.find(store, { program, extension })?.description ?? "";

export const describeCondition = (store: Store, condition: string) =>
  conditions.find(store, { condition })?.description ?? "";

/** A type whose digits line up with those above it: `S  8,0` under `P 15,2`. */
export function alignedType(item: Parameters<typeof describeType>[0]): string {
  return describeType(item)
    .replace(/ (?=\d\b)/, "  ")
    .padEnd(6);
}
