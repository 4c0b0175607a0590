// Ink and React, with the packages under them. As installed they are hundreds of files, which take
// several times as long to load. Only screens load these.
import { createRequire } from "node:module";
import { build } from "rolldown";
import { patches } from "./patches.mjs";

/** Each package that screens import, and the module of dist/ that stands for it. */
export const drawingFiles = {
  ink: "drawing-ink",
  "ink-select-input": "drawing-select",
  chalk: "drawing-chalk",
  react: "drawing-react",
  "react/jsx-runtime": "drawing-jsx",
};

/** React is CommonJS, so its exports have to be named. */
function reexport(name) {
  if (name === "ink") return `export * from "ink";`;
  const named = name.startsWith("react") ? Object.keys(createRequire(import.meta.url)(name)) : [];
  return `export { ${["default", ...named].join(", ")} } from "${name}";`;
}

const entries = {
  name: "entries",
  resolveId: (id) => (id.startsWith("entry:") ? id : null),
  load: (id) => (id.startsWith("entry:") ? reexport(id.slice("entry:".length)) : null),
};

export async function makeDrawing() {
  const input = Object.entries(drawingFiles).map(([name, file]) => [file, `entry:${name}`]);
  const { output } = await build({
    input: Object.fromEntries(input),
    platform: "node",
    // Ink loads these only for React's developer tools.
    external: ["react-devtools-core", "ws"],
    // Given a fetch, Yoga has Node load its whole HTTP client, only to decode a data: address.
    transform: { define: { "process.env.NODE_ENV": '"production"', fetch: "undefined" } },
    plugins: [entries, patches],
    write: false,
    output: { chunkFileNames: "drawing-[hash].js" },
  });
  return output;
}
