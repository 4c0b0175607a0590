// What the build changes in the code that it bundles. It fails when a new release of a package no
// longer has a statement that is replaced here.
import { readFileSync, realpathSync } from "node:fs";
import { resolve } from "node:path";

const plainFrameFile = JSON.stringify(resolve("src/ui/plain-frame.ts"));

/** By the file of a package, or of src/: each statement, and what takes its place. */
const replacements = {
  // Ink's two text caches have no bound, and would grow with every screen that is shown.
  "ink/build/measure-text.js": { "cache.set(": "if (cache.size > 1000) cache.clear(); cache.set(" },
  "ink/build/wrap-text.js": { "cache[cacheKey] = wrappedText;": "" },

  "ink/build/output.js": {
    "class OutputCaches {": `import { plainFrame } from ${plainFrameFile};
      class OutputCaches {`,
    "get() {": "get() { return plainFrame(this) ?? this.getAny(); } getAny() {",
  },

  // V8 takes long over the emoji pattern, which neither plain text nor a window's border needs.
  "string-width/index.js": {
    "import stripAnsi": `import { oneCellEach } from ${plainFrameFile}; import stripAnsi`,
    "/^[\\u0020-\\u007E]*$/.test(string)": "ambiguousIsNarrow && oneCellEach.test(string)",
    "/^\\p{RGI_Emoji}$/v;": "{ test: (text) => /^\\p{RGI_Emoji}$/v.test(text) };",
  },

  // A script has no top-level await. Ink uses it for developer tools, and Yoga for its WebAssembly.
  "ink/build/utils.js": { "process.env['DEV'] === 'true'": "false" },
  "ink/build/reconciler.js": {
    "await import('./devtools.js');": "",
    "await loadPackageJson()": "undefined",
  },
  "yoga-layout/dist/src/index.js": { "await loadYoga()": "loadYoga()" },
  "yoga-layout/dist/binaries/yoga-wasm-base64-esm.js": {
    "loadYoga = loadYoga || {};": `loadYoga = {
      instantiateWasm(imports, receive) {
        const binary = new WebAssembly.Module(Buffer.from(H.split(",")[1], "base64"));
        receive(new WebAssembly.Instance(binary, imports));
      },
    };`,
    "return loadYoga.ready": "return loadYoga",
  },

  // Most of meow reads and checks a package.json, which p98x never asks of it.
  "meow/build/dependencies.js": {
    "var normalizeExports = requireNormalize();": "var normalizeExports = () => {};",
    "var libExports = requireLib$1();": "var libExports;",
    "import { execFile } from 'node:child_process';": "",
    "promisify(execFile);": "",
  },

  // Code that comes from V8's cache cannot use import(), so the loader does it.
  "src/runtime/import-file.ts": {
    "import(/* @vite-ignore */ address)": "importMeta.load(address)",
  },
};

export const patches = {
  name: "patches",
  setup(bundle) {
    for (const [file, statements] of Object.entries(replacements)) {
      const path = realpathSync(file.startsWith("src/") ? file : `node_modules/${file}`);
      const filter = new RegExp(`^${path.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&")}$`);
      bundle.onLoad({ filter }, () => {
        let contents = readFileSync(path, "utf8");
        for (const [statement, replacement] of Object.entries(statements)) {
          if (!contents.includes(statement)) throw new Error(`${path} no longer has ${statement}`);
          contents = contents.replace(statement, () => replacement);
        }
        return { contents, loader: "default" };
      });
    }
  },
};
