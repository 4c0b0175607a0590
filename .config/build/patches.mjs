// What the build changes in the packages that it bundles. docs/architecture.md has the gain of
// each. It fails when a new release of a package no longer has a statement that is replaced here.
import { realpathSync } from "node:fs";
import { resolve } from "node:path";

const plainFrameFile = JSON.stringify(resolve("src/ui/plain-frame.ts"));

/** By the file of a package: each statement, and what takes its place. */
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
    "/^\\p{RGI_Emoji}$/v;":
      '{ test(text) { return (this.made ??= RegExp("^\\\\p{RGI_Emoji}$", "v")).test(text); } };',
  },

  // Most of meow reads and checks a package.json, which p98x never asks of it.
  "meow/build/dependencies.js": {
    "var normalizeExports = requireNormalize();": "var normalizeExports = () => {};",
    "var libExports = requireLib$1();": "var libExports;",
  },
};

// Four packages make a segmenter as they load, and the first has Node read its Unicode tables.
const segmenter = /new Intl\.Segmenter\([^)]*\)/g;
const lateSegmenter = "{ segment(text) { return (this.made ??= $&).segment(text); } }";

const byPath = new Map(
  Object.keys(replacements).map((file) => [realpathSync(`node_modules/${file}`), file]),
);

export const patches = {
  name: "patches",
  transform(original, id) {
    if (!id.includes("node_modules")) return null;
    const file = byPath.get(id);
    let code = original.replace(segmenter, lateSegmenter);
    for (const [statement, replacement] of Object.entries(replacements[file] ?? {})) {
      if (!code.includes(statement)) throw new Error(`${file} no longer has ${statement}`);
      code = code.replace(statement, () => replacement);
    }
    return code === original ? null : { code, map: null };
  },
};
