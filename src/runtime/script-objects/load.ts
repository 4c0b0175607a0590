import { readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { inFile } from "../../model/file-problem.ts";
import { limits } from "../../model/limits.ts";
import { Refusal, reasonOf } from "../../model/message.ts";
import * as say from "../../model/messages/plugins.ts";
import { requireFrom } from "../../store/require-from.ts";
import { runGuest } from "../guests.ts";
import type { ScriptClass } from "./context.ts";
import type { Declaration } from "./declarations.ts";
import { qadAssembly, shippedClass } from "./qad-names.ts";

/** Loads the class that a declaration names. A refusal names the declaration's file and line. */
export async function loadClass(declaration: Declaration): Promise<ScriptClass> {
  const { assembly, className, shipped, file, line } = declaration;
  try {
    const path = shipped ? undefined : findAssembly(declaration);
    const found = path
      ? findClass(await runGuest(assembly, () => importAssembly(path, assembly)), className)
      : findClass(await import("./shipped/index.ts"), shippedClass(className));
    if (!found) throw new Refusal(say.classMissing({ assembly, name: className }));
    return found;
  } catch (thrown) {
    const message =
      thrown instanceof Refusal
        ? thrown.problems[0]
        : say.loadFailed({ assembly, reason: reasonOf(thrown) });
    const { number, severity, text } = inFile(file, line, message);
    throw new Refusal({ number, severity, text });
  }
}

/** Undefined for the assembly that p98x stands in for. */
function findAssembly({ assembly, file }: Declaration): string | undefined {
  const folders = [dirname(file), dirname(dirname(file))];
  const names = [".js", ".mjs", ".cjs"].map((ending) => assembly + ending);
  if (/\.[mc]?js$/.test(assembly)) names.unshift(assembly);
  const found = folders
    .flatMap((folder) => names.map((name) => resolve(folder, name)))
    .find((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
  if (!found && assembly === qadAssembly) return undefined;
  if (!found) throw new Refusal(say.assemblyMissing({ assembly }));
  const real = realpathSync(found);
  if (folders.some((folder) => realpathSync(folder) === dirname(real))) return real;
  throw new Refusal(say.assemblyOutside({ assembly }));
}

async function importAssembly(path: string, assembly: string): Promise<unknown> {
  // Node keeps a module, and its failure, by address. A changed file must get a new one.
  const { mtimeMs, size } = statSync(path);
  delete requireFrom(path).cache[path];
  const address = `${pathToFileURL(path).href}?version=${Math.trunc(mtimeMs * 1000)}-${size}`;
  let timer: NodeJS.Timeout | undefined;
  const overdue = new Promise((_, reject) => {
    const fail = () => reject(new Error(`it had not started after ${limits.callSeconds} seconds`));
    timer = setTimeout(fail, limits.callSeconds * 1000);
  });
  try {
    return await Promise.race([import(/* @vite-ignore */ address), overdue]);
  } catch (thrown) {
    const line = thrown instanceof SyntaxError ? await lineOfSyntaxError(path) : undefined;
    const reason = `${line ? `line ${line}: ` : ""}${reasonOf(thrown)}`;
    throw new Refusal(say.loadFailed({ assembly, reason }));
  } finally {
    clearTimeout(timer);
  }
}

/** Node does not say where in an ES module the syntax is wrong. */
async function lineOfSyntaxError(path: string): Promise<number | undefined> {
  const { transform } = await import("esbuild");
  return transform(readFileSync(path)).then(
    () => undefined,
    (failure: import("esbuild").TransformFailure) => failure.errors[0]?.location?.line,
  );
}

/** `Sales.Greeter` is a path through the exports, or else just `Greeter`. */
function findClass(module: unknown, className: string): ScriptClass | undefined {
  const parts = className.split(".");
  const last = className.slice(className.lastIndexOf(".") + 1);
  const follow = (path: string[]) => path.reduce(ownProperty, module);
  // A CommonJS module's exports are its default export.
  const candidates = [parts, [last], ["default", ...parts], ["default", last]].map(follow);
  const main = follow(["default"]);
  if (ownProperty(main, "name") === last) candidates.push(main);
  return candidates.find(
    (candidate): candidate is ScriptClass =>
      typeof candidate === "function" && candidate.prototype !== undefined,
  );
}

function ownProperty(holder: unknown, name: string): unknown {
  const object = Object(holder) as Record<string, unknown>;
  return Object.hasOwn(object, name) ? object[name] : undefined;
}
