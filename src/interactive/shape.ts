// Compile checks no types, so what a member gives is checked here, in words that its author can use.
import { isRecord } from "../model/declaration.ts";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/applications.ts";
import type { Records } from "./definition.ts";

type Given = Readonly<Record<string, unknown>>;

function refuse(property: string, expected: string): never {
  throw new Refusal(say.badScreen({ property, expected }));
}

const fieldsOf = (given: unknown): Given => (isRecord(given) ? given : {});

function requireNames(screen: Given, property: string, names: unknown): void {
  if (!Array.isArray(names)) refuse(property, "an array of names");
  const groups = [screen.parameters, screen.variables, ...Object.values(fieldsOf(screen.files))];
  for (const name of names.map(String)) {
    if (!groups.some((group) => Object.hasOwn(fieldsOf(group), name)))
      throw new Refusal(say.notDeclared({ property, name }));
  }
}

/** Rows may also be text, blank or drawn. Every column has a field. */
function requireFields(screen: Given, property: string, of: "rows" | "columns"): void {
  const given = screen[property];
  const expected = "an array of { field }";
  if (!Array.isArray(given)) refuse(property, expected);
  const named = of === "rows" ? given.filter(isRecord) : given.map(fieldsOf);
  const names = named.map(({ field }) => field ?? refuse(property, expected));
  requireNames(screen, property, names);
}

/** Refuses a form that could never open, or whose change would save none of its stored lines. */
export function requireForm(given: unknown): void {
  const form = fieldsOf(given);
  if (form.rows) requireFields(form, "rows", "rows");
  const hasLines = Array.isArray(form.lines) && form.lines.length > 0;
  if (hasLines) requireFields(form, "lines", "columns");
  if (!form.records) return;
  const { key, readLines } = fieldsOf(form.records);
  requireNames(form, "records.key", key);
  if (hasLines && typeof readLines !== "function") refuse("records.readLines", "a function");
}

/** Refuses a list that could never open. */
export function requireList(given: unknown): void {
  const list = fieldsOf(given);
  if (list.filters) requireFields(list, "filters", "rows");
  requireFields(list, "columns", "columns");
  requireNames(list, "key", list.key);
  if (typeof list.read !== "function") refuse("read", "a function");
}

/** A form need not have a handler that it never uses, so one is missed only when it is wanted. */
export function withHandlers(records: Records): Records {
  const missing = ["read", "step", "add", "change", "delete"]
    .filter((name) => typeof fieldsOf(records)[name] !== "function")
    .map((name) => [name, () => refuse(`records.${name}`, "a function")] as const);
  if (missing.length === 0) return records;
  return Object.assign(Object.create(records) as Records, Object.fromEntries(missing));
}

export function rowsOf<Row>(found: readonly Row[], handler: string): readonly Row[] {
  const given: unknown = found;
  if (Array.isArray(given)) return found;
  if (!(given instanceof Promise)) refuse(handler, "a function that returns an array");
  given.catch(() => undefined);
  refuse(handler, "a function that is not async");
}

/** A misspelt view mode must not open a program for update. */
export function requireLaunch(program: string, mode: unknown, key: unknown): void {
  if (mode && mode !== "view" && mode !== "update")
    refuse(`mode for ${program}`, '"view" or "update"');
  if (key && !isRecord(key)) refuse(`key for ${program}`, "an object of fields and values");
}
