import { fork } from "node:child_process";
import { basename } from "node:path";
import type { Declared } from "../model/declaration.ts";
import { limits } from "../model/limits.ts";
import * as say from "../model/messages/compile.ts";
import type { DeclarationReport, ObjectOrigin } from "../model/object-format.ts";
import { packageFile } from "../store/package-files.ts";
import type { Bundle } from "./bundle.ts";
import { SourceFault } from "./source-fault.ts";

/** Loads a bundle in a child process, and gives what it declares and whether it has a `run`. */
export async function examine(
  bundle: Bundle,
  file: string,
  elsewhere: readonly string[] = [],
): Promise<{ declared: Declared; runs: boolean }> {
  const child = fork(packageFile("dist", "declaration.child.js"), {
    stdio: ["ignore", "ignore", "ignore", "ipc"],
    execArgv: [],
  });
  let timer: NodeJS.Timeout | undefined;
  const report = await new Promise<DeclarationReport>((settle, reject) => {
    const late = () => settle({ problem: say.loadTimedOut({ seconds: limits.callSeconds }) });
    timer = setTimeout(late, limits.callSeconds * 1000);
    child.on("message", settle).on("error", reject);
    child.on("close", (code, signal) => {
      settle({
        problem: say.loadFailed({
          reason: `its process ended with ${signal ?? `exit code ${code}`}.`,
        }),
      });
    });
    const { code, folder } = bundle;
    const origin: ObjectOrigin = {
      program: basename(file),
      object: "object.cjs",
      folder,
      elsewhere,
    };
    child.send({ code, origin });
  }).finally(() => {
    clearTimeout(timer);
    child.kill("SIGKILL");
  });
  if ("declared" in report) return report;
  throw new SourceFault([{ ...report.problem, file, ...report.at }]);
}
