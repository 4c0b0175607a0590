import { join } from "node:path";
import { expect, test } from "vitest";
import { p98x } from "../support/command.ts";
import { scratchFolder } from "../support/environment.ts";
import { publicKey, publishOnce } from "../support/fleet.ts";
import { addModule, extend } from "../support/hosting.ts";
import { ordersSite } from "../support/sites.ts";

test("a host with no folder of its own survives what a call leaves behind", async () => {
  const [site, file] = [await ordersSite(), join(scratchFolder(), "snapshot")];
  const run = `async () => {
    void Promise.reject(new Error("floating"));
    await new Promise((resolve) => setImmediate(resolve));
  }`;
  await addModule(site, "UNRULY", run);
  extend(site, "BAD", "UNRULY");
  await publishOnce(site, file);
  const following = ["--from", file, "--key", publicKey(site)];
  const { code, stdout, stderr } = await p98x(["fire", "ORDERS", "JDES0004", ...following]);
  expect(stderr).toBe("UNRULY did not await a promise, which failed: floating (5701)\n");
  expect([code, JSON.parse(stdout).stopped]).toEqual([0, false]);
});
