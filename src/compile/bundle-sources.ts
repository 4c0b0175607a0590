import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import type { OnLoadArgs, OnLoadResult, Plugin, PluginBuild } from "esbuild";
import { Refusal } from "../model/message.ts";
import type { SourceNote } from "../model/outline.ts";
import { isInPackage } from "../model/stack.ts";
import { decode } from "../store/text/decode.ts";
import { readUserBytes } from "../store/user-file.ts";
import { failure, ownFileImport } from "./bundle-imports.ts";

/** The names by which a file asks where it is, and what each becomes. */
export const placeNames = {
  "import.meta": "__p98xFile.meta",
  __dirname: "__p98xFile.dirname",
  __filename: "__p98xFile.filename",
};

/** Reads each file here, so that the bytes that are hashed are the bytes that were compiled. */
export class Sources implements Plugin {
  readonly name = "p98x-sources";
  readonly own = new Map<string, Buffer>();
  readonly packaged = new Map<string, Buffer>();
  /** The member's own files as text. */
  readonly texts = new Map<string, string>();
  /** The files and folders that they may read as they run, by the same kind of path. */
  readonly beside = new Set<string>();
  readonly guesses: SourceNote[] = [];
  /** Set once the member's own files have all been met. */
  inPackages = false;

  constructor(private readonly folder: string) {}

  setup = (build: PluginBuild): void => {
    build.onLoad({ filter: /./, namespace: "file" }, (args) => {
      try {
        return this.#load(args);
      } catch (thrown) {
        if (thrown instanceof Refusal) return failure(thrown);
        throw thrown;
      }
    });
  };

  #load({ path, pluginData: isCopyMember }: OnLoadArgs): OnLoadResult {
    const text = this.#read(path, Boolean(isCopyMember));
    const asksItsPlace =
      /\.[cm]?[jt]sx?$/.test(path) && /\b(import\s*\.\s*meta|__dirname|__filename)\b/.test(text);
    if (asksItsPlace && this.texts.has(relative(this.folder, path))) {
      for (const file of filesNamedIn(text, dirname(path)))
        this.beside.add(relative(this.folder, file));
    }
    // An import is hoisted, so it can go where it moves no line.
    const ending = asksItsPlace ? `\n;import __p98xFile from "${ownFileImport}";` : "";
    return { contents: text + ending, loader: "default" };
  }

  #read(file: string, isCopyMember: boolean): string {
    const path = relative(this.folder, file);
    const known = this.texts.get(path);
    if (known !== undefined) return known;
    if (this.inPackages || isInPackage(path)) {
      const bytes = readFileSync(file);
      this.packaged.set(path, bytes);
      return bytes.toString();
    }
    const bytes = readUserBytes(file);
    if (!isCopyMember) this.own.set(path, bytes);
    // A package is in UTF-8, and an operator's file may not be.
    const { text, guessed } = decode(bytes, file);
    if (guessed) this.guesses.push({ ...guessed, file });
    this.texts.set(path, text);
    return text;
  }
}

/** The files and folders that any of a text's strings names from `folder`. */
function filesNamedIn(text: string, folder: string): string[] {
  return [...text.matchAll(/(?:["'`]|\}(?=\/))([\p{L}\p{N}_./ -]*[\p{L}\p{N}])\/?(?=["'`]|\$\{)/gu)]
    .map(([, name = ""]) => join(folder, name))
    .filter(
      (path) =>
        existsSync(path) && !folder.startsWith(path) && !isInPackage(`${relative(folder, path)}/`),
    );
}
