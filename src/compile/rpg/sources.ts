import { readdirSync, statSync, type Dirent } from "node:fs";
import { homedir, tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { decode, type Decoded } from "../../store/text/decode.ts";
import { Refusal } from "../../model/message.ts";
import { emptySource, notFolder } from "../../model/messages/rpg.ts";
import type { Store } from "../../store/store.ts";
import { settingOf } from "../../store/tables/settings.ts";
import { readUserBytes } from "../../store/user-file.ts";
import { memberName } from "../member-name.ts";
import { recogniseLanguage, type Language } from "./language.ts";
import { splitLines } from "./lines.ts";
import { memberText } from "./member-text.ts";

export interface Source {
  readonly file: string;
  readonly lines: readonly string[];
  /** Undefined when it is neither RPG nor DDS. */
  readonly language: Language | undefined;
  readonly guessed?: Decoded["guessed"];
}

interface Folder {
  readonly files: readonly string[];
  readonly folders: readonly string[];
  readonly linked: readonly string[];
}

/** Files by member name, the nearest first. */
export type Members = ReadonlyMap<string, readonly string[]>;

/** Remembers the folders and files that one run has read, so it must not outlive the run. */
export class Sources {
  readonly #folders = new Map<string, Folder>();
  readonly #sources = new Map<string, Source | Refusal>();
  readonly #results = new Map<string, object>();

  /** `encoding` is that of the members that are not Unicode. */
  constructor(private readonly encoding = "") {}

  static of(store: Store): Sources {
    return new Sources(settingOf(store, "SOURCE_ENCODING"));
  }

  /** Reads a file afresh. `named` is an encoding that it must have. */
  read(path: string, named?: string): Source {
    const { text, guessed } = named
      ? decode(readUserBytes(path), path, named)
      : memberText(path, this.encoding);
    const lines = splitLines(text);
    if (lines.every((line) => line.trim() === "")) throw new Refusal(emptySource({ file: path }));
    return { file: resolve(path), lines, language: recogniseLanguage(lines, path), guessed };
  }

  /** A file that others include or refer to, or why it cannot be read. */
  file(file: string): Source | Refusal {
    return remember(this.#sources, file, () => {
      try {
        return this.read(file);
      } catch (thrown) {
        if (thrown instanceof Refusal) return thrown;
        throw thrown;
      }
    });
  }

  /** What `work` gave when this key was first used. */
  once<T extends object>(key: string, work: () => T): T {
    return remember(this.#results, key, work) as T;
  }

  /** The members in a folder, in the folders inside it and in those beside it. */
  around(folder: string): Members {
    return this.once(`around ${folder}`, () => {
      const nearby = [folder, dirname(folder)]
        .filter(holdsOneProject)
        .flatMap((parent) => this.#subfolders(parent));
      const folders = [...new Set([folder, ...nearby])];
      return byMember(folders.flatMap((each) => this.#folder(each).files));
    });
  }

  /** The members at any depth under a folder. */
  under(folder: string): Members {
    return this.once(`under ${folder}`, () => byMember(this.filesUnder(folder)));
  }

  /** The shallowest first. A link to a folder is followed only at the top, so no loop is. */
  filesUnder(top: string): string[] {
    const folders = [top, ...this.#subfolders(top)];
    for (let index = 1; index < folders.length; index++) {
      for (const inner of this.#folder(folders[index] ?? top).folders) folders.push(inner);
    }
    return folders.flatMap((folder) => this.#folder(folder).files);
  }

  #subfolders(path: string): string[] {
    const { folders, linked } = this.#folder(path);
    return [...folders, ...linked];
  }

  #folder(path: string): Folder {
    return remember(this.#folders, path, () => listFolder(path));
  }
}

export function requireFolder(folder: string): void {
  if (!attempt(() => statSync(folder))?.isDirectory()) throw new Refusal(notFolder({ folder }));
}

export function remember<K, V>(
  known: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  make: () => V,
): V {
  let value = known.get(key);
  if (value === undefined) known.set(key, (value = make()));
  return value;
}

/** What lies side by side in these folders has nothing to do with each other. */
function holdsOneProject(folder: string): boolean {
  return ![tmpdir(), "/tmp", homedir(), dirname(folder)].includes(folder);
}

function byMember(files: readonly string[]): Members {
  const members = new Map<string, string[]>();
  for (const file of files) remember(members, memberName(file), (): string[] => []).push(file);
  return members;
}

/** A folder that cannot be listed holds nothing. Whoever needed it says what was not found. */
function listFolder(path: string): Folder {
  const folder = { files: [] as string[], folders: [] as string[], linked: [] as string[] };
  const entries = attempt(() => readdirSync(path, { withFileTypes: true })) ?? ([] as Dirent[]);
  for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
    if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
    const inner = join(path, entry.name);
    const target = entry.isSymbolicLink() ? attempt(() => statSync(inner)) : entry;
    if (target?.isFile()) folder.files.push(inner);
    else if (target?.isDirectory()) (target === entry ? folder.folders : folder.linked).push(inner);
  }
  return folder;
}

export function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}
