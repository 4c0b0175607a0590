import { basename, dirname, join, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { resolve as resolveImport } from "import-meta-resolve";
import { Refusal } from "../model/message.ts";
import { packageMissing } from "../model/messages/calling.ts";
import type { ObjectNeeds, ObjectOrigin } from "../model/object-format.ts";
import { findForObject, packageNamed } from "../store/installed-packages.ts";
import { requireFrom } from "../store/require-from.ts";

/** What Node would give one of an object's source files, had it loaded the file from its place. */
export class SourceFile {
  readonly filename: string;
  readonly dirname: string;
  readonly meta: ImportMeta;

  /** `path` starts at the member's folder. */
  constructor(
    path: string,
    private readonly origin: ObjectOrigin,
    private readonly needs: ObjectNeeds,
  ) {
    this.filename = resolve(origin.folder, path);
    this.dirname = dirname(this.filename);
    this.meta = {
      url: pathToFileURL(this.filename).href,
      filename: this.filename,
      dirname: this.dirname,
      resolve: (specifier) =>
        resolveImport(specifier, pathToFileURL(this.#importerOf(specifier)).href),
    };
  }

  require(specifier: string): unknown {
    return requireFrom(this.#importerOf(specifier))(specifier);
  }

  async import(specifier: string, options?: ImportCallOptions): Promise<unknown> {
    return import(/* @vite-ignore */ this.meta.resolve(specifier), options);
  }

  /** The file from which Node is to look for it. */
  #importerOf(specifier: string): string {
    const { origin, needs } = this;
    const name = packageNamed(specifier);
    if (!name) return this.filename;
    const found = findForObject({ name, from: relative(origin.folder, this.dirname) }, origin);
    if (found) return join(found.folder, basename(this.filename));
    if (!needs.packages.some((needed) => needed.name === name)) return this.filename;
    throw new Refusal(packageMissing({ program: origin.program, name, folder: this.dirname }));
  }
}
