import type { ScriptClass } from "./context.ts";

export interface PublicMethod {
  readonly name: string;
  /** The parameter list of each form, such as `key1` and `key1, key2`. */
  readonly signatures: readonly string[];
  readonly accepts: (count: number) => boolean;
  readonly body: (...values: unknown[]) => unknown;
}

/** `then` is left out because `await` would call it in place of returning the object. */
const notPublic = /^(_|constructor$|then$)/;

/** The methods of a class and of the classes that it extends, in name order. */
export function publicMethods(scriptClass: ScriptClass): PublicMethod[] {
  const members = new Map<string, unknown>();
  let prototype = scriptClass.prototype as object | null;
  while (prototype && prototype !== Object.prototype) {
    for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      if (!members.has(name)) members.set(name, member.value);
    }
    prototype = Object.getPrototypeOf(prototype) as object | null;
  }
  return [...members]
    .filter(([name, member]) => typeof member === "function" && !notPublic.test(name))
    .map(([name, body]) => describe(name, body as PublicMethod["body"], scriptClass))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

function describe(name: string, body: PublicMethod["body"], owner: ScriptClass): PublicMethod {
  const declared: unknown = owner.signatures?.[name];
  if (Array.isArray(declared)) {
    const signatures = declared.map(String);
    const counts = signatures.map((list) => list.match(/[^,\s][^,]*/g)?.length ?? 0);
    return { name, body, signatures, accepts: (count) => counts.includes(count) };
  }
  const written = /\(([^)]*)\)/.exec(String(body))?.[1] ?? "";
  const signatures = [written.replace(/\s+/g, " ").trim().replace(/,$/, "")];
  return { name, body, signatures, accepts: (count) => count >= body.length };
}
