// This is dist/loader.cjs. Every way into the package comes through it, so a process has one copy
// of each module, whether the command, the library or a compiled member asks for it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type * as V8 from "node:v8";
import type * as command from "../cli/main.ts";
import { CachedScript } from "./cached-script.ts";

type Modules = Record<string, () => unknown>;

/** Scripts run these over and over, so their cache holds nothing else and is quick to read. */
const briefCommands = ["list", "fire"];

let cacheName = "general";
let keepsCode = true;
let afterBundle: ((name: string) => void) | undefined;
const scripts: CachedScript[] = [];
const bundles = new Map<string, Modules>();

function runBundle(name: string): Modules {
  const file = join(__dirname, `${name}.bundle.js`);
  // The build writes ASCII, and this reads it several times faster than UTF-8 would.
  const script = new CachedScript(file, readFileSync(file).toString("latin1"), cacheName);
  const importMeta = { url: pathToFileURL(file).href, load: (address: string) => import(address) };
  const bundle = { exports: {} };
  Reflect.apply(script.run() as () => void, undefined, [bundle, supply, importMeta]);
  scripts.push(script);
  bundles.set(name, bundle.exports);
  afterBundle?.(name);
  return bundle.exports;
}

/** A bundle's `require`. It names a module of another bundle as `drawing#ink`. */
function supply(request: string): unknown {
  const [bundle, name] = request.split("#");
  return name ? load(name, bundle) : module.require(request);
}

/** The exports of an entry point, such as `index`. */
export function load(name: string, bundle = "p98x"): unknown {
  return (bundles.get(bundle) ?? runBundle(bundle))[name]?.();
}

const isKept = (work: string) => scripts.every((script) => script.knows(work));

/** Keeps what V8 has compiled so far for later processes, the first time that `work` is done. */
function keepCode(work: string): void {
  if (!keepsCode || isKept(work)) return;
  for (const script of scripts) script.keep(work);
}

function tuneHeap(flag: string): void {
  // What V8 compiles under one set of flags is no use to a process that starts with another.
  keepsCode = false;
  (module.require("node:v8") as typeof V8).setFlagsFromString(flag);
}

/** A server has a process for each operator, and V8 left alone would give each 30 MB more. */
function favourMemory(): void {
  const tune = () => tuneHeap("--optimize-for-size --semi-space-growth-factor=1");
  if (isKept("screens")) return tune();
  // The cache must first be written, with the code of the first screen in it.
  setTimeout(() => {
    keepCode("screens");
    tune();
  }, 200).unref();
}

export function runCommand(): void {
  if (process.argv.some((word) => briefCommands.includes(word))) cacheName = "brief";
  afterBundle = (name) => name === "drawing" && favourMemory();
  void (load("main") as typeof command).main(keepCode);
  // A long import's garbage would otherwise be half of its memory.
  if (process.argv.includes("import")) tuneHeap("--heap-growing-percent=40");
}
