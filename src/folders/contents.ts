import type { Field } from "../model/field.ts";
import { badForm } from "../model/messages/records.ts";
import * as say from "../model/messages/folders.ts";
import type { RuleLine } from "../model/rules/lines.ts";
import { keyText, type AnyKind, type Line } from "../records/kind.ts";
import { identity, parseKey, type Entry } from "../transfer/entry.ts";
import { isFlag } from "./layout.ts";
import type { FolderFindings, Place } from "./places.ts";
import type { Tree } from "./yaml-file.ts";

export interface FolderEntry extends Entry {
  /** For an event extension: the folder decides its state, and not only its first. */
  readonly pinned?: boolean;
}

/** What a folder says about one program that has, or may have, source. */
export interface ProgramEntry {
  readonly entry: Entry;
  /** Its member, if that lies at the top of the folder. */
  readonly file?: string;
  readonly compiles: boolean;
  /** Which of the two lists the folder gives. The others follow the source. */
  readonly lists: { readonly exports: boolean; readonly parameters: boolean };
}

/** The records of a folder, gathered from its files. */
export class Contents {
  name = "";
  readonly programs: ProgramEntry[] = [];
  readonly #entries = new Map<string, FolderEntry>();

  constructor(
    readonly folder: string,
    readonly findings: FolderFindings,
  ) {}

  get size(): number {
    return this.#entries.size;
  }

  ofKind({ name }: AnyKind): FolderEntry[] {
    return [...this.#entries.values()].filter(({ kind }) => kind.name === name);
  }

  find(kind: AnyKind, key: Line): FolderEntry | undefined {
    return this.#entries.get(identity(kind, parseKey(kind, key) ?? key));
  }

  add(
    kind: AnyKind,
    place: Place,
    values: Line,
    more: Pick<FolderEntry, "lines" | "pinned"> = {},
  ): Entry {
    const entry = { kind, line: this.findings.number(place), values, ...more };
    const key = parseKey(kind, values) ?? values;
    const first = this.find(kind, key);
    if (!first) this.#entries.set(identity(kind, key), entry);
    else this.refuseRepeat(place, `${kind.title} ${keyText(kind, key)}`, first.line);
    return entry;
  }

  refuseRepeat(place: Place, what: string, first: number): void {
    this.findings.at(place, say.definedTwice({ what, place: this.findings.describe(first) }));
  }

  /** A list of maps, as a record's lines. */
  linesOf({ lineFields = {} }: AnyKind, items: readonly Tree[]) {
    return items.map((item) => ({
      line: this.findings.number(item),
      values: valuesOf(item, Object.entries(lineFields)),
    }));
  }

  /** A block of text, as the lines of a rule or a condition. */
  textLinesOf({ file, text, textLine }: Tree, split: (text: string) => RuleLine) {
    const lines = text.trimEnd().split("\n");
    return lines.map((each, index) => ({
      line: this.findings.number({ file, line: textLine + index }),
      values: split(each),
    }));
  }

  /** One of a few words, in any case. Undefined when the key is absent, or is refused. */
  choice<T extends string>(tree: Tree, label: string, words: readonly T[]): T | undefined {
    const given = tree.fields.get(label);
    const word = words.find((each) => each === given?.text.toLowerCase());
    const form = `one of ${words.join(", ")}`;
    if (given && !word) this.findings.at(given, badForm({ label, value: given.text, form }));
    return word;
  }
}

const flags: Record<string, string> = { true: "Y", yes: "Y", false: "N", no: "N" };

/** Those of the fields that a map has. */
export function valuesOf(tree: Tree, fields: readonly [string, Field][]): Line {
  const values: Line = {};
  for (const [name, field] of fields) {
    const text = tree.fields.get(name)?.text;
    if (text !== undefined) values[name] = (isFlag(field) && flags[text.toLowerCase()]) || text;
  }
  return values;
}
