import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Many tests run the built command, so dist/ is brought up to date before each run of them. */
const build = () =>
  void execFileSync(process.execPath, [".config/build.mjs"], { stdio: "inherit" });

export default function buildFirst(project) {
  build();
  project.onTestsRerun(build);
  const keptFolder = mkdtempSync(join(tmpdir(), "p98x-kept-"));
  project.provide("keptFolder", keptFolder);
  return () => rmSync(keptFolder, { recursive: true, force: true });
}
