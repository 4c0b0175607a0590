import { spawn } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { onTestFinished } from "vitest";
import { packageFile } from "../../src/store/package-files.ts";
import { scratchFolder } from "./environment.ts";

/** Builds writer.ts, and gives a function that starts one in a process of its own. */
export function writersFor({ home }) {
  const folder = scratchFolder();
  for (const name of ["package.json", "db", "node_modules"]) {
    symlinkSync(packageFile(name), join(folder, name));
  }
  const outfile = join(folder, "writer.cjs");
  const entryPoints = [packageFile("test/support/writer.ts")];
  // CommonJS starts sooner, which counts when there are 200 starts.
  const define = { "import.meta.url": JSON.stringify(pathToFileURL(outfile)) };
  buildSync({ entryPoints, outfile, bundle: true, platform: "node", define });

  return (job, number) => {
    const child = spawn(process.execPath, [outfile, home, job, String(number)], { env: {} });
    onTestFinished(() => void child.kill("SIGKILL"));
    const output = { stdout: "", stderr: "" };
    for (const name in output) child[name].on("data", (chunk) => (output[name] += chunk));
    return {
      child,
      acknowledged: () => output.stdout.split("\n").slice(0, -1).map(Number),
      ended: new Promise((resolve) =>
        child.on("close", (code, signal) => resolve({ code, signal, stderr: output.stderr })),
      ),
    };
  };
}
