import { execFileSync } from "node:child_process";

/** Many tests run the built command, so dist/ is brought up to date once, before any of them. */
export default function buildFirst() {
  execFileSync(process.execPath, [".config/build.mjs"], { stdio: "inherit" });
}
