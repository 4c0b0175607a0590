import * as say from "../../model/messages/rpg.ts";
import { memberName } from "../member-name.ts";
import { parseDds, type DdsEntry, type DdsFormat } from "./dds-lines.ts";
import { ddsType } from "./dds-type.ts";
import { objectName, unquote } from "./keywords.ts";
import { columns, wholeNumber } from "./lines.ts";
import type { Reading } from "./reading.ts";
import { remember, type Source } from "./sources.ts";
import { adjusted, typeOf, unknownType, type Type } from "./types.ts";

export interface DdsField extends Type {
  readonly name: string;
  /** Of a display or printer file's field: I, O, B, H, M or P. */
  readonly usage?: string;
  readonly alias?: string;
  readonly description?: string;
}

/** A field as it is written, with the format and file that it is written in. */
interface Written {
  readonly entry: DdsEntry;
  readonly format: DdsFormat;
  readonly source: Source;
}

export const mostHops = 100;

const words = (text = "") => text.toUpperCase().split(/\s+/).filter(Boolean);

const indexes = new WeakMap<DdsFormat, Map<string, DdsEntry>>();

/** The fields of each of a file's formats. The programs of a run share the work. */
export function formatsOf(source: Source, reading: Reading): Map<DdsFormat, DdsField[]> {
  return reading.shared(source, (own) => {
    const files = new DdsFiles(own);
    return new Map(
      parseDds(source).formats.map((format) => [format, files.fieldsOf(source, format)]),
    );
  });
}

/** Types the fields of physical, logical, display and printer files, following their references. */
class DdsFiles {
  readonly #fields = new Map<DdsEntry, DdsField>();
  readonly #following: DdsEntry[] = [];

  constructor(private readonly reading: Reading) {}

  fieldsOf(source: Source, format: DdsFormat): DdsField[] {
    const owner = this.#ownerOf(source, format);
    return (
      owner?.format.fields.map((entry) =>
        this.#field({ source: owner.source, format: owner.format, entry }),
      ) ?? []
    );
  }

  /** A format with no fields of its own shares another's: by FORMAT, or its physical file's. */
  #ownerOf(
    source: Source,
    format: DdsFormat,
    seen: DdsFormat[] = [],
  ): Omit<Written, "entry"> | undefined {
    if (format.fields.length > 0) return { source, format };
    const [shared] = words(format.keywords.get("FORMAT") ?? format.keywords.get("PFILE"));
    if (!shared) return { source, format };
    if (seen.includes(format) || seen.length > mostHops)
      return this.#cycle([...seen, format], format);
    const other = this.reading.findFile(objectName(shared), format.at);
    const formats = other ? parseDds(other).formats : [];
    const next = formats.find(({ name }) => name === format.name) ?? formats[0];
    return other && next && this.#ownerOf(other, next, [...seen, format]);
  }

  #field(written: Written): DdsField {
    const { entry } = written;
    const known = this.#fields.get(entry);
    if (known) return known;
    if (this.#following.includes(entry) || this.#following.length > mostHops) {
      this.#cycle([...this.#following, entry], entry);
      return { name: entry.name, ...unknownType };
    }
    this.#following.push(entry);
    const field = this.#resolve(written);
    this.#following.pop();
    this.#fields.set(entry, field);
    return field;
  }

  #cycle(chain: readonly DdsEntry[], last: DdsEntry): undefined {
    const names = chain
      .slice(chain.indexOf(last))
      .map(({ name, at }) => `${memberName(at.file)}/${name}`);
    const message =
      names.length > 1
        ? say.referenceCycle({ chain: names.join(" > ") })
        : say.chainTooLong({ name: last.name, limit: mostHops });
    return this.reading.warn(message, last.at, last.name);
  }

  #resolve(written: Written): DdsField {
    const { name, at, keywords } = written.entry;
    const { kind } = parseDds(written.source);
    const refers = kind === "logical" || columns(at.text, 29) === "R" || keywords.has("REFFLD");
    const base = !refers
      ? undefined
      : kind === "logical"
        ? this.#physical(written)
        : this.#referenced(written);
    const { type, length, decimals, prefix } = ddsType(
      written.entry,
      kind === "device",
      refers ? (base ?? unknownType) : undefined,
    );
    if (length === null && !refers) this.reading.warn(say.lengthMissing({ name }), at, name);
    const heading = keywords.get("TEXT") ?? keywords.get("COLHDG");
    const description = heading
      ?.match(/'(?:[^']|'')*'/g)
      ?.map((part) => unquote(part).trim())
      .join(" ")
      .trim();
    const usage = kind === "device" ? columns(at.text, 38) || "O" : undefined;
    const alias = keywords.get("ALIAS")?.toUpperCase() ?? base?.alias;
    return {
      name,
      type,
      length,
      decimals,
      prefix,
      usage,
      alias,
      description: description || base?.description,
    };
  }

  /** REFFLD([FORMAT/]FIELD [FILE]). The file is otherwise that of REF, or else this one. */
  #referenced({ entry, source }: Written): DdsField | undefined {
    const [target = entry.name, named] = words(entry.keywords.get("REFFLD"));
    const [common, commonFormat] = words(parseDds(source).keywords.get("REF"));
    const file = objectName(named ?? common ?? "*SRC");
    const [field = "", format = named ? undefined : commonFormat] = target.split("/").reverse();
    const other = file === "*SRC" ? source : this.reading.findFile(file, entry.at);
    return other && this.#lookUp([other], field, entry, format);
  }

  /** A logical file's field is one of its physical files', a part of one, or several joined. */
  #physical({ entry, format }: Written): DdsField | undefined {
    const { name, keywords } = entry;
    const names = words(format.keywords.get("PFILE") ?? format.keywords.get("JFILE")).map(
      objectName,
    );
    const joined = keywords.get("JREF")?.toUpperCase();
    const chosen = joined ? [names[(wholeNumber(joined) ?? 0) - 1] ?? joined] : names;
    if (chosen.length === 0) return this.#lookUp([], name, entry);
    const files = chosen.flatMap((file) => this.reading.findFile(file, format.at) ?? []);
    const lookUp = (field: string) =>
      files.length > 0 ? this.#lookUp(files, field, entry) : undefined;
    if (keywords.has("SST")) {
      const [whole = "", start, length] = words(keywords.get("SST"));
      const rest = adjusted(`-${(wholeNumber(start) ?? 1) - 1}`, lookUp(whole)?.length ?? null);
      return { name, ...typeOf("A", wholeNumber(length) ?? rest) };
    }
    if (!keywords.has("CONCAT")) return lookUp(words(keywords.get("RENAME"))[0] ?? name);
    const parts = words(keywords.get("CONCAT")).map((part) => lookUp(part) ?? unknownType);
    if (parts.some(({ length }) => length === null)) return undefined;
    const length = parts.reduce((sum, part) => sum + (part.length ?? 0), 0);
    return {
      name,
      ...typeOf(parts.every(({ type }) => /[PSB]/.test(type ?? "")) ? "S" : "A", length),
    };
  }

  #lookUp(
    files: readonly Source[],
    field: string,
    asker: DdsEntry,
    formatName?: string,
  ): DdsField | undefined {
    for (const source of files) {
      const { formats } = parseDds(source);
      const named = formats.filter(({ name }) => name === formatName);
      for (const format of named.length > 0 ? named : formats) {
        const owner = this.#ownerOf(source, format);
        const entry = owner && indexOf(owner.format).get(field);
        if (entry && entry !== asker)
          return this.#field({ source: owner.source, format: owner.format, entry });
      }
    }
    const file = files.map((source) => memberName(source.file)).join(" or ") || "any physical file";
    return this.reading.warn(say.fieldMissing({ field, file }), asker.at, field);
  }
}

function indexOf(format: DdsFormat): Map<string, DdsEntry> {
  return remember(
    indexes,
    format,
    () => new Map(format.fields.toReversed().map((entry) => [entry.name, entry])),
  );
}
