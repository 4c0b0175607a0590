// Which modules share a file. Node takes about a millisecond over each file, and as long over each
// 15 kB. So modules lie together when the same starts need them, and a file's name lists those.
import { isBuiltin } from "node:module";
import { resolve } from "node:path";
import { drawingChunk, drawingEntries } from "./drawing.mjs";

const command = ["src/cli/main.ts"];
const menu = [...command, "src/cli/commands/open.ts", "src/launcher/session.ts"];

/** The starts that must be quick, with what each imports at once or on its way. */
const starts = {
  host: ["src/api/index.ts"],
  list: [...command, "src/cli/commands/list.ts", "src/cli/columns.ts"],
  fire: [...command, "src/cli/commands/fire.ts", "src/cli/containment/contain.ts"],
  menu,
  workbench: [...menu, "screens/P98XWB.tsx", "src/launcher/steps/offers.ts"],
};

const library = ["index", "program", "screen", "testing"].map((name) => `src/api/${name}.ts`);

function reach(ids, next) {
  const found = new Set(ids);
  for (const id of found) for (const other of next(id)) found.add(other);
  return found;
}

function namesIn(graph) {
  const imports = (id) => graph.getModuleInfo(id)?.importedIds ?? [];
  const importsLater = (id) => graph.getModuleInfo(id)?.dynamicallyImportedIds ?? [];
  const idOf = (file) => {
    if (!graph.getModuleInfo(resolve(file))) throw new Error(`${file} is not in the build`);
    return resolve(file);
  };
  const needs = Object.entries(starts).map(([name, files]) => ({
    name,
    ids: reach(files.map(idOf), imports),
  }));
  const inLibrary = reach(library.map(idOf), (id) => [...imports(id), ...importsLater(id)]);
  const packages = (id) => imports(id).filter((each) => !isBuiltin(each));
  const inDrawing = reach(Object.values(drawingEntries).flatMap(packages), packages);
  // Ink and the command's tables both measure text, with one package.
  for (const id of reach(starts.list.map(idOf), imports)) inDrawing.delete(id);

  // A host's bundler must not be led into the command, and a batch command must not load Ink.
  function partOf(id) {
    if (inLibrary.has(id)) return "library";
    return [...reach([id], imports)].some((each) => inDrawing.has(each)) ? "screens" : "command";
  }

  return (id) => {
    if (inDrawing.has(id)) return drawingChunk;
    const names = needs.filter(({ ids }) => ids.has(id)).map(({ name }) => name);
    return names.length > 0 ? [partOf(id), ...names].join("-") : null;
  };
}

export function chunkGroups() {
  let nameOf;
  const name = (id, graph) => (nameOf ??= namesIn(graph))(id);
  return [{ debugName: "starts", name, includeDependenciesRecursively: false }];
}
