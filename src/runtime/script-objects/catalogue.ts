import { splitTarget } from "../../model/call-target.ts";
import type { FileProblem } from "../../model/file-problem.ts";
import { Refusal, type Message } from "../../model/message.ts";
import * as say from "../../model/messages/plugins.ts";
import type { Place } from "../../store/place.ts";
import { readDeclarations, type Declaration } from "./declarations.ts";
import { loadClass } from "./load.ts";
import { publicMethods } from "./methods.ts";
import { shippedName } from "./qad-names.ts";
import { findMethod } from "./script-objects.ts";

export interface ListedObject {
  readonly name: string;
  readonly plugin: string;
  readonly file: string;
  /** A method with several forms is here once for each. */
  readonly methods: readonly { readonly name: string; readonly parameters: string }[];
}

export interface ScriptObjectList {
  readonly objects: readonly ListedObject[];
  readonly problems: readonly FileProblem[];
}

/** Every object that loads, and why the others do not. Modules run; no instance is created. */
export async function listScriptObjects(place: Place): Promise<ScriptObjectList> {
  const { declared, problems } = readDeclarations(place);
  const results = await Promise.all([...declared.values()].map(describe));
  return {
    objects: results.filter((result) => "methods" in result),
    problems: [...problems, ...results.filter((result) => "severity" in result)],
  };
}

/** Why the `Object.Method` of a METHOD program cannot be called, if it cannot. */
export function targetProblem({ objects }: ScriptObjectList, target: string): Message | undefined {
  const [name, method] = splitTarget(target);
  const named = (wanted?: string) => objects.find((listed) => listed.name.toUpperCase() === wanted);
  const object = named(name.toUpperCase()) ?? named(shippedName(name));
  if (!object) return say.unknownObject({ name });
  try {
    findMethod(name, [...new Set(object.methods.map((form) => form.name))], method);
    return undefined;
  } catch (thrown) {
    return messageOf(thrown);
  }
}

async function describe(declaration: Declaration): Promise<ListedObject | FileProblem> {
  const { name, plugin, file, line } = declaration;
  try {
    const methods = publicMethods(await loadClass(declaration)).flatMap((method) =>
      method.signatures.map((parameters) => ({ name: method.name, parameters })),
    );
    return { name, plugin, file, methods };
  } catch (thrown) {
    return { ...messageOf(thrown), file, line };
  }
}

function messageOf(thrown: unknown): Message {
  if (thrown instanceof Refusal) return thrown.problems[0];
  throw thrown;
}
