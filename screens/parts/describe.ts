// The words that screens show beside a code. Each is blank for a code that names nothing.
import { tidyEvent } from "../../src/model/events.ts";
import { describeType } from "../../src/model/field-type.ts";
import { isWorkbenchProgram, workbenchPrograms } from "../../src/model/programs.ts";
import type { Store } from "../../src/store/store.ts";
import { conditions } from "../../src/store/tables/conditions.ts";
import { events } from "../../src/store/tables/events.ts";
import { extensions } from "../../src/store/tables/extensions.ts";
import { programs } from "../../src/store/tables/programs.ts";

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
