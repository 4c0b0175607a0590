import { spawnSync } from "node:child_process";

/** A process that has ended but has not been collected counts as gone. */
export function isRunning(pid) {
  const { error, stdout } = spawnSync("ps", ["-o", "stat=", "-p", pid], { encoding: "utf8" });
  if (!error) return /^\s*[^Z\s]/.test(stdout);
  return /\) [^Z]/.test(spawnSync("cat", [`/proc/${pid}/stat`], { encoding: "utf8" }).stdout);
}
