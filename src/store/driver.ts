import { createRequire } from "node:module";
import type Database from "better-sqlite3";

// `import` would first scan the CommonJS package for its exports, which every start would pay for.
const Driver = createRequire(import.meta.url)("better-sqlite3") as typeof Database;

let guarded = false;

/** better-sqlite3. A process must use one copy, because two would drop each other's file locks. */
export function driver(): typeof Database {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  if (!guarded && (major > 24 || (major === 24 && minor >= 19))) keepNativeObjects();
  guarded = true;
  return Driver;
}

type Methods = Record<string, (...values: unknown[]) => unknown>;

/**
 * Compiled for Node 24.19 or later, version 12 can abort the process when one of its objects is
 * collected (nodejs/node#65446), and version 13 does not run on Node 20. So there, none ever is.
 * A `Store` prepares each statement once, which keeps them few.
 */
function keepNativeObjects(): void {
  const kept = new Set<unknown>();
  const keepResults = (object: unknown, ...names: string[]) => {
    const methods = Object.getPrototypeOf(object) as Methods;
    for (const name of names) {
      const method = methods[name];
      methods[name] = function (this: unknown, ...values) {
        kept.add(this);
        const result = method?.apply(this, values);
        kept.add(result);
        return result;
      };
    }
  };
  const probe = new Driver(":memory:");
  // The native connection is under the wrapper's only symbol.
  const [native = ""] = Object.getOwnPropertySymbols(probe);
  keepResults(Reflect.get(probe, native), "prepare", "exec", "backup", "close");
  keepResults(probe.prepare("SELECT 1"), "iterate");
  probe.close();
}
