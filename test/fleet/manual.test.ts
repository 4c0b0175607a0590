// Does what docs/many-machines.md says, with passwords and TLS.
import { execFile, execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, onTestFinished, test } from "vitest";
import { callCounts } from "../../src/store/tables/call-counts.ts";
import { cli, p98x } from "../support/command.ts";
import { scratchFolder } from "../support/environment.ts";
import { calledOn, cutOverSite, spawnPublisher, startFollower } from "../support/fleet.ts";
import { example } from "../support/manual.ts";
import { sql, startPostgres, writeOwned } from "../support/postgres.ts";

/** It takes the two roles only over TLS, and with a password. */
async function guardedServer(folder) {
  const server = await startPostgres();
  onTestFinished(() => server.remove());
  const [key, certificate] = ["server.key", "server.crt"].map((name) => join(folder, name));
  const request =
    "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=localhost";
  execFileSync("openssl", [...request.split(" "), "-keyout", key, "-out", certificate], {
    stdio: "pipe",
  });
  writeOwned(join(server.data, "server.key"), readFileSync(key));
  writeOwned(join(server.data, "server.crt"), readFileSync(certificate));
  const access =
    "host all postgres 127.0.0.1/32 trust\nhostssl all all 127.0.0.1/32 scram-sha-256\n";
  writeOwned(join(server.data, "pg_hba.conf"), access);
  await server.stop();
  await server.start(["ssl=on"]);
  await sql(server.url(), "CREATE DATABASE p98x");
  return { server, certificate };
}

test("the commands, grants and service of the page work, and no password is kept or shown", async () => {
  const [site, folder] = [await cutOverSite(), scratchFolder()];
  const { server, certificate } = await guardedServer(folder);
  const password = "correct-horse";
  const address = (role, settings = `sslmode=verify-full&sslrootcert=${certificate}`) =>
    `postgres://${role}:${password}@localhost:${server.port}/p98x?${settings}`;
  const grants = example("many-machines.md", "```sql")
    .replaceAll("LOGIN", `LOGIN PASSWORD '${password}'`)
    .trim()
    .split("\n");
  await sql(server.url("p98x"), grants.slice(0, -2).join(""));

  mkdirSync(join(folder, "bin"));
  const command = `#!/bin/sh\nexec "${process.execPath}" "${cli}" "$@" ${site.flags.join(" ")}\n`;
  writeFileSync(join(folder, "bin/p98x"), command, { mode: 0o755 });
  const script = example("many-machines.md", "--print-key").replace(
    /postgres:\S+/,
    `'${address("p98x_publisher")}'`,
  );
  const env = { PATH: `${folder}/bin:${process.env.PATH}` };
  const ran = await promisify(execFile)("sh", ["-ec", script], { env });
  expect(JSON.parse(ran.stdout).calls).toEqual([{ extension: "OLD", outcome: "ok" }]);

  await expect(startFollower(site, address("p98x_host"))).rejects.toThrow("(8103)");
  await sql(server.url("p98x"), grants.slice(-2).join(""));
  const untrusted = address("p98x_host", "sslmode=verify-full");
  await expect(startFollower(site, untrusted)).rejects.toThrow(/self.signed/);
  const host = await startFollower(site, address("p98x_host"));
  expect(await calledOn(await startFollower(site, address("p98x_host", "sslmode=require")))).toBe(
    "OLD",
  );
  for (const forbidden of [
    "DELETE FROM p98x.parts",
    "UPDATE p98x.head SET head = ''",
    "TABLE p98x.reports",
  ]) {
    await expect(sql(address("p98x_host"), forbidden)).rejects.toThrow("permission denied");
  }

  expect(example("many-machines.md", "```ini")).toMatch(
    /^ExecStart=\S+p98x publish \S+ --watch --home \S+ --user ADMIN$/m,
  );
  const publisher = spawnPublisher(site, address("p98x_publisher"));
  await host.fire();
  await expect.poll(() => callCounts.find(site.store, site.rows.OLD)?.count).toBe(3);
  expect(await publisher.end("SIGTERM")).toEqual([0, null]);

  const wrong = address("p98x_publisher").replace(password, `${password}-not`);
  const refused = await p98x(["publish", wrong, ...site.flags]);
  const misused = await p98x([wrong, ...site.flags]);
  const surplus = await p98x(["publish", "file", wrong, ...site.flags]);
  expect(refused.stderr).toContain("password authentication failed");
  await p98x(["backup", join(folder, "backup"), ...site.flags]);
  const kept = readFileSync(join(folder, "backup"), "latin1");
  const said = [ran, publisher, refused, misused, surplus].map(({ stderr }) => stderr).join();
  expect(said.toLowerCase()).not.toContain(password);
  expect([kept.includes(password), kept.includes("PRIVATE KEY")]).toEqual([false, false]);
});
