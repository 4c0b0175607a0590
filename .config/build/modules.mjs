// p98x's own code, as ES modules with source maps. Its ways in share their chunks, so a process has
// one copy of each module, whether the command, the library or a compiled member asks for it.
import { isBuiltin } from "node:module";
import { parse } from "node:path";
import { build } from "rolldown";
import { chunkGroups } from "./chunks.mjs";
import { drawing, drawingEntries, drawingFiles } from "./drawing.mjs";
import { filesUnder } from "./files.mjs";
import { namedImports } from "./named-imports.mjs";
import { patches } from "./patches.mjs";

/** The command, each file of src/api/, and each `*.child.ts`, which runs as a process of its own. */
const isEntry = (file) => /^src\/cli\/main\.ts$|^src\/api\/[^/]+$|\.child\.ts$/.test(file);

/** With what they import. Every other package is loaded from where it is installed. */
const takenIn = [
  ...Object.keys(drawingFiles),
  "meow",
  "fastest-levenshtein",
  "get-east-asian-width",
];

function isExternal(id, importer) {
  // Ink loads these two only for React's developer tools.
  if (isBuiltin(id) || id === "react-devtools-core" || id === "ws") return true;
  return (
    /^[\w@]/.test(id) && !!importer && !importer.includes("node_modules") && !takenIn.includes(id)
  );
}

export async function makeModules() {
  const entries = filesUnder("src").filter(isEntry);
  const { output } = await build({
    input: {
      ...Object.fromEntries(entries.map((file) => [parse(file).name, file])),
      ...drawingEntries,
    },
    platform: "node",
    external: isExternal,
    // Given a fetch, Yoga has Node load its whole HTTP client, only to decode a data: address.
    transform: { define: { "process.env.NODE_ENV": '"production"', fetch: "undefined" } },
    plugins: [namedImports, patches, drawing],
    preserveEntrySignatures: "allow-extension",
    checks: { ineffectiveDynamicImport: false },
    write: false,
    output: {
      dir: "dist",
      sourcemap: true,
      codeSplitting: { groups: chunkGroups() },
    },
  });
  return output;
}
