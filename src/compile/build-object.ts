// Turns a member into the text of an object: a module's code, as the body of an async function.
import type { SourceMapPayload } from "node:module";
import { basename, dirname, resolve } from "node:path";
import { unescape } from "node:querystring";
import { parse } from "es-module-lexer";
import { build, type BuildFailure, type Message as BuildMessage, type Plugin } from "esbuild";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/compile.ts";
import { objectWords, writeObjectText } from "../model/object-format.ts";
import type { SourceNote } from "../model/outline.ts";
import { compareText } from "../model/text.ts";
import type { Environment } from "../store/environment.ts";
import { findPackage, packageNamed } from "../store/installed-packages.ts";
import { Imports } from "./bundle-imports.ts";
import { placeNames, Sources } from "./bundle-sources.ts";
import type { Bundle, BundleOptions } from "./bundle.ts";
import { asNode, chooseInstalled } from "./packages.ts";
import { SourceFault } from "./source-fault.ts";

/** `file` is the member's real path, and `member` its name in the library. */
export async function buildObject(
  file: string,
  member: string,
  environment: Environment | undefined,
  options: BundleOptions,
): Promise<Bundle> {
  const folder = dirname(file);
  const [imports, sources] = [new Imports(folder, environment, options), new Sources(folder)];
  let built = await runBuild(file, [imports, sources]);
  if (imports.packages.size > 0) {
    const found = [...imports.packages.values()];
    imports.installed = await chooseInstalled(found, folder, options.preferInstalled ?? false);
    sources.inPackages = true;
    built = await runBuild(file, [imports, sources]);
  }
  const byHand = [...requiredByHand(sources.texts, folder)];
  const packages = [...(imports.installed ?? []), ...byHand]
    .map(({ name, version, from }) => ({ name, version, from }))
    .sort((a, b) => compareText(`${a.name} ${a.from}`, `${b.name} ${b.from}`));
  const needs = { member, packages, readsFolder: imports.readsFolder };
  // A debugger can show the member's own source on a machine that has only the object.
  const sourcesContent = built.map.sources.map((path) => sources.texts.get(unescape(path)) ?? null);
  const map = { ...built.map, sourcesContent } as SourceMapPayload;
  return {
    code: writeObjectText(imports.supplied, needs, withoutImports(built.code), map),
    folder,
    copies: [...imports.copies].sort(),
    sources: sources.own,
    beside: [...sources.beside].filter((path) => !sources.own.has(path)).sort(),
    packaged: sources.packaged,
    packages: Object.fromEntries(
      [...imports.packages.values(), ...byHand]
        .map(({ name, version }) => [name, version] as const)
        .sort(),
    ),
    warnings: [...sources.guesses, ...built.warnings],
  };
}

async function runBuild(file: string, plugins: Plugin[]) {
  const folder = dirname(file);
  const noteOf =
    (define: typeof say.sourceError) =>
    (message: BuildMessage): SourceNote => {
      const { location: at, text: reason } = message;
      const own = message.detail instanceof Refusal ? message.detail.problems[0] : undefined;
      const inFile = at && !at.file.startsWith("p98x:") ? at : undefined;
      const place = inFile && {
        file: resolve(folder, inFile.file),
        line: inFile.line,
        column: inFile.column + 1,
      };
      return { ...(own ?? define({ reason })), file, ...place };
    };
  const entry = `import * as member from ${JSON.stringify(`./${basename(file)}`)};
    ${objectWords.loader}.exports = member;`;
  const result = await build({
    ...asNode,
    absWorkingDir: folder,
    stdin: {
      contents: entry,
      resolveDir: folder,
      sourcefile: "p98x:entry",
    },
    outfile: "object.js",
    write: false,
    bundle: true,
    format: "esm",
    banner: { js: `"use strict";return(async()=>{` },
    footer: { js: "})();" },
    define: placeNames,
    jsx: "automatic",
    // No tsconfig.json is read, and an import places its event even if its name is never used.
    tsconfigRaw: { compilerOptions: { importsNotUsedAsValues: "preserve", alwaysStrict: true } },
    // This drops the comments that would name each source file.
    minifyWhitespace: true,
    sourcemap: "external",
    sourcesContent: false,
    logLevel: "silent",
    plugins: plugins.map(({ name, setup }) => ({ name, setup })),
  }).catch((thrown: Partial<BuildFailure>) => {
    const [first, ...rest] = thrown.errors?.map(noteOf(say.sourceError)) ?? [];
    throw first ? new SourceFault([first, ...rest]) : (thrown as Error);
  });
  const output = (ending: string) =>
    result.outputFiles.find(({ path }) => path.endsWith(ending))?.text ?? "";
  return {
    code: output(".js"),
    map: JSON.parse(output(".map")) as SourceMapPayload,
    warnings: result.warnings.map(noteOf(say.sourceWarning)),
  };
}

/** Hands each remaining `import()` to the loader. Its name is as long, so the source map holds. */
function withoutImports(code: string): string {
  if (!code.includes("import(")) return code;
  const { dynamicImport } = objectWords;
  return parse(code)[0].reduce(
    (text, { type, importStart: at }) =>
      type === "dynamic"
        ? text.slice(0, at) + dynamicImport + text.slice(at + dynamicImport.length)
        : text,
    code,
  );
}

/** The packages that a file loads through `createRequire`, which no bundler follows. */
function* requiredByHand(texts: ReadonlyMap<string, string>, folder: string) {
  for (const [path, text] of texts) {
    if (!text.includes("createRequire")) continue;
    const calls = text.matchAll(/(?:\brequire\w*|\.url\))\(\s*["']([^"']+)["']\s*\)/g);
    for (const name of new Set([...calls].map(([, specifier = ""]) => packageNamed(specifier)))) {
      const found = name && findPackage(name, resolve(folder, dirname(path)));
      if (found) yield { name, version: found.version, from: dirname(path) };
    }
  }
}
