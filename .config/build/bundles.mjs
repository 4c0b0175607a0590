// The bundles. Each is a script whose value is a function, which src/loader/ calls. A module in
// it starts only when something first imports it.
import { createHash } from "node:crypto";
import { parse } from "node:path";
import { build } from "esbuild";
import { patches } from "./patches.mjs";

export const forNode = { bundle: true, write: false, platform: "node", target: "node20" };

/** Large packages have bundles of their own, which a process that has no use for them never reads. */
const apart = {
  drawing: /^(react|ink|ink-select-input|chalk)(\/|$)/,
  "code-pages": /^iconv-lite$/,
  csv: /^csv-(parse|stringify)\//,
  words: /^n2words\//,
  xml: /^saxes$/,
};

/** Such characters are left only in regular expressions, where an escape means the same. */
const toAscii = (code) =>
  code.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, 0)}`);

/** `modules` has the expression that gives each module, by name. */
async function bundle(modules, plugins = []) {
  const getters = modules.map(([name, code]) => `"${name}": () => ${code}`);
  const { outputFiles } = await build({
    ...forNode,
    stdin: { contents: `module.exports = { ${getters.join()} };`, resolveDir: "." },
    format: "cjs",
    minifyWhitespace: true,
    minifySyntax: true,
    // Short names are a twentieth of a command's time. A profile or a stack trace wants real ones.
    minifyIdentifiers: !process.env.P98X_DEBUG,
    lineLimit: 500,
    external: ["better-sqlite3", "esbuild"],
    supported: { "dynamic-import": false },
    define: { "process.env.NODE_ENV": '"production"', "import.meta": "importMeta" },
    inject: [".config/build/late-segmenter.mjs"],
    plugins: [...plugins, patches],
    logLevel: "warning",
  });
  const body = toAscii(outputFiles[0].text);
  const code = `(function (module, require, importMeta) {"use strict";${body}})\n`;
  return `// ${createHash("sha256").update(code).digest("hex")}\n${code}`;
}

/** Leaves the large packages out, and notes each import of one in `imported`. */
const leavingOut = (imported) => ({
  name: "leave-out",
  setup({ onResolve }) {
    for (const [name, filter] of Object.entries(apart)) {
      onResolve({ filter }, ({ path }) => {
        imported.add(path);
        return { path: `${name}#${path}`, external: true };
      });
    }
  },
});

/** A package as CommonJS would give it: its default export, if it has one. */
const asCommonJs = (path) => `((all) => all.default ?? all)(require("${path}"))`;

/** The name and text of each bundle. The last has p98x itself, whose modules are `entries`. */
export async function makeBundles(entries) {
  const imported = new Set();
  const own = await bundle(
    entries.map((file) => [parse(file).name, `require("./${file}")`]),
    [leavingOut(imported)],
  );
  const others = Object.entries(apart).map(async ([name, filter]) => {
    const paths = [...imported].filter((path) => filter.test(path)).sort();
    return [`${name}.bundle.js`, await bundle(paths.map((path) => [path, asCommonJs(path)]))];
  });
  return [...(await Promise.all(others)), ["p98x.bundle.js", own]];
}
