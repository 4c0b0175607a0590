import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { applyFolder } from "../../src/folders/apply.ts";
import { packageFile } from "../../src/store/package-files.ts";
import { callCounts } from "../../src/store/tables/call-counts.ts";
import { signOn } from "../support/driver.ts";
import { emptyEnvironment } from "../support/environment.ts";
import { publicKey, spawnPublisher } from "../support/fleet.ts";
import { startPostgres } from "../support/postgres.ts";

const service = packageFile("fixtures/hosts/orders");

/** Node's permission model stands in for a read-only file system, and refuses any addon too. */
async function startService(site, url) {
  const known = process.allowedNodeEnvironmentFlags.has("--permission");
  const flags = [known ? "--permission" : "--experimental-permission", "--allow-fs-read=*"];
  const env = { PORT: "0", P98X_HOME: "/nowhere", P98X_FROM: url, P98X_KEY: publicKey(site) };
  const child = spawn(process.execPath, [...flags, "server.mjs"], { cwd: service, env });
  onTestFinished(() => void child.kill("SIGKILL"));
  const [port] = await Promise.race([once(child.stdout, "data"), once(child, "exit")]);
  const headers = { "content-type": "application/json", "x-user": "ann", "x-country": "AR" };
  const order = { method: "POST", headers, body: JSON.stringify({ TOTAL: 999_999 }) };
  return {
    child,
    post: async () => (await fetch(`http://127.0.0.1:${Number(port)}/orders`, order)).status,
  };
}

test("three services follow a 21, fire through an outage, and catch up with a promoted standby", async () => {
  const [site, primary] = [emptyEnvironment(), await startPostgres()];
  onTestFinished(() => primary.remove());
  const standby = await startPostgres({ standbyOf: primary });
  onTestFinished(() => standby.remove());
  const url = `postgres://postgres@127.0.0.1:${primary.port},127.0.0.1:${standby.port}/postgres`;
  await applyFolder(site.admin, `${service}/setup`);
  const publisher = spawnPublisher(site, url);
  await expect.poll(() => publisher.stderr).toContain("(8130)");
  expect(publisher.stderr).not.toContain("cannot work");
  const copies = await Promise.all([1, 2, 3].map(() => startService(site, url)));
  const statuses = () => Promise.all(copies.map(({ post }) => post()));
  const [workbench, list] = await Promise.all(
    ["P98XWB", "P98XHO"].map((start) => signOn(site.environment, { start })),
  );
  const shown = (screen) => expect.poll(async () => (await screen.settled()).text);
  const switchCap = async (option) => {
    const line = workbench.text
      .split("\n")
      .filter((each) => /ORDERS +\w{8}/.test(each))
      .findIndex((each) => /CAP/.test(each));
    await (await workbench.goTo("option", line)).type(`${option}{Enter}`);
  };

  await shown(workbench).toMatch(/3 of 3 hosts *$/m);
  expect(await statuses()).toEqual([422, 422, 422]);
  await switchCap(21);
  await expect.poll(statuses).toEqual([201, 201, 201]);
  await shown(workbench).toMatch(/3 of 3 hosts *$/m);
  await shown(list).toMatch(/(:\d+ +\d+ current +none 0\.1\.0 +\d+ s ago[^]*){3}/);

  await primary.stop();
  await switchCap(20);
  await shown(workbench).toContain("0 of 3 hosts, 3 behind");
  await shown(list).toContain("Hosts fall behind");
  expect(await statuses()).toEqual([201, 201, 201]);

  await standby.promote();
  await expect.poll(statuses).toEqual([422, 422, 422]);
  await shown(workbench).toMatch(/3 of 3 hosts *$/m);
  const cap = () => callCounts.select(site.store).find(({ extension }) => extension === "CAP");
  await expect.poll(() => cap()?.rejections).toBeGreaterThanOrEqual(6);

  copies[0].child.kill("SIGTERM");
  await shown(workbench).toMatch(/2 of 2 hosts *$/m);
  await publisher.end("SIGTERM");
  await shown(list).toContain("No publisher is running");
  await list.type("{F10}");
  await shown(workbench).not.toContain("hosts");
});
