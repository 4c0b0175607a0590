// The JSON Schema of a set-up file. Editors read it, and so does apply, so the two cannot disagree.
import type { Field } from "../model/field.ts";
import type { AnyKind } from "../records/kind.ts";
import { columnTypes } from "../store/tables/decision-tables.ts";
import { isFlag, kindOf, namedBy, sections, states, writtenFields } from "./layout.ts";

export interface Schema {
  readonly description?: string;
  readonly type?: string | readonly string[];
  readonly enum?: readonly (string | boolean)[];
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly additionalProperties?: false | Schema;
  readonly required?: readonly string[];
  readonly items?: Schema;
  readonly anyOf?: readonly Schema[];
}

const scalar = ["string", "number", "boolean", "null"];
const text = (description: string): Schema => ({ description, type: "string" });

const object = (properties: Record<string, Schema>, required: string[] = []): Schema => ({
  type: ["object", "null"],
  properties,
  additionalProperties: false,
  ...(required.length > 0 && { required }),
});

const listOf = (description: string, items: Schema): Schema => ({
  description,
  type: "array",
  items,
});

const byName = (description: string, each: Schema): Schema => ({
  description,
  type: ["object", "null"],
  additionalProperties: each,
});

function fieldSchema(field: Field): Schema {
  const { label, help, choices } = field;
  const description = `${label}. ${help}`;
  if (!choices) return { description, type: scalar };
  return { description, enum: [...Object.keys(choices), ...(isFlag(field) ? [true, false] : [])] };
}

const propertiesOf = (fields: [string, Field][]) =>
  Object.fromEntries(fields.map(([name, field]) => [name, fieldSchema(field)]));

const fieldsOf = (kind: string, ...implied: string[]) =>
  propertiesOf(writtenFields(kindOf(kind), implied));

const linesOf = (description: string, { lineFields = {} }: AnyKind) =>
  listOf(description, object(propertiesOf(Object.entries(lineFields))));

function sectionSchema(kind: AnyKind): Schema {
  const lines =
    kind.name === "condition"
      ? text("The condition, as in If ULCTR EQ 'AR', with a line for each And and Or.")
      : kind.lineFields && linesOf("Its lines.", kind);
  const record = object({ ...fieldsOf(kind.name, ...namedBy(kind)), ...(lines && { lines }) });
  const description = `Records of ${kind.program}.`;
  return namedBy(kind).length > 0 ? byName(description, record) : listOf(description, record);
}

const map = byName("What each parameter of the called program gets.", {
  description:
    "A variable, which I:, O: or B: before it gives a direction; a number; or nothing, for blanks or zero.",
  anyOf: [{ type: scalar }, object({ literal: { type: scalar } }, ["literal"])],
});

const state = (description: string): Schema => ({ description, enum: Object.keys(states) });

const eventExtension = object(
  {
    ...fieldsOf("event-extension", "program", "extension"),
    event: text("The event's ID, or a shipped event's name, such as beforeUpdate."),
    starts: state("Its state when apply adds it; enabled if left out. Then it is the operator's."),
    pinned: state("The state that every apply puts it in, whatever an operator chose."),
  },
  ["event"],
);

const extension = object({
  ...fieldsOf("extension", "program", "extension"),
  map,
  rule: text("The logic, as the lines of a rule."),
  trialRule: text("A new version of the logic, to try beside what is live."),
  examples: linesOf("The tries that are kept with the rule.", kindOf("examples")),
  events: listOf("When it runs.", eventExtension),
});

const program = object({
  ...fieldsOf("program", "program"),
  compile: { description: "false registers the source and no more.", enum: [true, false] },
  exports: linesOf(
    "If left out, every file and variable that a member declares.",
    kindOf("exports"),
  ),
  parameters: linesOf("If left out, they are built from the source.", kindOf("parameters")),
  extensions: byName("Its extensions, by name.", extension),
  mappings: listOf(
    "Mappings that a rule's Call names, or that extensions share.",
    object({ ...fieldsOf("mapping", "program"), map }, ["calls", "version"]),
  ),
});

const table = object({
  ...fieldsOf("decision-table", "name"),
  types: byName("The type of each column that is not to be guessed.", { enum: columnTypes }),
});

export const setUpSchema = {
  $schema: "http://json-schema.org/draft-07/schema#",
  title: "p98x set-up file",
  ...object({
    name: text("Tells this folder from others that are applied to the same environment."),
    programs: byName("Programs, by name.", program),
    tables: byName("Decision tables, by name. Their rows are in tables/NAME.csv.", table),
    ...Object.fromEntries([...sections].map(([name, kind]) => [name, sectionSchema(kind)])),
  }),
};

export const schemaText = () => `${JSON.stringify(setUpSchema, undefined, 2)}\n`;
