// Bundles the command and the library into dist/. It does nothing when dist/ is current, so a
// second `npm start` never pulls files from under the first.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join, parse } from "node:path";
import { build } from "esbuild";

const stampFile = "dist/.inputs";

const filesUnder = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).isFile())
    .sort();

function hashInputs() {
  const hash = createHash("sha256");
  for (const file of ["package.json", ...[".config", "src", "screens"].flatMap(filesUnder)]) {
    hash.update(file).update(readFileSync(file));
  }
  return hash.digest("hex");
}

/** The command, each public module, and each `*.child.ts`, which runs as a process of its own. */
const entryPoints = [
  { in: "src/cli/main.ts", out: "cli" },
  ...filesUnder("src")
    .filter((file) => /^src\/api\/[^/]+$|\.child\.ts$/.test(file))
    .map((file) => ({ in: file, out: parse(file).name })),
];

const inkFile = (name) => new RegExp(String.raw`ink[\\/]build[\\/]${name}\.js$`);

/** Rewrites one statement of Ink, and fails the build when a new Ink no longer has it. */
function replacing(statement, replacement) {
  return ({ path }) => {
    const source = readFileSync(path, "utf8");
    if (!source.includes(statement)) throw new Error(`${path} no longer has ${statement}`);
    return { contents: source.replace(statement, replacement) };
  };
}

const inkPatches = {
  name: "ink-patches",
  setup(bundle) {
    // Ink imports its developer tools, whose own dependency is not installed.
    bundle.onLoad({ filter: inkFile("devtools") }, () => ({ contents: "" }));
    // Its two text caches have no bound, and would grow with every screen that is shown.
    const bounded = "if (cache.size > 1000) cache.clear(); cache.set(";
    bundle.onLoad({ filter: inkFile("measure-text") }, replacing("cache.set(", bounded));
    bundle.onLoad(
      { filter: inkFile("wrap-text") },
      replacing("cache[cacheKey] = wrappedText;", ""),
    );
  },
};

const inputs = hashInputs();
if (!existsSync(stampFile) || readFileSync(stampFile, "utf8") !== inputs) {
  rmSync("dist", { recursive: true, force: true });
  await build({
    entryPoints,
    outdir: "dist",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    minifyWhitespace: true,
    minifySyntax: true,
    external: ["better-sqlite3", "esbuild"],
    define: { "process.env.NODE_ENV": '"production"' },
    banner: {
      js: 'import{createRequire as __createRequire}from"node:module";const require=__createRequire(import.meta.url);',
    },
    plugins: [inkPatches],
    logLevel: "warning",
  });
  writeFileSync(stampFile, inputs);
}
