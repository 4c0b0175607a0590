import { limits } from "../../model/limits.ts";
import { Refusal } from "../../model/message.ts";
import { nothingUnderstood } from "../../model/messages/reading.ts";
import * as say from "../../model/messages/rpg.ts";
import type { Outline, OutlineField, OutlineItem, OutlineParameter } from "../../model/outline.ts";
import { memberName } from "../member-name.ts";
import { parseDds } from "./dds-lines.ts";
import { formatsOf, type DdsField } from "./dds.ts";
import type { Declarations, Scope } from "./declarations.ts";
import { distinct } from "./external.ts";
import { operands } from "./keywords.ts";
import { isStatement } from "./language.ts";
import type { Line } from "./lines.ts";
import { readDeclarations } from "./member.ts";
import { isDeclaration, isQualified, type Definition } from "./names.ts";
import { Reading, type ReadOptions } from "./reading.ts";
import { Resolver } from "./resolver.ts";
import { Sources, type Source } from "./sources.ts";
import type { Type } from "./types.ts";

/** An array has the type of its elements, and their number. */
type Dimensioned<T> = T & { dimension?: number | null };

export interface RpgOutline extends Outline {
  parameters: Dimensioned<OutlineParameter>[];
  variables: Dimensioned<OutlineItem>[];
  /** Every file that it was read from: the member, its copy members and its DDS. */
  read: string[];
}

/** Structures made of structures multiply, so their subfields are listed only so far. */
const mostVariables = 50_000;

/** Refuses a file that cannot be read or is not RPG. Every other fault is a warning. */
export function readRpgOutline(file: string, options: ReadOptions = {}): RpgOutline {
  const source = (options.sources ?? new Sources()).read(file);
  if (!source.language || source.language === "dds") throw new Refusal(say.notRpg({ file }));
  return outlineOf(source, options);
}

/** The outline of an RPG member, or of DDS, which has only fields. */
export function outlineOf(source: Source, options: ReadOptions = {}): RpgOutline {
  if (!source.lines.some(isStatement)) throw new Refusal(nothingUnderstood(source));
  const reading = new Reading(source, options);
  const parts = source.language === "dds" ? ddsParts(reading) : rpgParts(reading);
  return { ...parts, warnings: reading.warnings, read: [...reading.files] };
}

function ddsParts(reading: Reading) {
  const { member } = reading;
  if (parseDds(member).formats.length === 0)
    reading.warn(say.noFormat(), { ...member, line: 1, text: "" });
  const file = memberName(member.file);
  const fields = distinct([...formatsOf(member, reading).values()].flat());
  return {
    parameters: [],
    copies: [],
    variables: [],
    files: [file],
    fields: fields.map((field) => fieldOf(file, field)),
  };
}

function rpgParts(reading: Reading) {
  const { declarations, copies } = readDeclarations(reading);
  const resolver = new Resolver(reading, declarations);
  const main = mainOf(declarations, reading);
  const scopes = [...new Set([main, declarations.global])];
  const files = distinct(scopes.flatMap((scope) => scope.files));
  const fields = files.flatMap((file) =>
    resolver.external.ofFile(file).map((field) => fieldOf(file.name, field)),
  );
  return {
    parameters: parametersOf(main, declarations, resolver, reading),
    copies,
    variables: variablesOf(scopes, resolver, reading),
    files: files.map(({ name }) => name),
    fields,
  };
}

/** The scope that is entered when the program is called. */
function mainOf(declarations: Declarations, reading: Reading): Scope {
  const { mainName: name, global, procedures, control } = declarations;
  const main = name === undefined ? global : procedures.get(name);
  const at = control.get("MAIN")?.at;
  if (!main && at && name) reading.warn(say.mainMissing({ name }), at, name);
  return main ?? global;
}

function parametersOf(
  main: Scope,
  { entryList }: Declarations,
  resolver: Resolver,
  reading: Reading,
) {
  const parameter = (
    item: Dimensioned<OutlineItem>,
    at: Line,
    optional: boolean,
    index: number,
  ) => {
    const { name } = item;
    if (item.type === "DS") reading.warn(say.structureParameter({ name }), at, name);
    else if (item.dimension !== undefined) reading.warn(say.arrayParameter({ name }), at, name);
    if (index === limits.parameters)
      reading.warn(say.tooManyParameters({ limit: limits.parameters }), at, name);
    return { ...item, optional };
  };
  if (entryList && !main.parameters?.length) {
    return entryList.map(({ name, at }, index) => {
      const [definition] = resolver.definitionsOf(name, main);
      const type = resolver.typeOfName(name, { at, scope: main });
      return parameter(
        { ...itemOf(name, type), ...dimensionOf(definition, resolver) },
        at,
        false,
        index,
      );
    });
  }
  return (main.parameters ?? []).map((declaration, index) => {
    const { name, at, keywords } = declaration;
    const item = {
      ...itemOf(name, resolver.typeOf(declaration)),
      ...dimensionOf(declaration, resolver),
    };
    return parameter(item, at, operands(keywords.get("OPTIONS")).includes("*NOPASS"), index);
  });
}

/** What has storage in the main section and the main procedure. A qualified subfield is `DS.NAME`. */
function variablesOf(scopes: readonly Scope[], resolver: Resolver, reading: Reading) {
  const variables = new Map<string, Dimensioned<OutlineItem>>();
  const list = (name: string, definition: Definition, above: readonly Definition[]) => {
    if (definition.name && !variables.has(name)) {
      const decisive =
        isDeclaration(definition) && above.length === 0
          ? resolver.typeOfName(name, definition)
          : resolver.typeOf(definition);
      variables.set(name, { ...itemOf(name, decisive), ...dimensionOf(definition, resolver) });
    }
    if (!isDeclaration(definition) || above.includes(definition) || above.length > 16) return;
    const prefix = isQualified(definition) ? `${name}.` : "";
    for (const subfield of resolver.subfieldsOf(definition)) {
      if (variables.size < mostVariables)
        list(prefix + subfield.name, subfield, [...above, definition]);
      else return reading.warn(say.tooManyVariables({ limit: mostVariables }), definition.at);
    }
  };
  for (const declaration of scopes.flatMap((scope) => scope.declarations)) {
    const { role, name, keywords } = declaration;
    if (role !== "constant" && !keywords.has("TEMPLATE")) list(name, declaration, []);
  }
  return [...variables.values()];
}

function itemOf(name: string, { type, length, decimals }: Type): OutlineItem {
  return { name, type, length, decimals };
}

function dimensionOf(definition: Definition | undefined, resolver: Resolver) {
  const isArray = definition && isDeclaration(definition) && definition.keywords.has("DIM");
  return isArray ? { dimension: resolver.elementsOf(definition) ?? null } : {};
}

function fieldOf(
  file: string,
  { name, type, length, decimals, description }: DdsField,
): OutlineField {
  const field: OutlineField = { name, type, length, decimals, file };
  if (description) field.description = description;
  return field;
}
