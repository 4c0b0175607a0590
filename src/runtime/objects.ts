import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compileFunction } from "node:vm";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/runtime.ts";
import { importsOfObject } from "../model/object-format.ts";
import { requirePackage } from "../store/package-files.ts";
import type { Definition } from "./definition.ts";
import { suppliers } from "./suppliers.ts";

/** Runs an object's code and gives its default export. Node's module cache never holds it. */
export async function evaluateObject(code: string, filename: string): Promise<unknown> {
  const supplied = new Map<string, unknown>();
  for (const name of importsOfObject(code)) supplied.set(name, await suppliers[name]());
  const require = (name: string): unknown => supplied.get(name) ?? requirePackage(name);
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
