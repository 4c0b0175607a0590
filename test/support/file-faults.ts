import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "./environment.ts";

/**
 * Variables under which the command runs `code` just before the first call of `fs[name]` that has a
 * path ending in `ending`. The code has `fs`, and the call's `paths`.
 */
export function before(name, ending, code) {
  return preload(`
    const real = fs.${name};
    let done = false;
    fs.${name} = (...paths) => {
      if (!done && paths.some((path) => String(path).endsWith(${JSON.stringify(ending)}))) {
        done = true;
        ${code};
      }
      return real(...paths);
    };`);
}

export const killedBefore = (name, ending) =>
  before(name, ending, `process.kill(process.pid, "SIGKILL")`);

/** As on FAT or exFAT. */
export const withoutLinksOrModes = () =>
  preload(`fs.linkSync = fs.chmodSync = () => {
    throw Object.assign(new Error("EPERM: operation not permitted"), { code: "EPERM" });
  };`);

function preload(code) {
  const file = join(scratchFolder(), "fault.cjs");
  writeFileSync(file, `const fs = require("node:fs"); ${code}`);
  return { env: { NODE_OPTIONS: `--require ${file}` } };
}
