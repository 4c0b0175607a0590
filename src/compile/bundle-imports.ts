// How each import of a member gets into its object. An object is no module and cannot import, so
// a small generated module stands in for whatever stays outside it.
import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, relative, resolve } from "node:path";
import { parse } from "es-module-lexer";
import type { OnResolveArgs, OnResolveResult, PartialMessage, Plugin, PluginBuild } from "esbuild";
import { isShippedEvent } from "../model/events.ts";
import { Refusal, type Message } from "../model/message.ts";
import * as say from "../model/messages/compile.ts";
import { isSupplied, objectWords, type SuppliedName } from "../model/object-format.ts";
import type { Environment } from "../store/environment.ts";
import { findPackage, packageNamed } from "../store/installed-packages.ts";
import { events } from "../store/tables/events.ts";
import type { BundleOptions } from "./bundle.ts";
import { copyMemberFile, copyMemberText } from "./copy-members.ts";
import { sourceFolder } from "./member-source.ts";
import type { ImportedPackage } from "./packages.ts";

/** What a module imports to get its own `SourceFile`. */
export const ownFileImport = "p98x:file";

const { loader } = objectWords;
const quoted = JSON.stringify;

export function failure(refusal: Refusal): { errors: PartialMessage[] } {
  return { errors: [{ text: refusal.message, detail: refusal }] };
}

const refuse = (message: Message) => failure(new Refusal(message));

/** `name` must tell it from every other, and name no absolute path. */
const generated = (name: string, text: string): OnResolveResult => ({
  namespace: "p98x",
  path: name,
  pluginData: text,
});

/** The first build of a member finds its packages, and a second puts each where it belongs. */
export class Imports implements Plugin {
  readonly name = "p98x-imports";
  readonly supplied = new Set<SuppliedName>();
  readonly copies = new Set<string>();
  readonly packages = new Map<string, ImportedPackage>();
  /** The packages that stay installed. Until it is set, no package is looked into. */
  installed: ReadonlySet<ImportedPackage> | undefined;
  readsFolder = false;
  /** The member's own files, as opposed to its packages'. Only those that import are known. */
  readonly #ownFiles = new Set<string>();

  constructor(
    private readonly folder: string,
    private readonly environment: Environment | undefined,
    private readonly options: BundleOptions,
  ) {}

  setup = (build: PluginBuild): void => {
    build.onResolve({ filter: /^[^.]|\.node$/ }, (args) =>
      args.pluginData === this ? undefined : this.#resolve(args, build),
    );
    build.onLoad({ filter: /./, namespace: "p98x" }, ({ pluginData }) => ({
      contents: String(pluginData),
    }));
  };

  async #resolve(args: OnResolveArgs, build: PluginBuild): Promise<OnResolveResult | undefined> {
    const { path, kind, importer, namespace } = args;
    if (namespace === "p98x" && path.startsWith("p98x:")) return this.#partOfImport(path);
    if (path === ownFileImport) {
      this.readsFolder = true;
      const file = this.#fromFolder(importer);
      return generated(`file ${file}`, `export default ${loader}.file(${quoted(file)});`);
    }
    if (isSupplied(path)) this.supplied.add(path);
    if (isSupplied(path) || isBuiltin(path)) {
      if (kind === "require-call") return { external: true };
      return generated(path, `module.exports = require(${quoted(path)});`);
    }
    const member = /^p98x\/copy\/(.+)$/.exec(path)?.[1]?.toUpperCase();
    if (member) return this.#copy(member);
    if (/^p98x(\/|$)/.test(path)) return refuse(say.notSupplied({ name: path }));

    if (!this.installed) this.#ownFiles.add(importer);
    if (!this.#ownFiles.has(importer)) return undefined;
    if (/^\..*\.node$/.test(path)) {
      this.readsFolder = true;
      return this.#required(importer, path);
    }
    const imported = await this.#packageOf(args, build);
    if (!imported) return undefined;
    if (!this.installed) return { external: true };
    if (!this.installed.has(imported.found)) return imported.resolved;
    const isModule = kind !== "require-call" && hasModuleSyntax(imported.resolved.path);
    return isModule ? this.#imported(importer, path) : this.#required(importer, path);
  }

  async #packageOf({ path, kind, resolveDir }: OnResolveArgs, build: PluginBuild) {
    const name = packageNamed(path);
    if (!name) return undefined;
    const folders = [resolveDir, ...(this.options.elsewhere ?? [])];
    const place = folders.map((folder) => findPackage(name, folder)).find(Boolean);
    if (!place) return undefined;
    const asked = { kind, resolveDir: place.folder, pluginData: this };
    const { path: entry, sideEffects } = await build.resolve(path, asked);
    if (!entry) return undefined;
    const from = this.#fromFolder(resolveDir);
    const key = `${name} ${from}`;
    const found = this.packages.get(key) ?? {
      name,
      version: place.version,
      from,
      entries: new Set(),
    };
    this.packages.set(key, found);
    found.entries.add(entry);
    return { found, resolved: { path: entry, sideEffects } };
  }

  #required(importer: string, path: string): OnResolveResult {
    const call = this.#loading("require", importer, path);
    return generated(call, `module.exports = ${call};`);
  }

  /** Its exports are known only once it has loaded, and only CommonJS can pass those on. */
  #imported(importer: string, path: string): OnResolveResult {
    const call = this.#loading("import", importer, path);
    const text = `import ${quoted(`p98x:await ${call}`)};
      export * from ${quoted(`p98x:exports ${call}`)};
      export default ${loader}.imported[${quoted(call)}].default;`;
    return generated(call, text);
  }

  #partOfImport(path: string): OnResolveResult {
    const call = path.slice(path.indexOf(" ") + 1);
    const kept = `${loader}.imported[${quoted(call)}]`;
    const waits = path.startsWith("p98x:await");
    return generated(path, waits ? `${kept} = await ${call};` : `module.exports = ${kept};`);
  }

  #loading(how: "require" | "import", importer: string, path: string): string {
    const file = this.#fromFolder(resolve(dirname(importer), "index.js"));
    return `${loader}.file(${quoted(file)}).${how}(${quoted(path)})`;
  }

  #copy(member: string): OnResolveResult {
    const { environment } = this;
    this.copies.add(member);
    if (!environment) return generated(member, `export default "";`);
    const [event] = events.where(environment.store, { member });
    if (!event) return refuse(say.copyUnknown({ member }));
    if (isShippedEvent(event.event)) return generated(member, copyMemberText(event));
    const path = copyMemberFile(environment, event);
    if (path) return { path, pluginData: "copy member" };
    if (this.options.makesCopies) return generated(member, copyMemberText(event));
    const folder = sourceFolder(environment, event) ?? `library ${event.library}`;
    return refuse(say.memberMissing({ member, folder }));
  }

  #fromFolder(path: string): string {
    return relative(this.folder, path) || ".";
  }
}

function hasModuleSyntax(file: string): boolean {
  return /\.m?js$/.test(file) && parse(readFileSync(file, "utf8"))[3];
}
