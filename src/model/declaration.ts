import { initialValue, typeProblem } from "./conversion.ts";
import { describeType, type DataType, type FieldType } from "./field-type.ts";
import { limits } from "./limits.ts";
import { Refusal } from "./message.ts";
import * as say from "./messages/compile.ts";
import type { Format, Given } from "./native.ts";
import { readOwnMessages, type OwnMessage } from "./own-messages.ts";

/** A parameter, a variable or a field. */
export interface Item extends FieldType {
  readonly description?: string;
  /** What its text stands for. `flag()` and `date()` set it. */
  readonly format?: Format;
  /** For a parameter: a mapping may leave it out, and it then has its initial value. */
  readonly optional?: boolean;
  /** For a parameter: a mapping must pass a literal or a variable. */
  readonly valueRequired?: boolean;
}

export type Items = Readonly<Record<string, Item>>;

/** What a member tells p98x about itself. */
export interface Declaration {
  /** The entry parameters, in order. */
  readonly parameters?: Items;
  readonly variables?: Items;
  /** Named lists of fields, such as a screen's or a table's. */
  readonly files?: Readonly<Record<string, Items>>;
  /** The function keys that the program keeps for itself, such as `F3`. */
  readonly keys?: readonly string[];
  /** The selection options that it keeps for itself, such as `2`. */
  readonly options?: readonly (string | number)[];
  /** What `defineMessages` gave. */
  readonly messages?: object;
}

/** Values by name. Numbers are text too, so that no digit is lost. */
export type Values<Name extends string = string> = Record<Name, string>;

type Names<T> = T extends object ? keyof T & string : never;
type Part<D, Key extends string> = D extends { readonly [K in Key]?: infer T } ? T : never;
type FieldNames<Files> = Files extends object ? Names<Files[keyof Files]> : never;

/** A program's parameters, variables and file fields share one set of names. */
export type VariablesOf<D extends Declaration> = Values<
  Names<Part<D, "parameters">> | Names<Part<D, "variables">> | FieldNames<Part<D, "files">>
>;

/** What a host may give for the variables `V`. */
export type GivenFor<V> = { [Name in keyof V]?: Given };

type Native<I> = I extends { format: "flag" }
  ? boolean
  : I extends { format: "date" }
    ? Date | null
    : I extends { type: "A" }
      ? string
      : I extends { type: "P" | "S" | "B" }
        ? number
        : string | number;

type ItemLists<D> = Part<D, "parameters"> | Part<D, "variables"> | Each<Part<D, "files">>;
type ItemIn<List, Name> = List extends object ? List[Name & keyof List] : never;
type Each<T> = T extends object ? T[keyof T] : never;

/** The same variables, each as a number, a boolean, a Date or text. */
export type TypedOf<D extends Declaration> = {
  [Name in keyof VariablesOf<D>]: Native<ItemIn<ItemLists<D>, Name>>;
};

export interface DeclaredItem {
  name: string;
  type: DataType;
  length: number;
  decimals: number;
  adjust: "L" | "R";
  description: string;
  optional: boolean;
  valueRequired: boolean;
  format?: Format;
}

/** A declaration that has been checked, as plain data. F98X10 stores it. */
export interface Declared {
  parameters: DeclaredItem[];
  variables: DeclaredItem[];
  files: { name: string; items: DeclaredItem[] }[];
  /** Each entry point of a procedure library, with its parameters. */
  procedures: { name: string; items: DeclaredItem[] }[];
  /** As associated data: F03, S02. */
  owns: string[];
  /** For a form or a list, the fields that can be typed in. */
  typedIn?: string[];
  messages?: OwnMessage[];
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Checks what a member declares. It may come from JavaScript, so nothing is taken on trust. */
export function readDeclaration(given: unknown): Declared {
  if (!isRecord(given)) throw new Refusal(say.noDeclaration());
  const declared: Declared = {
    parameters: readParameters(given.parameters, "parameters"),
    variables: readItems(given.variables, "variables"),
    files: entriesOf(given.files, "files").map(([name, fields]) => ({
      name,
      items: readItems(fields, name),
    })),
    procedures: entriesOf(given.procedures, "procedures").map(([name, procedure]) => {
      if (!isRecord(procedure) || typeof procedure.run !== "function") {
        throw fault(name, "a procedure needs a run function.");
      }
      return { name, items: readParameters(procedure.parameters, name) };
    }),
    owns: [
      ...readOwned(given.keys, "keys", "F", 24),
      ...readOwned(given.options, "options", "S", 99),
    ],
  };
  if (given.screen && Array.isArray(given.typedIn)) declared.typedIn = given.typedIn.map(String);
  const messages = readOwnMessages(given.messages);
  if (messages.length > 0) declared.messages = messages;
  const seen = new Map<string, DeclaredItem>();
  for (const item of itemsOf(declared)) {
    const earlier = seen.get(item.name.toUpperCase()) ?? item;
    if (signatureOf(earlier) !== signatureOf(item)) {
      throw fault(item.name, `it is declared as ${signatureOf(earlier)} and ${signatureOf(item)}.`);
    }
    seen.set(item.name.toUpperCase(), item);
  }
  return declared;
}

/** Every parameter, variable and field. A name that two files share comes twice. */
export function itemsOf({ parameters, variables, files }: Declared): DeclaredItem[] {
  return [...parameters, ...variables, ...files.flatMap(({ items }) => items)];
}

function signatureOf(item: DeclaredItem): string {
  return `${item.name} ${describeType(item)}`;
}

/** Blanks and zeros. */
export function initialValues(items: readonly (FieldType & { name: string })[]): Values {
  return Object.fromEntries(items.map((item) => [item.name, initialValue(item)]));
}

const fault = (name: string, reason: string) => new Refusal(say.badDeclaration({ name, reason }));

function entriesOf(given: unknown, where: string): [string, unknown][] {
  if (given === undefined) return [];
  if (!isRecord(given)) throw fault(where, "it must be an object, by name.");
  const names = new Set<string>();
  for (const name of Object.keys(given)) {
    // An object lists names that are whole numbers first, which would reorder parameters.
    if (!/^(?!\d+$|__proto__$)[^\s*\p{Cc}]+$/u.test(name))
      throw fault(name, "it cannot be a name.");
    if (names.has(name.toUpperCase())) throw fault(name, "another name differs only in case.");
    names.add(name.toUpperCase());
  }
  return Object.entries(given);
}

function readItems(given: unknown, where: string): DeclaredItem[] {
  return entriesOf(given, where).map(([name, value]) => {
    const item = value as Item;
    const problem = typeProblem(item);
    if (problem) throw fault(name, problem.text);
    const { type, length, decimals = 0, adjust = "L", description, format } = item;
    return {
      name,
      type,
      length,
      decimals,
      adjust,
      description: typeof description === "string" ? description : "",
      optional: item.optional === true,
      valueRequired: item.valueRequired === true,
      ...(type === "A" && (format === "flag" || format === "date") && { format }),
    };
  });
}

function readParameters(given: unknown, where: string): DeclaredItem[] {
  const items = readItems(given, where);
  if (items.length <= limits.parameters) return items;
  throw fault(where, `the limit is ${limits.parameters} parameters.`);
}

function readOwned(given: unknown, where: string, letter: string, most: number): string[] {
  if (given === undefined) return [];
  if (!Array.isArray(given)) throw fault(where, "it must be a list.");
  const owned = given.map((each) => {
    const number = Number(new RegExp(`^${letter}?(\\d\\d?)$`, "i").exec(String(each))?.[1]);
    if (number >= 1 && number <= most) return letter + String(number).padStart(2, "0");
    throw fault(where, `${String(each)} is not one of ${letter}01 to ${letter}${most}.`);
  });
  return [...new Set(owned)].sort();
}
