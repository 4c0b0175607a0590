import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { compileFunction } from "node:vm";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/runtime.ts";
import { importsOfObject, type SuppliedName } from "../model/object-format.ts";
import { driver } from "../store/driver.ts";
import { packageFile } from "../store/package-files.ts";
import type { Definition } from "./definition.ts";
import { importFile } from "./import-file.ts";
import * as programApi from "./program-api.ts";

const requireOwn = createRequire(import.meta.url);

/** By path, because the runtime may not import what draws. The files share this process's modules. */
const built = (file: string) =>
  importFile(pathToFileURL(packageFile("dist", file)).href) as Promise<Record<string, unknown>>;

const drawing = (name: string) => async () => (await built("drawing-modules.js"))[name];

const suppliers: Record<SuppliedName, () => unknown> = {
  p98x: () => built("index.js"),
  "p98x/program": () => programApi,
  "p98x/screen": () => built("screen.js"),
  react: drawing("react"),
  "react/jsx-runtime": drawing("jsxRuntime"),
  ink: drawing("ink"),
  "better-sqlite3": driver,
};

/** Runs an object's code and gives its default export. Node's module cache never holds it. */
export async function evaluateObject(code: string, filename: string): Promise<unknown> {
  const supplied = new Map<string, unknown>();
  for (const name of importsOfObject(code)) supplied.set(name, await suppliers[name]());
  const require = (name: string): unknown => supplied.get(name) ?? requireOwn(name);
  const module = { exports: {} as { default?: unknown } };
  const run = compileFunction(code, ["module", "exports", "require"], { filename });
  Reflect.apply(run, undefined, [module, module.exports, require]);
  return module.exports.default;
}

/** Loads a file of the environment's objects/ afresh. */
export async function loadObject(folder: string, object: string): Promise<Definition> {
  const file = join(folder, "objects", object);
  let code: string;
  try {
    code = readFileSync(file, "utf8");
  } catch {
    throw new Refusal(say.objectMissing({ object }));
  }
  const definition = await evaluateObject(code, file);
  if (!definition) throw new Refusal(say.objectMissing({ object }));
  return definition;
}
