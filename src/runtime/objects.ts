import { join } from "node:path";
import { compileFunction } from "node:vm";
import { limits } from "../model/limits.ts";
import { Refusal } from "../model/message.ts";
import * as say from "../model/messages/runtime.ts";
import { importsOfObject, needsOfObject, objectWords } from "../model/object-format.ts";
import type { ObjectNeeds, ObjectOrigin } from "../model/object-format.ts";
import { originOf, readObject, type CompiledMember } from "../store/object-files.ts";
import { requirePackage } from "../store/package-files.ts";
import { requireFrom } from "../store/require-from.ts";
import type { Definition } from "./definition.ts";
import { Script } from "./stacks.ts";
import { suppliers } from "./suppliers.ts";
import { inTime } from "./waiting.ts";

/** A script lasts as long as what it gave or threw, so that their stacks can be mapped. */
const scriptsBehind = new WeakMap<object, Script>();

/**
 * Runs an object's text and gives its default export. It reads no file unless the object needs one,
 * and Node's module cache never holds it.
 */
export async function evaluateObject(code: string, origin: ObjectOrigin): Promise<unknown> {
  const supplied = new Map<string, unknown>();
  for (const name of importsOfObject(code)) supplied.set(name, await suppliers[name]());
  // A debugger looks for the sources that the map names beside the script.
  const filename = join(origin.folder, origin.object);
  const needs = needsOfObject(code);
  const others = needs ? requireFrom(filename) : requirePackage;
  const require = Object.assign(
    (name: string): unknown => supplied.get(name) ?? others(name),
    others,
  );
  const { loader, dynamicImport } = objectWords;
  const services = needs ? await servicesFor(code, origin, needs) : undefined;
  const module = services ?? { exports: {} };
  const given = services
    ? { require, [loader]: services, [dynamicImport]: services.import }
    : { require, module, exports: module.exports };
  const script = new Script(filename, code);
  const keep = <T>(result: T) => (scriptsBehind.set(Object(result) as object, script), result);
  try {
    const run = compileFunction(code, Object.keys(given), { filename });
    await Reflect.apply(run, undefined, Object.values(given));
    return keep((module.exports as { default?: unknown }).default);
  } catch (thrown) {
    throw keep(thrown);
  }
}

/** What an object's code finds under `objectWords.loader`. */
async function servicesFor(code: string, origin: ObjectOrigin, needs: ObjectNeeds) {
  const services = { exports: {}, imported: {}, import: undefined };
  const usesFiles = needs.readsFolder || needs.packages.length > 0;
  if (!usesFiles && !code.includes(objectWords.dynamicImport)) return services;
  const { SourceFile } = await import("./source-file.ts");
  const file = (path: string) => new SourceFile(path, origin, needs);
  const member = file(needs.member);
  return { ...services, file, import: member.import.bind(member) };
}

/** Loads a file of the environment's objects/ afresh, or the text that a snapshot has of it. */
export async function loadObject(folder: string, compiled: CompiledMember): Promise<Definition> {
  const code = compiled.code ?? readObject(folder, compiled.object);
  const loading = code && evaluateObject(code, originOf(folder, compiled, code));
  const definition = await inTime(loading, compiled.member, limits.callSeconds);
  if (!definition) throw new Refusal(say.objectMissing(compiled));
  return definition;
}
