// The words that screens show beside a code. Each is blank for a code that names nothing.
import type { Store } from "../../src/store/store.ts";
import { conditions } from "../../src/store/tables/conditions.ts";
import { events } from "../../src/store/tables/events.ts";
import { extensions } from "../../src/store/tables/extensions.ts";
import { programs } from "../../src/store/tables/programs.ts";

export const describeProgram = (store: Store, program: string) =>
  programs.find(store, { program })?.description ?? "";

export const describeEvent = (store: Store, event: string) =>
  events.find(store, { event })?.description ?? "";

export const describeExtension = (store: Store, program: string, extension: string) =>
  extensions.find(store, { program, extension })?.description ?? "";

export const describeCondition = (store: Store, condition: string) =>
  conditions.find(store, { condition })?.description ?? "";
