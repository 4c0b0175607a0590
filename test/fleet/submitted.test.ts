import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { cancelCall, missingWorkers, retryCalls } from "../../src/records/submitted.ts";
import { cli } from "../support/command.ts";
import { scratchFolder } from "../support/environment.ts";
import { numbersOf, publicKey, publishOnce, startFollower } from "../support/fleet.ts";
import { sql, startPooler, startPostgres } from "../support/postgres.ts";
import { submittingSite, workerFor, workOnce } from "../support/submitting.ts";

let server;
beforeAll(async () => void (server = await startPostgres()));
afterAll(() => server.remove());

async function published(answer) {
  const [site, database] = [await submittingSite(answer), await server.createDatabase()];
  const url = server.url(database);
  await publishOnce(site, url);
  return { ...site, url, database };
}

const notesOf = ({ received }) => received.map(({ parameters }) => parameters.TEXT);

test("workers share the calls of following hosts through a pooler, and make each once", async () => {
  const site = await published();
  const pooler = await startPooler(server);
  onTestFinished(pooler.remove);
  const hosts = await Promise.all(
    [1, 2, 3].map(() => startFollower(site, pooler.url(site.database))),
  );
  const notes = Array.from({ length: 90 }, (_, index) => String(index));
  await Promise.all(notes.map((NOTE, index) => hosts[index % 3].fire({ NOTE })));
  await Promise.all(hosts.map(({ runtime }) => workOnce(runtime)));
  expect(notesOf(site).sort()).toEqual(notes.sort());
  expect(await sql(site.url, "SELECT FROM p98x.calls UNION ALL SELECT FROM p98x.workers")).toEqual(
    [],
  );
});

test("the least grants let a host submit and a worker work, and a host read no call", async () => {
  const site = await published();
  await sql(
    site.url,
    `CREATE ROLE host LOGIN; CREATE ROLE worker LOGIN IN ROLE host;
    GRANT USAGE ON SCHEMA p98x TO host; GRANT SELECT ON p98x.head, p98x.parts TO host;
    GRANT SELECT, INSERT, UPDATE, DELETE ON p98x.calls, p98x.workers TO worker`,
  );
  const as = (role) => site.url.replace("postgres@", `${role}@`);
  expect((await (await startFollower(site, as("host"))).fire()).stopped).toBe(false);
  await expect(sql(as("host"), "TABLE p98x.calls")).rejects.toThrow("permission denied");
  expect(await workOnce((await startFollower(site, as("worker"))).runtime)).toEqual({
    made: 1,
    failed: 0,
  });
});

test("the publisher shows the calls to operators, and passes on a retry and a cancel", async () => {
  let status = 500;
  const site = await published((_, response) => response.writeHead(status).end());
  const { fire, runtime } = await startFollower(site, site.url);
  for (const NOTE of ["cancelled", "retried"]) await fire({ NOTE });
  await publishOnce(site, site.url);
  expect(numbersOf(missingWorkers(site.store))).toEqual([8321]);
  await workOnce(runtime, { mostAttempts: 1 });
  await publishOnce(site, site.url);
  const [first, second] = ["cancelled", "retried"].map((note) =>
    site.queued().find(({ content }) => content.includes(note)),
  );
  expect([first, second]).toMatchObject(
    [1, 2].map(() => ({ state: "failed", message: expect.stringContaining("500") })),
  );

  cancelCall(site.admin, first.id);
  retryCalls(site.admin, [second.id]);
  await publishOnce(site, site.url);
  expect(site.queued()).toMatchObject([{ id: second.id, state: "waiting", request: "" }]);
  [status, site.received.length] = [204, 0];
  await workOnce(runtime);
  await publishOnce(site, site.url);
  expect([notesOf(site), site.queued()]).toEqual([["retried"], []]);
});

test("while PostgreSQL is down a Submit fails, and a worker waits for it to come back", async () => {
  const site = await published();
  const { fire, runtime } = await startFollower(site, site.url);
  const said = [];
  const worker = await workerFor(runtime, { once: false, report: (each) => said.push(each) });
  const running = worker.run();
  await server.stop("SIGQUIT");
  expect(await fire()).toMatchObject({
    stopped: true,
    message: expect.stringContaining("could not be stored"),
  });
  await expect.poll(() => numbersOf(said)).toEqual([8315]);
  await server.start();
  await fire({ NOTE: "after" });
  await expect.poll(() => notesOf(site)).toEqual(["after"]);
  worker.stop();
  await running;
});

test("publishing to a file warns of a Submit, which then fails", async () => {
  const [site, file] = [await submittingSite(), join(scratchFolder(), "snapshot")];
  expect((await publishOnce(site, file)).map(({ text }) => text).join()).toContain(
    "submitted call",
  );
  expect((await (await startFollower(site, file)).fire()).message).toContain("nowhere to store");
});

/** Starts the command again each time that it is killed. `drive` gets each process. */
function keepRunning(words, drive) {
  const kept = { child: undefined, stopped: false };
  const start = () => {
    kept.child = spawn(process.execPath, [cli, ...words], { stdio: ["pipe", "pipe", "ignore"] });
    kept.child.stdin.on("error", () => {});
    kept.child.on("close", () => kept.stopped || start());
    drive?.(kept.child);
  };
  start();
  kept.stop = () => ((kept.stopped = true), kept.child.kill("SIGKILL"));
  onTestFinished(kept.stop);
  return kept;
}

test.each(["SQLite", "PostgreSQL"])(
  "over 200 kills of hosts and workers, %s loses no call that was acknowledged",
  async (engine) => {
    // Each process is killed in the middle of its work: a host as it replies, a worker as it calls.
    const kills = { hosts: 0, workers: 0 };
    const soon = (child) => setTimeout(() => child.kill("SIGKILL"), Math.random() * 8);
    let [workers, victim] = [[], undefined];
    const site = await published(() => {
      if (victim || kills.workers >= 100 || Math.random() > 0.2) return;
      victim = workers[kills.workers % 2].child;
      victim.on("close", () => (victim = void kills.workers++));
      soon(victim);
    });
    const where = engine === "SQLite" ? site.flags : ["--from", site.url, "--key", publicKey(site)];
    workers = [1, 2].map(() => keepRunning(["work", "--attempts", "999", ...where]));

    const acknowledged = new Set();
    let sent = 0;
    const host = keepRunning(["fire", "--stream", ...where], (child) => {
      const send = () => {
        const request = {
          program: "ORDERS",
          event: "JDES0004",
          variables: { NOTE: String(++sent) },
        };
        child.stdin.write(`${JSON.stringify(request)}\n`);
      };
      let replies = 0;
      createInterface(child.stdout).on("line", (line) => {
        const { stopped, variables } = JSON.parse(line);
        if (!stopped) acknowledged.add(variables.NOTE);
        if (++replies === 10) soon(child);
        send();
      });
      child.on("exit", () => kills.hosts++);
      send();
    });
    await expect
      .poll(() => Math.min(kills.hosts, kills.workers), { timeout: 600_000 })
      .toBeGreaterThanOrEqual(100);
    host.stop();
    await once(host.child, "close");

    const lost = () => {
      const made = new Set(notesOf(site));
      return [...acknowledged].filter((note) => !made.has(note));
    };
    await expect.poll(lost, { timeout: 60_000 }).toEqual([]);
    expect(acknowledged.size).toBeGreaterThanOrEqual(1000);
    const pairs = site.received.map(
      ({ parameters, submission }) => `${parameters.TEXT} ${submission.id}`,
    );
    expect(new Set(pairs).size).toBe(new Set(notesOf(site)).size);
  },
  700_000,
);
