// What lies where in a set-up folder, and which key of its YAML holds which kind of record.
import type { Field } from "../model/field.ts";
import { shippedEvents } from "../model/events.ts";
import type { AnyKind } from "../records/kind.ts";
import { bundleFields, bundleKinds } from "../transfer/bundle-format.ts";

export const schemaFile = "p98x.schema.json";

export const writtenByExport = "# Written by p98x export, which replaces it.";

/** The folders that are copied as they are. */
export const copiedFolders = ["source", "menus", "plugins"];

/** A member at the top of the folder needs no entry, and goes here. */
export const looseMembers = { library: "CUSTOM", sourceFile: "JDESRC" };
export const loosePath = `source/${looseMembers.library}/${looseMembers.sourceFile}`;

export const states = {
  enabled: { enabled: "Y", trial: "" },
  disabled: { enabled: "N", trial: "" },
  trial: { enabled: "N", trial: "Y" },
} as const;

export const eventNamed = (text: string) =>
  Object.entries(shippedEvents).find(([name]) => name === text)?.[1] ?? text;

export function kindOf(name: string): AnyKind {
  const kind = bundleKinds.find((each) => each.name === name);
  if (!kind) throw new RangeError(`There is no kind of record named ${name}.`);
  return kind;
}

/** The kinds that are written inside their program, or in files of their own. */
const elsewhere =
  /^(file|program|exports|compile|parameters|mapping|extension|event-extension|rule|examples|decision-table)$/;

/** Each other kind is a key at the top: a map by name if its key is one field, or else a list. */
export const sections: ReadonlyMap<string, AnyKind> = new Map(
  bundleKinds
    .filter(({ name }) => !elsewhere.test(name))
    .map((kind) => [`${kind.name.replace(/y$/, "ie")}s`, kind]),
);

/** Fields that apply works out, or that are the operator's to switch. */
const notWritten: Record<string, readonly string[]> = {
  "event-extension": ["enabled", "trial"],
  "decision-table": ["columns"],
  parameters: ["built"],
  rule: ["bindings"],
};

/** The fields of a record that a file gives, less those that its place in the file implies. */
export function writtenFields(kind: AnyKind, implied: readonly string[] = []): [string, Field][] {
  return bundleFields(kind)
    .filter((name) => !implied.includes(name) && !notWritten[kind.name]?.includes(name))
    .map((name) => [name, kind.fields[name] as Field]);
}

/** The key of a section's records that the name of each gives. */
export const namedBy = ({ key }: AnyKind) => (key.length === 1 ? key : []);

export const isFlag = ({ choices = {} }: Field) => Object.keys(choices).join() === "Y,N";

/** Without the values that a blank stands for, so that a field added later makes no difference. */
export function filled(record: object, fields: readonly (readonly [string, Field])[]) {
  const values = new Map(Object.entries(record as Record<string, string | number>));
  return Object.fromEntries(
    fields.flatMap(([name, field]) => {
      const value = values.get(name) ?? "";
      return value === "" || value === field.parse("") ? [] : [[name, value]];
    }),
  );
}
