// p98x's own code, as ES modules with source maps. Its ways in share their chunks, so a process has
// one copy of each module, whether the command, the library or a compiled member asks for it.
import { parse } from "node:path";
import { build } from "rolldown";
import { drawingFiles } from "./drawing.mjs";
import { filesUnder } from "./files.mjs";
import { namedImports } from "./named-imports.mjs";
import { patches } from "./patches.mjs";

/** The command, each file of src/api/, and each `*.child.ts`, which runs as a process of its own. */
const isEntry = (file) => /^src\/cli\/main\.ts$|^src\/api\/[^/]+$|\.child\.ts$/.test(file);

/** Kept apart from the command and its parser, which a host's bundler must never be led into. */
const servesCommand = (id, graph) =>
  !/src\/cli\/|node_modules/.test(id) &&
  graph
    .getModuleInfo(id)
    .importers.some((file) => /src\/cli\/(parse|context|hosting|output|run)\.ts$/.test(file));

/**
 * Node takes about a millisecond over each file. So each of these is one, with all that it imports
 * and no earlier group has taken. None may import what draws.
 */
const groups = [
  { name: "declaring", test: /src\/api\/(program|screen)\.ts$/ },
  { name: "library", test: /src\/api\/index\.ts$/ },
  { debugName: "services", name: (id, graph) => (servesCommand(id, graph) ? "services" : null) },
  { name: "command", test: /src\/cli\/(main|hosting)\.ts$/ },
  { name: "listings", test: /src\/transfer\/listings\.ts$/ },
  { name: "terminal", test: /src\/terminal\// },
];

export async function makeModules() {
  const entries = filesUnder("src").filter(isEntry);
  const { output } = await build({
    input: Object.fromEntries(entries.map((file) => [parse(file).name, file])),
    platform: "node",
    // meow is taken in for its patch. Every other package is loaded from where it is installed.
    external: (id) => /^[^./]/.test(id) && !entries.includes(id) && id !== "meow",
    plugins: [namedImports, patches],
    write: false,
    output: {
      dir: "dist",
      sourcemap: true,
      paths: (id) => (Object.hasOwn(drawingFiles, id) ? `./${drawingFiles[id]}.js` : id),
      codeSplitting: { groups: groups.map((group, index) => ({ ...group, priority: -index })) },
    },
  });
  return output;
}
