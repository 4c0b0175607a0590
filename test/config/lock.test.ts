import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { scratchFolder } from "../support/environment.ts";

const holding = `
  import { holdLock } from "${new URL("../../.config/lock.mjs", import.meta.url)}";
  await holdLock("lock");
  console.log("Held.");
  process.stdin.resume();`;

/** A process that takes the lock, and holds it until its input ends. */
function holder(cwd) {
  const child = spawn(process.execPath, ["--input-type=module", "-e", holding], { cwd });
  let printed = "";
  for (const output of [child.stdout, child.stderr]) output.on("data", (text) => (printed += text));
  onTestFinished(() => void child.kill("SIGKILL"));
  return { child, printed: () => printed };
}

test.each([
  ["ends", (child) => child.stdin.end()],
  ["is interrupted", (child) => child.kill("SIGINT")],
  ["is killed", (child) => child.kill("SIGKILL")],
])("a second process waits until the first %s", async (_how, end) => {
  const folder = scratchFolder();
  const first = holder(folder);
  await expect.poll(first.printed).toBe("Held.\n");
  const second = holder(folder);
  await expect
    .poll(second.printed)
    .toBe("Waiting for another install or build, which holds lock.\n");

  end(first.child);
  await expect.poll(second.printed).toContain("Held.");
  second.child.stdin.end();
  await once(second.child, "exit");
  expect(readdirSync(folder)).toEqual([]);
});
