import { symlinkSync } from "node:fs";
import { join, parse } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { benchFile, scratch } from "./processes.mjs";

symlinkSync(benchFile("../../node_modules"), join(scratch, "node_modules"));

// Ink imports its developer tools, whose own dependency is not installed.
const withoutDeveloperTools = {
  name: "without-developer-tools",
  setup: ({ onLoad }) => onLoad({ filter: /ink.build.devtools\.js$/ }, () => ({ contents: "" })),
};

/** Makes one file of a program, minified and in production mode, and gives its path. */
export async function bundle(path) {
  const outfile = join(scratch, `${parse(path).name}.mjs`);
  await build({
    entryPoints: [benchFile(path)],
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    target: "node20",
    minifyWhitespace: true,
    minifySyntax: true,
    external: ["better-sqlite3"],
    define: { "process.env.NODE_ENV": '"production"' },
    banner: {
      js: `import { createRequire as makeRequire } from "node:module";
        const require = makeRequire(import.meta.url);`,
    },
    plugins: [withoutDeveloperTools],
  });
  return outfile;
}

/** Imports one of the tests' helpers, which Node 20 cannot read because they are TypeScript. */
export async function testSupport(name) {
  return import(pathToFileURL(await bundle(`../support/${name}.ts`)));
}
