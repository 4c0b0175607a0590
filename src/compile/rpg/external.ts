import * as say from "../../model/messages/rpg.ts";
import { parseDds, type DdsFormat } from "./dds-lines.ts";
import { formatsOf, type DdsField } from "./dds.ts";
import type { Declaration, Declarations, FileDeclaration } from "./declarations.ts";
import { objectName, operands, unquote, type Keywords } from "./keywords.ts";
import { wholeNumber } from "./lines.ts";
import type { Reading } from "./reading.ts";
import { remember, type Source } from "./sources.ts";
import { typeOf, type Type } from "./types.ts";

const extensions: Readonly<Record<string, RegExp>> = {
  WORKSTN: /\.dspf\w*$/i,
  PRINTER: /\.prtf\w*$/i,
};

/** The fields that a program gets from DDS, under the names that it knows them by. */
export class ExternalFields {
  readonly #files = new Map<FileDeclaration, DdsField[]>();

  constructor(
    private readonly reading: Reading,
    private readonly declarations: Declarations,
    private readonly valueOf: (operand: string) => string,
  ) {}

  /** A name that several formats repeat is one field. */
  ofFile(file: FileDeclaration): DdsField[] {
    return remember(this.#files, file, () => {
      const source = this.#sourceOf(file);
      const { keywords } = file;
      const listed = (keyword: string, { name }: DdsFormat) =>
        operands(keywords.get(keyword)).includes(name);
      const fields: DdsField[] = [];
      for (const [format, own] of source ? formatsOf(source, this.reading) : []) {
        if (keywords.has("INCLUDE") ? !listed("INCLUDE", format) : listed("IGNORE", format))
          continue;
        const renames = this.declarations.renames.get(programName(format, keywords));
        for (const field of named(own, keywords, renames)) fields.push(field);
      }
      return distinct(fields);
    });
  }

  /** The subfields that EXT, EXTNAME or LIKEREC bring. Undefined when their file is missing. */
  ofStructure(structure: Declaration): readonly DdsField[] | undefined {
    const { name, at, keywords, subfields } = structure;
    if (keywords.has("LIKEREC")) return this.#likeRecord(structure);
    if (!keywords.has("EXTNAME") && !keywords.has("EXT")) return [];
    const [file, ...more] = operands(keywords.get("EXTNAME")).map((operand) =>
      objectName(this.valueOf(operand)),
    );
    const source = this.reading.findFile(file || name, at);
    if (!source) return undefined;
    const { formats } = parseDds(source);
    const wanted = more.find((operand) => !operand.startsWith("*"));
    const format = wanted ? formats.find((each) => each.name === wanted) : formats[0];
    if (!format)
      return this.reading.warn(say.formatMissing({ format: wanted ?? name }), at, wanted);
    const renames = subfields
      .filter((subfield) => subfield.keywords.has("EXTFLD") || subfield.keywords.has("EXT"))
      .map(
        (subfield) =>
          [objectName(subfield.keywords.get("EXTFLD") || subfield.name), subfield.name] as const,
      );
    return named(this.#extract(source, format, more), keywords, new Map(renames));
  }

  #likeRecord({ at, keywords, scope }: Declaration): readonly DdsField[] | undefined {
    const [qualified = "", ...more] = operands(keywords.get("LIKEREC"));
    const [wanted = "", owner] = qualified.split(".").reverse();
    for (const file of [...scope.files, ...this.declarations.global.files]) {
      const source = owner && owner !== file.name ? undefined : this.#sourceOf(file);
      const format =
        source &&
        parseDds(source).formats.find((each) => programName(each, file.keywords) === wanted);
      if (format) return named(this.#extract(source, format, more), file.keywords);
    }
    return this.reading.warn(say.formatMissing({ format: wanted }), at, wanted);
  }

  #extract(source: Source, format: DdsFormat, options: readonly string[]): DdsField[] {
    const unwanted = options.includes("*INPUT") ? "OMP" : options.includes("*OUTPUT") ? "I" : "";
    const fields = (formatsOf(source, this.reading).get(format) ?? []).filter(
      ({ usage }) => !usage || !unwanted.includes(usage),
    );
    if (options.includes("*KEY"))
      return format.keys.flatMap((key) => fields.filter(({ name }) => name === key));
    return options.includes("*NULL")
      ? fields.map(({ name }) => ({ name, ...typeOf("N", 1) }))
      : fields;
  }

  #sourceOf({ name, at, device, external, keywords }: FileDeclaration): Source | undefined {
    if (!external || keywords.has("LIKEFILE")) return undefined;
    const described = objectName(this.valueOf(keywords.get("EXTDESC") ?? ""));
    return this.reading.findFile(described || name, at, extensions[device]);
  }
}

export function distinct<T extends { readonly name: string }>(items: readonly T[]): T[] {
  const seen = new Set<string>();
  return items.filter(({ name }) => !seen.has(name) && seen.add(name));
}

function programName(format: DdsFormat, keywords: Keywords): string {
  const [external, renamed] = operands(keywords.get("RENAME"));
  return external === format.name && renamed ? renamed : format.name;
}

/** Applies ALIAS and PREFIX. A field that is renamed one by one takes neither. */
function named(
  fields: readonly DdsField[],
  keywords: Keywords,
  renames?: ReadonlyMap<string, string>,
): readonly DdsField[] {
  if (!renames?.size && !keywords.has("PREFIX") && !keywords.has("ALIAS")) return fields;
  const [prefix = "", replaced] = operands(keywords.get("PREFIX"));
  return fields.map((field) => {
    const external = (keywords.has("ALIAS") && field.alias) || field.name;
    const name =
      renames?.get(external) ?? unquote(prefix) + external.slice(wholeNumber(replaced) ?? 0);
    return { ...field, name };
  });
}

/** The type that RPG gives a subfield with this DDS type. */
export function asSubfield({ type, length, decimals, prefix }: Type): Type {
  if (type === "F") return typeOf("F", (length ?? 0) > 9 ? 8 : 4);
  return {
    type: type === "L" ? "D" : type && "H5JEO".includes(type) ? "A" : type,
    length,
    decimals,
    prefix,
  };
}

/** Outside a data structure, RPG holds a zoned or binary field packed. */
export function asStandalone(type: Type): Type {
  return type.type === "S" || type.type === "B" ? { ...type, type: "P" } : type;
}
