import { spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { addModule } from "../support/hosting.ts";
import { isRunning } from "../support/processes.ts";
import { siteOverSsh } from "./site.ts";

test("a command that loops ends with its connection, though it has no terminal to hang up", async () => {
  const site = await siteOverSsh();
  const run = `(_, { folder }) => { writeFileSync(folder + "/pid", String(process.pid)); for (;;); }`;
  await addModule(site, "LOOP", run, `import { writeFileSync } from "node:fs";`);
  const { server, keys, environment } = site;
  const client = spawn("ssh", [...server.clientArguments(keys.ADMIN), server.host, "call LOOP"]);
  const file = join(environment.folder, "pid");
  await expect.poll(() => existsSync(file) && readFileSync(file, "utf8")).toBeTruthy();
  const pid = readFileSync(file, "utf8");
  onTestFinished(() => void (isRunning(pid) && process.kill(Number(pid), "SIGKILL")));
  expect(isRunning(pid)).toBe(true);
  client.kill("SIGKILL");
  await expect.poll(() => isRunning(pid)).toBe(false);
});
