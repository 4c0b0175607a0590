// What dist/ holds: the bundles, their loader, and a small ES module for each way in.
import { parse } from "node:path";
import { build } from "esbuild";
import { forNode, makeBundles } from "./bundles.mjs";
import { filesUnder } from "./files.mjs";

/** Each public module, and each `*.child.ts`, which runs as a process of its own. */
const entries = filesUnder("src").filter((file) => /^src\/api\/[^/]+$|\.child\.ts$/.test(file));

// Importing the loader would cost a scan for its exports.
const useLoader = `import { createRequire } from "node:module";
const loader = createRequire(import.meta.url)("./loader.cjs");`;

async function entryModules() {
  const { metafile } = await build({
    ...forNode,
    entryPoints: entries,
    outdir: "dist",
    format: "esm",
    packages: "external",
    metafile: true,
  });
  return Object.values(metafile.outputs).map(({ entryPoint, exports }) => {
    const { name } = parse(entryPoint);
    const text = `${useLoader}\nexport const { ${exports.join(", ")} } = loader.load("${name}");\n`;
    return [`${name}.js`, text];
  });
}

/** The text of each file by its name. A file comes after those that it needs. */
export async function makeOutputs() {
  const loader = await build({ ...forNode, entryPoints: ["src/loader/loader.ts"] });
  return Object.fromEntries([
    ...(await makeBundles(["src/cli/main.ts", ...entries])),
    ["loader.cjs", loader.outputFiles[0].text],
    ...(await entryModules()),
    // The command is CommonJS, because starting Node's ES module loader would add a tenth to `list`.
    ["cli.cjs", `#!/usr/bin/env node\nrequire("./loader.cjs").runCommand();\n`],
  ]);
}
