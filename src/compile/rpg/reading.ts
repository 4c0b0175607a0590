import { statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { Refusal, type Message } from "../../model/message.ts";
import * as say from "../../model/messages/rpg.ts";
import type { SourceNote } from "../../model/outline.ts";
import { memberName } from "../member-name.ts";
import { mayHoldSource } from "./language.ts";
import type { Line } from "./lines.ts";
import { attempt, remember, Sources, type Source } from "./sources.ts";

export interface ReadOptions {
  /** More folders in which to look for copy members and files, at any depth. */
  readonly include?: readonly string[];
  /** Share one among the members of a run. */
  readonly sources?: Sources;
}

/** What a /COPY or /INCLUDE names. */
export interface CopyOperand {
  readonly member: string;
  /** The library and source file, or the folders of a path, in upper case. */
  readonly folders: readonly string[];
  /** The operand as a path, unless it has the form FILE,MEMBER. */
  readonly path?: string;
}

/** The reading of one member: where it looks for others, what it has read, and its warnings. */
export class Reading {
  readonly files: Set<string>;
  readonly #warnings = new Map<string, SourceNote>();
  readonly #found = new Map<string, Source | false>();
  readonly #sources: Sources;
  readonly #include: readonly string[];

  constructor(
    readonly member: Source,
    { include = [], sources = new Sources() }: ReadOptions,
  ) {
    this.files = new Set([member.file]);
    this.#sources = sources;
    this.#include = include.map((folder) => resolve(folder));
    this.#noteGuess(member);
  }

  get warnings(): SourceNote[] {
    return [...this.#warnings.values()];
  }

  get hasWarned(): boolean {
    return this.#warnings.size > 0;
  }

  /** Each thing is said once, where it first came up. The column is that of `about` in the line. */
  warn(message: Message, { file, line, text }: Line, about = ""): undefined {
    if (this.#warnings.has(message.text)) return;
    const found = about ? text.toUpperCase().indexOf(about.toUpperCase()) : -1;
    const column = (found < 0 ? Math.max(0, text.search(/\S/)) : found) + 1;
    this.#warnings.set(message.text, { ...message, file, line, column });
  }

  /** Does `work` on a file once for all the members of a run that look in the same places. */
  shared<T>(source: Source, work: (reading: Reading) => T): T {
    // The member itself was read apart from the shared files, so its work is not theirs.
    if (source === this.member) return work(this);
    const [include, sources] = [this.#include, this.#sources];
    const key = [source.file, dirname(this.member.file), ...include].join("\0");
    const { value, own } = sources.once(key, () => {
      const own = new Reading(this.member, { include, sources });
      own.files.clear();
      return { value: work(own), own };
    });
    for (const file of own.files) this.files.add(file);
    for (const [text, note] of own.#warnings) remember(this.#warnings, text, () => note);
    return value;
  }

  findCopy({ member, folders, path = "" }: CopyOperand, from: Line): Source | undefined {
    const wanted = basename(path).toUpperCase();
    const stem = (name: string) => name.replace(/\..*/s, "");
    const rank = (file: string) => {
      const [name, above] = [basename(file).toUpperCase(), dirname(file).toUpperCase().split("/")];
      const sameFolder = (depth: number) => stem(above.at(-depth) ?? "") === folders.at(-depth);
      return [
        sameFolder(1),
        file !== from.file && file !== this.member.file,
        sameFolder(2),
        name === wanted,
        /INC|CPY|COPY|\.H$|_H$|\.RPGLEH/.test(name.slice(stem(name).length)),
      ];
    };
    // A hyphen or point in the operand's name is a part of it, which the file's must have too.
    const whole = stem(wanted) || member;
    const named = this.#named(member, from).filter(
      (file) => !/[-.]/.test(whole) || `${basename(file).toUpperCase()}.`.startsWith(`${whole}.`),
    );
    const candidates = [...this.#atPath(path, from), ...best(named, rank)];
    return this.#first(candidates, from, ({ language }) => language && language !== "dds");
  }

  /** A display file and a table may share a name, so `extension` says which is wanted. */
  findFile(name: string, from: Line, extension = /\.(?:pf|lf)\w*$/i): Source | undefined {
    const found = remember(this.#found, `${name} ${from.file} ${extension.source}`, () => {
      const rank = (file: string) => [file !== from.file, extension.test(file)];
      const candidates = best(this.#named(name, from), rank);
      return this.#first(candidates, from, ({ language }) => language === "dds") ?? false;
    });
    return found || this.warn(say.fileMissing({ file: name }), from, name);
  }

  #noteGuess({ file, guessed }: Source): void {
    if (guessed) this.warn(guessed, { file, line: guessed.line, text: "" });
  }

  #named(name: string, from: Line): string[] {
    const places = [
      ...[from.file, this.member.file].map((file) => this.#sources.around(dirname(file))),
      ...this.#include.map((folder) => this.#sources.under(folder)),
    ];
    const files = new Set(places.flatMap((members) => members.get(memberName(name)) ?? []));
    return [...files].filter((file) => mayHoldSource(basename(file)));
  }

  /** A relative path starts at the member, at an include folder, or at a project's root above. */
  #atPath(path: string, from: Line): string[] {
    if (!path.includes("/")) return [];
    const parent = dirname(dirname(this.member.file));
    const starts = [dirname(from.file), parent, ...this.#include, dirname(parent)];
    return starts
      .map((start) => resolve(start, path))
      .filter((file) => attempt(() => statSync(file, { throwIfNoEntry: false }))?.isFile());
  }

  #first(files: readonly string[], from: Line, suits: (source: Source) => unknown) {
    let refusal: Refusal | undefined;
    for (const file of files) {
      const source = file === this.member.file ? this.member : this.#sources.file(file);
      if (source instanceof Refusal) refusal ??= source;
      else if (suits(source)) {
        this.files.add(file);
        this.#noteGuess(source);
        return source;
      }
    }
    return refusal && this.warn({ ...refusal.problems[0], severity: "warning" }, from);
  }
}

/** Sorts by the first test that tells two files apart. Equals keep their order. */
function best(files: readonly string[], rank: (file: string) => boolean[]): string[] {
  const score = (file: string) => rank(file).reduce((sum, passed) => sum * 2 + Number(passed), 0);
  return files.toSorted((a, b) => score(b) - score(a));
}
