// Ink and React, with the packages under them, as one minified file. As installed they are hundreds
// of files, which take several times as long to load. Only screens load it.
import { createRequire } from "node:module";
import { minify } from "rolldown/utils";

/** Each package that screens import, and the module of dist/ by which the tests get the same copy. */
export const drawingFiles = {
  ink: "drawing-ink",
  "ink-select-input": "drawing-select",
  chalk: "drawing-chalk",
  react: "drawing-react",
  "react/jsx-runtime": "drawing-jsx",
};

export const drawingChunk = "drawing";

const prefix = "\0drawing:";

export const drawingEntries = Object.fromEntries(
  Object.entries(drawingFiles).map(([name, file]) => [file, prefix + name]),
);

/** React is CommonJS, so its exports have to be named. */
function reexport(name) {
  if (name === "ink") return `export * from "ink";`;
  const named = name.startsWith("react") ? Object.keys(createRequire(import.meta.url)(name)) : [];
  return `export { ${["default", ...named].join(", ")} } from "${name}";`;
}

export const drawing = {
  name: "drawing",
  resolveId: (id) => (id.startsWith(prefix) ? id : null),
  load: (id) => (id.startsWith(prefix) ? reexport(id.slice(prefix.length)) : null),
  renderChunk: (code, { name, fileName }) =>
    name === drawingChunk
      ? minify(fileName, code, {
          module: true,
          sourcemap: true,
          codegen: { asciiOnly: true, legalComments: "eof" },
        })
      : null,
};
