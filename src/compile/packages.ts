// Decides which of a member's packages go into its object, and which stay where they are installed.
import { readFile } from "node:fs/promises";
import { parse } from "es-module-lexer";
import { build, transform, type Plugin } from "esbuild";
import { isSupplied, type InstalledPackage } from "../model/object-format.ts";

/** A package as a member's own files import it. */
export interface ImportedPackage extends InstalledPackage {
  /** The files that those imports lead to. */
  readonly entries: Set<string>;
}

interface Survey {
  readonly files: Set<string>;
  /** It would not work from inside an object. */
  needsItsPlace: boolean;
  /** It would not work outside one: it is TypeScript, or must share this process's React or p98x. */
  needsBundling: boolean;
}

/** Packages are found as Node finds them. Left alone, esbuild prefers builds meant for bundlers. */
export const asNode = { platform: "node", target: "node20", conditions: [] as string[] } as const;

/**
 * The packages that stay. One that has a file in common with such a package stays too, or there
 * would be two copies of that file's classes and state.
 */
export async function chooseInstalled(
  packages: readonly ImportedPackage[],
  folder: string,
  preferInstalled: boolean,
): Promise<Set<ImportedPackage>> {
  const surveyed = await Promise.all(
    packages.map(async (each) => ({ each, ...(await survey(each, folder)) })),
  );
  const free = surveyed.filter(({ needsBundling }) => !needsBundling);
  const staying = new Set(free.filter(({ needsItsPlace }) => needsItsPlace || preferInstalled));
  for (const { files } of staying) {
    for (const other of free) {
      if ([...other.files].some((file) => files.has(file))) staying.add(other);
    }
  }
  return new Set([...staying].map(({ each }) => each));
}

async function survey({ entries }: ImportedPackage, folder: string): Promise<Survey> {
  const found: Survey = { files: new Set(), needsItsPlace: false, needsBundling: false };
  const looker: Plugin = {
    name: "p98x-survey",
    setup(plugin) {
      plugin.onResolve({ filter: /^(p98x|react|ink|better-sqlite3)(\/|$)/ }, ({ path }) => {
        if (!isSupplied(path)) return undefined;
        found.needsBundling ||= path !== "better-sqlite3";
        return { external: true };
      });
      plugin.onLoad({ filter: /./ }, async ({ path }) => {
        found.files.add(path);
        if (/\.([cm]?ts|[jt]sx)$/.test(path)) found.needsBundling = true;
        if (/\.[cm]?js$/.test(path) && !found.needsItsPlace && (await breaksInObject(path))) {
          found.needsItsPlace = true;
        }
        return undefined;
      });
    },
  };
  const contents = [...entries].map((entry) => `import(${JSON.stringify(entry)});`).join("");
  await build({
    ...asNode,
    absWorkingDir: folder,
    stdin: { contents, resolveDir: folder },
    write: false,
    bundle: true,
    format: "esm",
    logLevel: "silent",
    plugins: [looker],
  }).catch(() => {
    // It has a native addon, code that is not strict, or an import that only some uses reach.
    found.needsItsPlace = true;
  });
  return found;
}

const suspect =
  /__dirname|__filename|import\.meta|\.callee\b|\b(require\b|import\s*\()(?!\(?\s*(["'])[^"']*\2\s*\))/;

async function breaksInObject(file: string): Promise<boolean> {
  const text = await readFile(file, "utf8");
  return (await asksForItsPlace(text)) || assignsUndeclared(text);
}

/** An object is strict code, where that throws. */
async function assignsUndeclared(text: string): Promise<boolean> {
  if (/["']use strict["']|^export\b/m.test(text)) return false;
  const assigned = text.matchAll(/(?<![\w$.])([A-Za-z_$][\w$]*)(?=\s*=[^=>]|\s+(?:in|of)\s)/g);
  const names = [...assigned].flatMap(([name]) =>
    name === "exports" || name in globalThis ? [] : name,
  );
  // Only a name that the file does not declare is replaced.
  const define = Object.fromEntries(names.map((name) => [name, "P98X_LOOSE"]));
  const { code } = await transform(text, { minifyWhitespace: true, define });
  return /P98X_LOOSE=(?!=)|for\(P98X_LOOSE\b/.test(code);
}

/** Whether a file's code uses its own path, or loads what cannot be told from reading it. */
async function asksForItsPlace(text: string): Promise<boolean> {
  if (!suspect.test(text) && !/\bmodule\.(filename|paths?)\b/.test(text)) return false;
  // This drops the comments, and marks the names only where they are Node's and not the file's own.
  const paths = ["__dirname", "__filename", "module.filename", "module.path", "module.paths"];
  const { code } = await transform(text, {
    minifyWhitespace: true,
    legalComments: "none",
    define: {
      ...Object.fromEntries([...paths, "import.meta"].map((name) => [name, "P98X_PLACE"])),
      "import.meta.env": "undefined",
      require: "P98X_REQUIRE",
      "module.require": "P98X_REQUIRE",
    },
  });
  const signs = [
    /(?<!typeof )P98X_PLACE/,
    /(?<!typeof )P98X_REQUIRE(?!\("[^"]*"\)|\.main\b)/,
    /\beval\("require|\barguments\.callee\b/,
  ];
  return (
    signs.some((sign) => sign.test(code)) ||
    parse(code)[0].some((each) => each.type === "dynamic" && (each.glob || !each.specifier))
  );
}
