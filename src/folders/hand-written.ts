// What people have written in a folder. An export leaves that to them, and writes the rest.
import { existsSync, readFileSync } from "node:fs";
import { join, parse, relative } from "node:path";
import { Refusal, type Message } from "../model/message.ts";
import * as say from "../model/messages/folders.ts";
import { keyText, type AnyKind, type AnyRecord } from "../records/kind.ts";
import type { Store } from "../store/store.ts";
import { bundleKinds } from "../transfer/bundle-format.ts";
import { identity, parseKey, type Entry } from "../transfer/entry.ts";
import { isAsApplied, wasApplied } from "./last-apply.ts";
import { kindOf, writtenByExport } from "./layout.ts";
import { FolderFindings } from "./places.ts";
import { listFolder, readFolder } from "./read-folder.ts";

export class HandWritten {
  /** One for each of their records that the environment has otherwise. */
  readonly warnings: Message[] = [];
  /** Where each of their records is. */
  readonly #places = new Map<string, string>();

  private constructor(
    private readonly store: Store,
    /** By path from the folder. */
    readonly paths: ReadonlySet<string>,
  ) {}

  static async read(store: Store, folder: string): Promise<HandWritten> {
    const written = new HandWritten(store, handWrittenPaths(folder));
    if (written.paths.size === 0) return written;
    const findings = new FolderFindings(folder);
    const contents = await readFolder(store, findings);
    // What cannot be read might be repeated.
    const [fault, ...faults] = findings.located().filter(({ severity }) => severity === "error");
    if (fault) throw new Refusal(say.unreadFolder({ folder }), [fault, ...faults]);
    for (const entry of bundleKinds.flatMap((kind) => contents.ofKind(kind))) {
      const { file, fields } = findings.placeOf(entry.line);
      // An entry with only extensions or lists does not define its program.
      const isBare = entry.kind.name === "program" && Object.keys(entry.values).length === 1;
      if (!written.paths.has(relative(folder, file)) || (isBare && fields?.size)) continue;
      written.#add(entry, findings.describe(entry.line));
    }
    return written;
  }

  has(kind: AnyKind, key: AnyRecord): boolean {
    return this.#places.has(identity(kind, key));
  }

  /** Whether a stored record is theirs to write. All the parts of their extension are. */
  claims(kind: AnyKind, record: AnyRecord): boolean {
    if (this.has(kind, record)) return true;
    const isPart = kind.key.includes("extension");
    const place = isPart && this.#places.get(identity(kindOf("extension"), record));
    if (place) this.#warn(place, kind, record);
    return Boolean(place);
  }

  #add({ kind, values }: Entry, place: string): void {
    const key = parseKey(kind, values) ?? values;
    this.#places.set(identity(kind, key), place);
    const stored = kind.read(this.store, key);
    const isNew = !stored && !wasApplied(this.store, kind, key);
    if (!isNew && !isAsApplied(this.store, kind, key, stored)) this.#warn(place, kind, key);
  }

  #warn(place: string, kind: AnyKind, key: AnyRecord): void {
    this.warnings.push(say.leftToAuthor({ place, title: kind.title, key: keyText(kind, key) }));
  }
}

/** An export marks its YAML, and writes such a file beside each table. */
function handWrittenPaths(folder: string): Set<string> {
  if (!existsSync(folder)) return new Set();
  const { yaml, tables } = listFolder(folder);
  const isExported = (path: string) =>
    yaml.includes(path) && readFileSync(join(folder, path), "utf8").includes(writtenByExport);
  return new Set([
    ...yaml.filter((path) => !isExported(path)),
    ...tables.filter((path) => !isExported(`tables/${parse(path).name}.yaml`)),
  ]);
}
