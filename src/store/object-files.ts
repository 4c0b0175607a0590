// An environment's objects: their text, where each is loaded, and what it lacks there.
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Message } from "../model/message.ts";
import * as say from "../model/messages/calling.ts";
import { needsOfObject, type ObjectOrigin } from "../model/object-format.ts";
import { findForObject } from "./installed-packages.ts";
import type { Store } from "./store.ts";
import { libraries } from "./tables/libraries.ts";
import { programs } from "./tables/programs.ts";

export type CompiledMember = {
  readonly member: string;
  readonly object: string;
  /** The folder of its source file, from the environment's. */
  readonly source: string;
  readonly code?: string;
};

export function sourceOfMember(store: Store, program: string): string {
  const { library = "", sourceFile = "" } = programs.find(store, { program }) ?? {};
  return join(libraries.find(store, { library })?.path || join("source", library), sourceFile);
}

export function readObject(folder: string, object: string): string | undefined {
  try {
    return readFileSync(join(folder, "objects", object), "utf8");
  } catch {
    return undefined;
  }
}

/** An object runs as if from its member's file, with links followed. One with no map has no member. */
export function originOf(folder: string, compiled: CompiledMember, code: string): ObjectOrigin {
  const { member: program, object, source } = compiled;
  const member = needsOfObject(code)?.member;
  const home = resolve(folder, member ? source : "objects");
  // A blank source file stands for JDESRC too.
  const file = member && [join(home, member), join(home, "JDESRC", member)].find(existsSync);
  return { program, object, folder: file ? dirname(realpathSync(file)) : home, elsewhere: [] };
}

/** The packages of an object that are absent here, or are not of the version that it was compiled with. */
function* packageFaults(code: string, origin: ObjectOrigin): Generator<Message> {
  const { program } = origin;
  for (const needed of needsOfObject(code)?.packages ?? []) {
    const found = findForObject(needed, origin);
    if (!found) {
      yield say.packageMissing({ ...needed, program, folder: resolve(origin.folder, needed.from) });
    } else if (found.version !== needed.version) {
      yield say.packageDiffers({ ...needed, program, installed: found.version });
    }
  }
}

/** The same for a program's object in this environment. A missing object is another fault. */
export function packageFaultsOf(
  { folder, store }: { folder: string; store: Store },
  { program, object }: { program: string; object: string },
  code = readObject(folder, object),
): Message[] {
  const compiled = { member: program, object, source: sourceOfMember(store, program) };
  return code ? [...packageFaults(code, originOf(folder, compiled, code))] : [];
}
