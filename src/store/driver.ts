import type Database from "better-sqlite3";
import { requirePackage } from "./package-files.ts";

let loaded: typeof Database | undefined;

/**
 * better-sqlite3. A process must use one copy, because two would drop each other's file locks.
 * It is required, not imported, since a host's bundler cannot take in an addon.
 */
export function driver(): typeof Database {
  if (loaded) return loaded;
  const Driver = requirePackage("better-sqlite3") as typeof Database;
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  if (major > 24 || (major === 24 && minor >= 19)) keepNativeObjects(Driver);
  return (loaded = Driver);
}

type Methods = Record<string, (...values: unknown[]) => unknown>;

/**
 * Compiled for Node 24.19 or later, version 12 can abort the process when one of its objects is
 * collected (nodejs/node#65446), and version 13 does not run on Node 20. So there, none ever is.
 * A `Store` prepares each statement once, which keeps them few.
 */
function keepNativeObjects(Driver: typeof Database): void {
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
